"""What `assess` prints under one rule set."""

from collections.abc import Iterator

from rfdossier.document import Badge, Block, Bullets, Paragraph, Table, Text
from rfdossier.pages.sections.dishes import dish_tables
from rfdossier.pages.words import DASH, in_rule_unit
from rfexposure import Assessment
from rfexposure.rules import STIMULATION, Check, cap_text
from rfexposure.units import to_db
from rfexposure.verdict import Allowance, RuleAssessment, cap_of, dish_studies
from rfexposure.working import decibels_down, figure_down, length, percent


def rule_parts(assessment: Assessment, result: RuleAssessment) -> Iterator[Block]:
    """Yield the tables and lists that have something in them."""
    yield from _routes(result)
    yield from _skipped(result)
    yield from _sums(result)
    yield from _caps(assessment, result)
    yield from _allowances(result)
    for study in dish_studies(assessment, result):
        yield from dish_tables(study, result.rules)
    if result.practices:
        yield Paragraph(f"Accepted practice relied on: {'; '.join(each.title for each in result.practices)}.")


def _ratio(ratio: float, holds: bool) -> Text:
    return percent(ratio) if holds else Badge(f"{percent(ratio)} over", "fail")


def _check_ratio(check: Check) -> Text:
    """An exemption that is not met, or a figure given only for comparison, is no exposure over a limit."""
    if check.holds or not (check.reference or check.method.kind == "exemption"):
        return _ratio(check.ratio, check.holds)
    return percent(check.ratio) + ("" if check.reference else " not met")


def _routes(result: RuleAssessment) -> Iterator[Block]:
    def row(label: str, check: Check, mark: str) -> list[Text]:
        figures = (in_rule_unit(number, check.unit, result.rules) for number in (check.value, check.limit))
        place = f", {check.reading.place}" if check.reading and check.reading.place else ""
        effect = ", nerve stimulation" if check.reading and STIMULATION.id in check.terms else ""
        route = check.method.id + effect + (" (compare)" if check.reference else mark)
        return [label + place, route, check.tier, length(check.at_cm), *figures, _check_ratio(check)]

    rows = [
        row(judgement.label, check, " *" * (check is judgement.route))
        for judgement in result.judgements
        for check in judgement.checks
    ] + [row(check.source.label, check, "") for check in result.other_checks]
    notes = ["* The route on which the source's verdict rests."]
    if any(check.reference for check in result.checks):
        notes.append("(compare) The far-field figure, which decides nothing where another model governs.")
    if rows:
        header = ("Source", "Route", "Tier", "At", "Value", "Limit", "Ratio")
        yield Table(header, rows, frozenset({3, 4, 5, 6}), notes=notes)


def _skipped(result: RuleAssessment) -> Iterator[Block]:
    by_reason: dict[tuple[str, str], list[str]] = {}
    for judgement in result.judgements:
        for method, reason in judgement.skipped:
            by_reason.setdefault((method.id, reason), []).append(judgement.label)
    if by_reason:
        yield Bullets(
            [
                f"{method} does not apply"
                + ("" if len(labels) == len(result.judgements) else f" to {'; '.join(labels)}")
                + f". {reason}"
                for (method, reason), labels in by_reason.items()
            ]
        )


def _sums(result: RuleAssessment) -> Iterator[Block]:
    rows: list[list[Text]] = [
        [" + ".join(total.radios), total.title, total.tier, total.obstacle or _ratio(total.ratio, total.holds)]
        for total in result.sums
        if len(total.radios) > 1
    ]
    if rows:
        yield Table(("Radios together", "Sum", "Tier", "Total"), rows, frozenset({3}))


def _caps(assessment: Assessment, result: RuleAssessment) -> Iterator[Block]:
    rows: list[list[Text]] = []
    for source in assessment.sources:
        if check := cap_of(result.rules, assessment.device, source):
            powers = (cap_text(check.cap._replace(limit_mw=check.value_mw)), cap_text(check.cap))
            rows.append([source.label, *powers, check.clause, "Within" if check.holds else Badge("Over", "fail")])
    if rows:
        yield Table(("Against the radio rules", "Power", "Cap", "Clause", "Result"), rows, frozenset({1, 2}))


def _allowances(result: RuleAssessment) -> Iterator[Block]:
    """Show the gain that meets the cap as well, since that of exposure alone may be far more than is allowed."""
    with_gain = [each for each in result.allowances if each.max_gain_dbi is not None]
    capped = any(each.cap for each in with_gain)
    rows = [
        [each.source.label, _largest_power(each), _gain(each.allowed_gain_dbi), *([_set_by(each)] if capped else [])]
        for each in result.allowances
    ]
    header = [
        "Allowed, other radios on",
        "Largest power before tolerance",
        "Or largest gain",
        *["Gain set by"] * capped,
    ]
    if with_gain and not capped:
        note = "These cover exposure only: the radio rules may allow less."
    else:
        note = "The largest power covers exposure only."
    if any(each.source.transmitter.chains for each in result.allowances):
        note += " Power and gain are those of one chain."
    if rows:
        yield Table(header, rows, frozenset({1, 2}), notes=[note])


def _largest_power(allowance: Allowance) -> str:
    power_mw, stated = allowance.max_power_mw, allowance.source.transmitter.power
    if not power_mw:
        return DASH
    radiated = " EIRP" if stated and stated.kind != "power" else ""
    return f"{figure_down(power_mw)} mW ({decibels_down(to_db(power_mw))} dBm){radiated}"


def _gain(gain_dbi: float | None) -> str:
    return DASH if gain_dbi is None else f"{decibels_down(gain_dbi)} dBi"


def _set_by(allowance: Allowance) -> str:
    if allowance.allowed_gain_dbi is None:
        return ""
    if allowance.allowed_gain_dbi == allowance.max_gain_dbi:
        return "Exposure" if allowance.cap else "Exposure only: no cap is known"
    exposure = "" if allowance.max_gain_dbi is None else f"; exposure allows {_gain(allowance.max_gain_dbi)}"
    return f"The cap{exposure}"
