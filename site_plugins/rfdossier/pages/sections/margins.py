"""The inverse answers: how much power and gain the separation allows."""

from collections.abc import Iterator

from rfdossier.document import Block, Folded, Formula, Heading, Paragraph, Table
from rfdossier.pages.numbers import WATTS_FROM_MW, column, percentage
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import DASH, source_name, to_rule_unit
from rfexposure.rules import Check, cap_text
from rfexposure.units import to_db
from rfexposure.verdict import Allowance, RuleAssessment
from rfexposure.working import decibels_down, figure_down, length, unit_text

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


def allowance_checks(result: RuleAssessment) -> dict[tuple[str, str], Check]:
    """Return, by source, the check of power density from which a fixed or mobile device's largest gain follows."""
    sources = {each.source.key for each in result.allowances if result.fields}
    checks = (check for judgement in result.judgements for check in judgement.checks if check.field and check.terms)
    return {
        check.source.key: check
        for check in sorted(checks, key=lambda check: check.ratio)
        if check.source.key in sources
    }


def allowance_table(result: RuleAssessment) -> Table:
    """Give each source's largest power and gain, and what the radio rules' cap leaves of that gain."""
    allowances = result.allowances
    columns = {
        "Mode, antenna": [source_name(each.source) for each in allowances],
        **dict(_room_columns(result)),
        "Largest power for exposure (dBm)": [_level(each) for each in allowances],
        "Largest gain for exposure (dBi)": [_decibels(each.max_gain_dbi) for each in allowances],
    }
    notes = [
        "Each figure holds at the stated distance, with the other radios on and all other inputs unchanged, and is "
        "rounded down. The power is before tolerance."
    ]
    if result.fields and result.verdict == "exempt":
        notes.append("At these figures the limits are met, but no exemption is claimed.")
    if result.fields:
        notes.append(
            "The figures for exposure are those at which the radios' power densities, each over its limit, add up to "
            f"1 ({result.rules.field_sum.clause})."
        )
    if any(each.source.transmitter.chains for each in allowances):
        notes.append("Power and gain are those of one chain.")
    if any(each.cap for each in allowances):
        columns["Power cap"] = [_cap(each) for each in allowances]
        columns["Allowed gain (dBi)"] = [_decibels(each.allowed_gain_dbi) for each in allowances]
        notes.append("The allowed gain meets both exposure and the cap.")
    if not all(each.cap for each in allowances):
        notes.append("Where no cap is given, the gain covers exposure only: the radio rules may allow less.")
    return Table(
        list(columns),
        list(zip(*columns.values(), strict=True)),
        numeric=frozenset(at for at, title in enumerate(columns) if title.endswith(")")),
        caption="Largest power and gain",
        notes=[" ".join(notes)],
    )


def _room_columns(result: RuleAssessment) -> Iterator[tuple[str, list[str]]]:
    """Give the limit and what the other radios take of it, since an exempt device's results show neither."""
    if not (checks := allowance_checks(result)):
        return
    factor, unit = to_rule_unit("mW/cm2", result.rules)
    own = (checks.get(each.source.key) for each in result.allowances)
    yield f"Limit ({unit_text(unit)})", column([check and check.limit * factor for check in own], 1)
    others = [each.steps[0].inputs.get("T_others") if each.steps else None for each in result.allowances]
    if any(others):
        yield "Taken by other radios (%)", [percentage(each, 2) for each in others]


def _level(allowance: Allowance) -> str:
    if allowance.max_power_mw is None:
        return "No power passes"
    return f"{_kind(allowance)} {_decibels(to_db(allowance.max_power_mw))}".lstrip()


def _kind(allowance: Allowance) -> str:
    power = allowance.source.transmitter.power
    return "" if power and power.kind == "power" else "EIRP"


def _cap(allowance: Allowance) -> str:
    cap = allowance.cap
    return f"{cap_text(cap.cap)} ({cap.clause}){'' if cap.holds else ', exceeded'}" if cap else "Exposure only"


def _decibels(level_db: float | None) -> str:
    return DASH if level_db is None else decibels_down(level_db).replace("-", "−")


def _power(allowance: Allowance, power_mw: float | None) -> str:
    if power_mw is None:
        return "None passes"
    kind = f" {_kind(allowance)}".rstrip()
    if power_mw >= WATTS_FROM_MW:
        return f"{figure_down(power_mw / 1000)} W ({decibels_down(to_db(power_mw / 1000))} dBW){kind}"
    return f"{figure_down(power_mw)} mW ({decibels_down(to_db(power_mw))} dBm){kind}"


def _working(result: RuleAssessment) -> Table:
    rows = []
    for allowance in result.allowances:
        if allowance.steps:
            first, last = allowance.steps[0], allowance.steps[-1]
            capped = allowance.cap.steps[-1] if allowance.cap and allowance.cap.gain_dbi is not None else None
            factor = f"{first.numbers} = {first.answer}" if first.numbers else f"{first.answer}, the most that passes"
            gain = DASH if allowance.max_gain_dbi is None else f"{last.numbers} = {last.answer}"
            rows.append(
                [allowance.source.label, factor, gain, f"{capped.numbers} = {capped.answer}" if capped else DASH]
            )
    return Table(("Source", "Factor k", "Gain for exposure", "Gain under the cap"), rows, caption=result.rules.title)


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
