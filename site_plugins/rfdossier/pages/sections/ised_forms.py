"""ISED's technical-brief cover sheet, filled from the assessment, and an unsigned declaration."""

from collections.abc import Iterator

from rfdossier.document import Block, Bullets, Facts, Heading, Note, PageBreak, Paragraph, Signatures, Strong
from rfdossier.pages.words import in_rule_unit, listed
from rfexposure.device import Device
from rfexposure.rules import Check, passes
from rfexposure.verdict import Assessment, RuleAssessment
from rfexposure.working import percent, quantity

_METHODS = {"evaluated": "From a laboratory's report"}


def ised_forms(assessment: Assessment, result: RuleAssessment) -> Iterator[Block]:
    """Yield the two annexes, each on a page of its own."""
    yield PageBreak()
    yield from _cover_sheet(assessment.device, result)
    yield PageBreak()
    yield from _declaration(assessment.device, result)


def _identity(device: Device) -> list[tuple[str, str]]:
    company, dash, _ = device.ic.partition("-")
    facts = {
        "Company number": company if dash else "",
        "IC certification number": device.ic,
        "Product marketing name (PMN)": device.pmn or device.name,
        "Model number": device.model,
        "Hardware version (HVIN)": device.hvin,
        "Firmware version (FVIN)": device.fvin,
        "Host marketing name (HMN)": device.hmn,
        "Applicant": device.applicant.name,
        "Test laboratory": "; ".join(filter(None, (device.laboratory.name, *device.laboratory.designations))),
    }
    return [(label, text or "N/V") for label, text in facts.items()]


def _cover_sheet(device: Device, result: RuleAssessment) -> Iterator[Block]:
    yield Heading(2, "Technical brief cover sheet")
    yield Paragraph(
        "Worst cases are given. N/A is not applicable, N/P not performed and N/V not available. The fields follow a "
        "certification body's version of the form; compare them with the annex of the issue in force."
    )
    yield Facts(_identity(device))
    own = [check for check in result.checks if check.tier == device.tier]
    routes = [judgement.route for judgement in result.judgements if judgement.route]
    near = [check for check in routes if device.use == "portable" and check.distance_cm is None]
    above = [
        check
        for check in near
        if (check.frequency_mhz or 0) >= result.rules.sar_up_to_mhz
        and check.method.id != "sar-table"
        and check.unit != "W/kg"
    ]
    sar = [
        check
        for check in near
        if check.method.id in ("sar-table", "evaluated") and not any(check is other for other in above)
    ]
    blocks = {
        "SAR, head or body": sar if device.body != "limb" else [],
        "SAR, limb-worn": sar if device.body == "limb" else [],
        "Local power density above 6 GHz": above,
        "Nerve stimulation": [check for check in own if check.method.kind == "condition"],
        "RF exposure evaluation": [
            check
            for check in own
            if check.distance_cm is not None or (device.use != "portable" and check.method.id == "evaluated")
        ],
    }
    unjudged = any(
        not passes(judgement.verdict) and (judgement.unmet or not judgement.route) for judgement in result.judgements
    )
    for title, checks in blocks.items():
        if checks:
            yield Paragraph(Strong(title))
            yield _evaluation(device, result, max(checks, key=lambda check: check.ratio))
    yield Facts([(title, "N/P" if unjudged else "N/A") for title, checks in blocks.items() if not checks])


def _evaluation(device: Device, result: RuleAssessment, check: Check) -> Facts:
    powers = check.source.powers
    value, limit = (in_rule_unit(number, check.unit, result.rules) for number in (check.value, check.limit))
    method = _METHODS.get(check.method.id, "Calculated")
    if check.method.kind in ("exemption", "condition"):
        method = f"N/P; {'exempt' if check.holds else 'not exempt'} under {check.method.provision.clause}"
    sums = [
        total.ratio
        for total in result.sums
        if total.tier == device.tier
        and len(total.terms) > 1
        and total.rule.verdict == "compliant"
        and bool(result.fields)
    ]
    sums = sums or [total.ratio for total in result.sums if total.tier == device.tier and len(total.terms) > 1]
    return Facts(
        [
            (
                "Simultaneous transmitters",
                f"Yes; total {percent(max(sums))}"
                if sums
                else "Yes"
                if any(len(radios) > 1 for radios in device.simultaneous)
                else "No",
            ),
            ("Limits", "General public" if device.tier == "public" else "Controlled use"),
            ("Worst transmitter", check.source.label),
            ("Duty cycle", quantity(powers.duty_cycle * 100, "%") if powers else "N/V"),
            ("Standard used", result.rules.title),
            ("Distance", quantity(check.at_cm / 100, "m")),
            ("Value", f"{value}, against {limit}"),
            ("Method", method),
        ]
    )


def _declaration(device: Device, result: RuleAssessment) -> Iterator[Block]:
    if not passes(result.verdict):
        yield Heading(2, "Declaration")
        yield Note(
            "No declaration is drafted, because the device has not been shown to be exempt or compliant.", "warn"
        )
        return
    exempt, standard = result.verdict == "exempt", result.rules.title
    clauses = listed(
        list(
            dict.fromkeys(judgement.route.method.provision.clause for judgement in result.judgements if judgement.route)
        )
    )
    yield Heading(2, "Declaration of exemption" if exempt else "Declaration of compliance")
    yield Note("This declaration is unsigned. It states nothing until a responsible person has checked and signed it.")
    yield Facts(_identity(device))
    yield Paragraph("By signing, I declare that:")
    yield Bullets(
        [
            f"the device is exempt from routine evaluation under {clauses};"
            if exempt
            else "the cover sheet above is correct;",
            "this technical brief has been prepared, and what it says is correct;",
            "I made or supervised the assessment, by the methods that apply; and",
            f"the device meets the exposure limits of {standard}.",
        ]
    )
    yield Signatures([f"For {device.applicant.name}" if device.applicant.name else "For the applicant"])
