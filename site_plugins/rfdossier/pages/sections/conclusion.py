"""The conclusion: the verdict under each rule set, and the distances."""

from collections.abc import Iterator

from rfdossier.document import Block, Heading, Note, Paragraph, Span, Strong, Table, Text
from rfdossier.pages import numbers
from rfdossier.pages.claim import Claim
from rfdossier.pages.draft import recalled_values
from rfdossier.pages.sections.distances import reach
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import BODY_NAMES, DASH, TIER_NAMES, listed, verdict_badge
from rfexposure.device import TIERS, Tier
from rfexposure.physics import MOBILE_CM
from rfexposure.review import unchecked_values
from rfexposure.rules import Verdict, passes, worst
from rfexposure.working import computed_cm, length

_MEANINGS: dict[Verdict, str] = {
    "exempt": "is exempt from routine evaluation",
    "compliant": "meets the exposure limits",
    "evaluation-required": "needs a laboratory's evaluation before it can be shown to meet the limits",
    "not-compliant": "exceeds the exposure limits",
}
_WHOM: dict[Tier, str] = {"public": "the public", "occupational": "trained workers"}


def conclusion(scope: Scope) -> Iterator[Block]:
    """Yield the section."""
    verdict = worst(result.verdict for result in scope.results)
    badge = verdict_badge(verdict)
    yield Heading(2, "Conclusion")
    if scope.device.draft:
        yield Note([Strong("Draft."), " This device is not released. Do not file or publish this document."], "warn")
    yield Note([Strong(f"{badge.text}."), f" {_sentence(scope, verdict)}"], badge.tone)
    if (stopped_cm := scope.assessment.stated_stopped_cm) and passes(verdict) and scope.device.use != "portable":
        stopped = numbers.manual_distance(stopped_cm)
        yield Paragraph(f"That holds only while the antenna turns. With the beam stopped, the public needs {stopped}.")
    rows: list[list[Text]] = [
        [claim.result.rules.title, verdict_badge(claim.result.verdict), _basis(claim), _ratio(claim)]
        for claim in scope.claims
    ]
    yield Table(("Rule set", "Verdict", "Route", "Highest ratio"), rows, numeric=frozenset({3}))
    if scope.device.use != "portable":
        yield from _distances(scope)
    recalled = {claim.result.rules.title: recalled_values(claim, scope.checked) for claim in scope.claims}
    if drafts := [title for title, provisions in recalled.items() if provisions]:
        ids = dict.fromkeys(provision.id for provisions in recalled.values() for provision in provisions)
        yield Note(
            f"An exhibit under {listed(drafts)} is marked as a draft until these recalled values have been compared "
            f"with the official text: {', '.join(ids)}. They are under “Values to check”.",
            "warn",
        )
    elif any(unchecked_values(result, scope.checked) for result in scope.results):
        yield Paragraph("No exhibit rests on a recalled value, but some remain under “Values to check”.")


def _sentence(scope: Scope, verdict: Verdict) -> str:
    device, assessment = scope.device, scope.assessment
    at_cm = assessment.checked_at_cm[device.tier]
    titles = listed([result.rules.title for result in scope.results if result.verdict == verdict])
    if device.use == "portable":
        where = f"At {length(at_cm)} from the {BODY_NAMES[device.body]}"
        where = "As a medical implant" if device.body == "implant" else where
    elif device.separation_cm is None and not passes(verdict):
        where = "As described"
    else:
        separation = assessment.separations.get(device.tier)
        stated_cm = separation.stated_cm if separation and not assessment.too_close else at_cm
        distance = numbers.manual_distance(stated_cm) if passes(verdict) else length(at_cm)
        where = f"With {_WHOM[device.tier]} at least {distance} from every antenna"
        if farther := assessment.kept_farther(device.tier):
            where += ", and " + listed(
                [f"{numbers.manual_distance(cm)} from that of {name}" for name, cm in farther.items()]
            )
    exempt = [result.rules.title for result in scope.results if result.verdict == "exempt" != verdict]
    also = f" It is exempt under {listed(exempt)}." if exempt and passes(verdict) else ""
    return (
        f"{where}, the device {_MEANINGS[verdict]} under "
        f"{titles}.{also}{'' if passes(verdict) else ' The findings say why.'}"
    )


def _basis(claim: Claim) -> str:
    if not passes(claim.result.verdict):
        return "See the findings"
    return "; ".join(dict.fromkeys(check.method.provision.title for check in claim.checks))


def _ratio(claim: Claim) -> str:
    return DASH if claim.ratio is None else f"{numbers.percentage(claim.ratio, numbers.ratio_decimals(claim))} %"


def _distances(scope: Scope) -> Iterator[Block]:
    separations = scope.assessment.separations
    rows: list[list[Text]] = [
        [f"Computed, {result.rules.title}", *(_computed(scope, result.computed_cm[tier]) for tier in TIERS)]
        for result in scope.results
    ]
    stated: list[Span] = [
        Strong(numbers.manual_distance(separations[tier].stated_cm)) if tier in separations else "None"
        for tier in TIERS
    ]
    rows.append([Strong("For the manual" if passes(scope.assessment.verdict) else "Needed"), *stated])
    farther = [scope.assessment.kept_farther(tier) for tier in TIERS]
    for name in {**farther[0], **farther[1]}:
        own = [
            Strong(numbers.manual_distance(each[name])) if name in each else cell
            for each, cell in zip(farther, stated, strict=True)
        ]
        rows.append([Strong(f"From the antenna of {name}"), *own])
    reasons = ["Each unit is rounded up from the exact distance."]
    for tier, separation in separations.items():
        computed = separation.computed_cm or 0.0
        governing = listed([rules.title for rules in separation.governed_by])
        if separation.stated_cm <= computed:
            reason = f"is governed by {governing}"
        elif separation.stated_cm == MOBILE_CM:
            reason = "is the 20 cm within which a device counts as portable"
        else:
            least = length(separation.least_cm)
            reason = f"follows a declared separation; the least that a manual may print is {least}"
            reason += f", under {governing}" if computed > MOBILE_CM else ""
        reasons.append(f"The {tier} distance {reason}.")
    if len(separations) < len(TIERS):
        reasons.append("Where none is given, no distance has been shown to meet every rule set.")
    yield Table(("Distance", *TIER_NAMES.values()), rows, numeric=frozenset({1, 2}), notes=[" ".join(reasons)])


def _computed(scope: Scope, distance_cm: float | None) -> str:
    if distance_cm is None:
        return "None"
    if distance_cm:
        return f"{computed_cm(distance_cm)} → {numbers.manual_distance(distance_cm)}"
    own = any(transmitter.separation_cm for transmitter in scope.device.transmitters)
    return "Met at the antennas' own separations" if own else f"Met at {reach(0, scope.assessment.sources).lower()}"
