"""The inverse answers: how much power and gain the separation allows."""

from collections.abc import Iterator

from rfdossier.document import Block, Folded, Formula, Heading, Paragraph, Table
from rfdossier.pages.numbers import WATTS_FROM_MW
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import DASH, source_name
from rfexposure.units import to_db
from rfexposure.verdict import Allowance, RuleAssessment
from rfexposure.working import decibels_down, figure_down, length

_METHOD = (
    "A source's power may change by a factor k, which is what the other radios leave of the limit over its own term, "
    "(1 − T_others) / T, or 1 / R where its own check is tighter. The largest power is k times the stated one, before "
    "tolerance. The largest gain is G + 10 × log(k_G), where k_G is k unless conducted power decides the check."
)


def margins(scope: Scope) -> Iterator[Block]:
    """Yield the section, unless no transmitter is calculated."""
    results = [result for result in scope.results if result.allowances]
    if not results:
        return
    yield Heading(2, "Largest power and gain")
    for result in results:
        yield allowance_table(result)._replace(caption=result.rules.title)
        yield from _remedies(result)
    working = [_working(result) for result in results]
    yield Folded("How these follow", [Paragraph(Formula(_METHOD)), *working])


def allowance_table(result: RuleAssessment) -> Table:
    """Give each source's largest power and gain."""
    rows = [
        [source_name(each.source), _power(each, each.max_power_mw), _gain(each.max_gain_dbi)]
        for each in result.allowances
    ]
    note = (
        "Each figure holds at the stated distance, with the other radios on and all other inputs unchanged, and is "
        "rounded down. The power is before tolerance. At these figures a device that is now exempt may need an "
        "evaluation. The gains cover RF exposure only: the radio rules may allow less."
    )
    header = ("Mode, antenna", "Largest power", "Largest gain (dBi)")
    return Table(header, rows, numeric=frozenset({1, 2}), caption="Largest power and gain", notes=[note])


def _gain(gain_dbi: float | None) -> str:
    return DASH if gain_dbi is None else decibels_down(gain_dbi).replace("-", "−")


def _power(allowance: Allowance, power_mw: float | None) -> str:
    if power_mw is None:
        return "None passes"
    power = allowance.source.transmitter.power
    kind = "" if power and power.kind == "power" else " EIRP"
    if power_mw >= WATTS_FROM_MW:
        return f"{figure_down(power_mw / 1000)} W ({decibels_down(to_db(power_mw / 1000))} dBW){kind}"
    return f"{figure_down(power_mw)} mW ({decibels_down(to_db(power_mw))} dBm){kind}"


def _working(result: RuleAssessment) -> Table:
    rows = []
    for allowance in result.allowances:
        if allowance.steps:
            first, last = allowance.steps[0], allowance.steps[-1]
            factor = f"{first.numbers} = {first.answer}" if first.numbers else f"{first.answer}, the most that passes"
            gain = DASH if allowance.max_gain_dbi is None else f"{last.numbers} = {last.answer}"
            rows.append([allowance.source.label, factor, gain])
    return Table(("Source", "Factor k", "Largest gain"), rows, caption=result.rules.title)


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
