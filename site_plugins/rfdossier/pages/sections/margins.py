"""The inverse answers: how much power and gain the separation allows."""

from collections.abc import Iterator

from rfdossier.document import Block, Formula, Heading, Paragraph, Table, Text
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import DASH
from rfexposure.units import to_db
from rfexposure.verdict import Allowance, RuleAssessment
from rfexposure.working import decibels_down, figure_down, length

_METHOD = (
    "A source's power may change by a factor k, which is what the other radios leave of the limit over its own term, "
    "(1 − T_others) / T, or 1 / R where its own check is tighter. The largest power is k times the stated one, before "
    "tolerance. The largest gain is G + 10 × log(k_G), where k_G is k unless conducted power decides the check. Each "
    "figure holds with all other inputs unchanged, and is rounded down."
)


def margins(scope: Scope) -> Iterator[Block]:
    """Yield the section, unless no transmitter is calculated."""
    results = [result for result in scope.results if result.allowances]
    if not results:
        return
    at = length(scope.assessment.checked_at_cm[scope.device.tier])
    yield Heading(2, "Largest power and gain")
    yield Paragraph(
        f"What each source may have at {at}, with the other radios on. These figures approve no other antenna or "
        "power, and at them a device that is now exempt may be only compliant."
    )
    yield Paragraph(Formula(_METHOD))
    for result in results:
        yield from scope.rule_heading(result)
        header = ("Source", "Factor k", "Largest power", "Largest gain")
        yield Table(header, [_row(allowance) for allowance in result.allowances], numeric=frozenset({2}))
        yield from _remedies(result)


def _power(allowance: Allowance, power_mw: float | None) -> str:
    if power_mw is None:
        return "None passes"
    power = allowance.source.transmitter.power
    kind = "" if power and power.kind == "power" else " EIRP"
    return f"{figure_down(power_mw)} mW ({decibels_down(to_db(power_mw))} dBm){kind}"


def _row(allowance: Allowance) -> list[Text]:
    factor, gain = DASH, DASH
    if allowance.steps:
        first = allowance.steps[0]
        factor = (
            f"{first.numbers} = {first.answer}" if first.numbers else f"{first.answer}, the most that the test passes"
        )
    if allowance.max_gain_dbi is not None:
        gain = f"{allowance.steps[-1].numbers} → {decibels_down(allowance.max_gain_dbi)} dBi"
    return [allowance.source.label, factor, _power(allowance, allowance.max_power_mw), gain]


def _remedies(result: RuleAssessment) -> Iterator[Block]:
    rows = [
        [
            allowance.source.label,
            _power(allowance, allowance.alone_power_mw),
            length(allowance.alone_distance_cm) if allowance.alone_distance_cm else "None up to 20 cm",
        ]
        for allowance in result.allowances
        if allowance.alone_power_mw or allowance.alone_distance_cm
    ]
    if rows:
        yield Paragraph("What would let a source pass by itself, either one being enough:")
        yield Table(("Source", "Power of at most", "Distance of at least"), rows, numeric=frozenset({1, 2}))
    if result.qualifies_at_cm is not None:
        yield Paragraph(f"With its powers unchanged, the whole device would pass at {length(result.qualifies_at_cm)}.")
