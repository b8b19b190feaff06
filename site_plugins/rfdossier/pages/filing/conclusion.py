"""The conclusion: what is claimed, under which paragraph, at what distance and on which conditions."""

from collections.abc import Iterable, Iterator

from rfdossier.document import Block, Bullets, Heading, Note, Paragraph, Strong
from rfdossier.pages import numbers
from rfdossier.pages.claim import Claim
from rfdossier.pages.filing.conditions import conditions
from rfdossier.pages.sections.provisions import statement
from rfdossier.pages.wording import words_in
from rfdossier.pages.words import BODY_NAMES, EXPOSURE_NAMES, listed, verdict_badge
from rfexposure.device import Use
from rfexposure.physics import MOBILE_CM
from rfexposure.rules import passes
from rfexposure.verdict import Assessment
from rfexposure.working import computed_cm, length, whole_up

_FCC_CLASSES: dict[Use, str] = {"mobile": "47 CFR 2.1091", "portable": "47 CFR 2.1093", "fixed": "47 CFR 1.1307(b)"}


def conclusion(assessment: Assessment, claim: Claim) -> Iterator[Block]:
    """Yield the section. `assessment` holds this rule set alone."""
    verdict = claim.result.verdict
    badge = verdict_badge(verdict)
    headline = "Pass" if passes(verdict) else "Fail" if verdict == "not-compliant" else badge.text
    yield Heading(2, "Conclusion")
    yield Note([Strong(f"{headline}."), f" {_where(assessment, claim)}, the device {_outcome(claim)}."], badge.tone)
    yield Paragraph(" ".join((_scope(claim), *_figures(assessment, claim))))
    yield from (Paragraph(each.message) for each in assessment.findings if each.code == "half-limit")
    for practice in claim.result.practices:
        yield Paragraph(statement(practice))
    if passes(verdict):
        yield Paragraph("The conclusion holds on these conditions:")
        yield Bullets(list(conditions(assessment, claim)))


def exemption_clauses(claim: Claim) -> str:
    """Cite the exemptions that the rows claim."""
    exemptions = (each for each in claim.checks if each.method.kind in ("exemption", "condition") and not each.reading)
    return _clauses(check.method.provision.clause for check in exemptions)


def _clauses(clauses: Iterable[str]) -> str:
    cited = list(dict.fromkeys(clauses))
    return ("; and " if any(" and " in each for each in cited) else " and ").join(cited)


def _where(assessment: Assessment, claim: Claim) -> str:
    device = assessment.device
    at_cm = assessment.checked_at_cm[device.tier]
    if device.body == "implant":
        return "As a medical implant"
    if device.use == "portable":
        body = BODY_NAMES[device.body]
        return f"At {length(at_cm)} from the {body}" if at_cm else f"In contact with the {body} (0 mm)"
    if not passes(assessment.verdict):
        return "As described" if device.separation_cm is None else f"At {length(at_cm)}"
    separation = assessment.separations.get(device.tier)
    distance = numbers.manual_distance(separation.stated_cm if separation else at_cm)
    farther = [
        f"{numbers.manual_distance(own_cm)} from that of {name}"
        for name, own_cm in assessment.kept_farther(device.tier).items()
    ]
    turning = any(check.field and check.source.antenna.rotates for check in claim.checks)
    measured = device.tier == "public" and all(each.measured for each in device.transmitters)
    origin = "it" if measured else "every antenna"  # As the manual has it.
    return ", and ".join((f"At {distance} or more from {origin}", *farther, *["with the antenna turning"] * turning))


def _outcome(claim: Claim) -> str:
    rules, verdict = claim.result.rules, claim.result.verdict
    if verdict == "exempt":
        return f"is exempt from routine {_evaluation(claim)} evaluation under {exemption_clauses(claim)}"
    if verdict == "evaluation-required":
        return f"has not been shown to meet the exposure limits of {rules.title}"
    limited = (check for check in claim.checks if check.method.kind != "exemption")
    tables = (each.provision for check in limited for each in check.rests_on if each.rows)
    clauses = _clauses(table.clause for table in tables) or rules.title
    mpe = rules.authority == "FCC" and any(check.unit in ("mW/cm2", "V/m", "A/m") for check in claim.checks)
    limits = f"the {'maximum permissible exposure (MPE)' if mpe else 'exposure'} limits of {clauses}"
    return f"complies with {limits}" if verdict == "compliant" else f"exceeds {limits}"


def _evaluation(claim: Claim) -> str:
    rules = claim.result.rules
    if claim.device.use != "portable":
        return "RF exposure (MPE)" if rules.authority == "FCC" else "RF exposure"
    above = any((check.frequency_mhz or 0) > rules.sar_up_to_mhz for check in claim.checks)
    return "SAR and power density" if above else "SAR"


def _scope(claim: Claim) -> str:
    device, rules = claim.device, claim.result.rules
    paragraph = f" ({_FCC_CLASSES[device.use]})" if rules.authority == "FCC" else ""
    kind = "module" if device.modular else "device"
    sentence = (
        f"It is assessed under {rules.title} as a {device.use} {kind}{paragraph}, for "
        f"{EXPOSURE_NAMES[device.tier]} exposure."
    )
    exempt = [check.source.radio for check in claim.checks if check.method.kind == "exemption" and check.holds]
    if exempt and claim.result.verdict == "compliant":
        names = listed(list(dict.fromkeys(exempt)))
        sentence += f" An exemption is claimed for {names}, under {exemption_clauses(claim)}."
    return sentence


def _figures(assessment: Assessment, claim: Claim) -> Iterator[str]:
    device, result, decimals = claim.device, claim.result, numbers.ratio_decimals(claim)
    if claim.checks:
        worst = max(claim.checks, key=lambda check: check.ratio)
        ratio = numbers.percentage(worst.ratio, decimals)
        yield f"The highest ratio of a transmitter to its limit is {ratio} % (Table 1 below)."
    if total := claim.worst_sum:
        yield (
            f"The highest {'sum' if total.rule.adds else 'ratio'} for simultaneous transmission, under "
            f"{total.rule.provision.clause}, is {numbers.percentage(total.ratio, decimals)} %."
        )
    if any(check.field for check in claim.checks) and (met_cm := result.computed_cm[device.tier]):
        yield f"The limits are met from {computed_cm(met_cm)}."
    yield from _table_distance(assessment)
    if result.verdict == "evaluation-required":
        if result.fields and device.separation_cm is not None and device.separation_cm < MOBILE_CM:
            yield f"A {device.use} device needs a separation of at least {length(MOBILE_CM)}."
        else:
            yield "What Table 1 marks “Evaluation required” needs a measurement or a simulation."


def _table_distance(assessment: Assessment) -> Iterator[str]:
    """Account for a table whose distance is not the headline's, or is more than was declared or is needed here."""
    device = assessment.device
    separation = assessment.separations.get(device.tier)
    if device.use == "portable" or separation is None or not passes(assessment.verdict):
        return
    at_cm, own_cm = assessment.checked_at_cm[device.tier], assessment.results[0].computed_cm[device.tier] or 0.0
    if words_in("en").distance(separation.stated_cm).cm > at_cm:
        yield f"Table 1 is worked at {length(at_cm)}, which the manual rounds up."
    elif device.separation_cm is None and at_cm > whole_up(max(own_cm, MOBILE_CM)):
        yield "Table 1 is worked at the distance that the manual states."
