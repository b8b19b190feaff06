"""What `assess` prints: an assessment without its working."""

from collections.abc import Collection, Iterator

from rfdossier.cli.filed import filed_table, filed_tally
from rfdossier.document import Badge, Block, Bullets, Facts, Heading, Paragraph, Strong, Table, Text
from rfdossier.pages.sections.dishes import dish_tables
from rfdossier.pages.words import DASH, TIER_NAMES, in_rule_unit, verdict_badge
from rfdossier.reading.tables import ColumnUse
from rfexposure import Assessment
from rfexposure.device import TIERS, Tier
from rfexposure.review import cross_check
from rfexposure.rules import Check
from rfexposure.units import to_db
from rfexposure.verdict import RuleAssessment, dish_studies
from rfexposure.working import computed_cm, decibels_down, figure_down, length, percent, rounded_up

_GAP = Paragraph("")


def summary(assessment: Assessment, columns: Collection[ColumnUse], checked: Collection[str]) -> Iterator[Block]:
    """Give the conclusion, how a table was read, each rule set's results, the findings and any filed figures."""
    device = assessment.device
    yield Paragraph([Strong(device.name), f" ({device.id}, {device.use}{', draft' * device.draft})"])
    facts: list[tuple[str, Text]] = [("Verdict", verdict_badge(assessment.verdict))]
    if device.separation_cm is not None:
        facts.append(("Declared separation", f"{length(device.separation_cm)}, {device.tier}"))
    yield Facts([*facts, *((f"{TIER_NAMES[tier]} distance", _distance(assessment, tier)) for tier in TIERS)])
    yield from _columns(columns)
    for result in assessment.results:
        yield _GAP
        yield Paragraph([Strong(f"{result.rules.title} ({result.rules.id}): "), verdict_badge(result.verdict)])
        for part in (
            _routes(result),
            _skipped(result),
            _sums(result),
            _allowances(result),
            *_dishes(assessment, result),
        ):
            if blocks := list(part):
                yield from (_GAP, *blocks)
    if findings := assessment.open_findings(checked):
        yield Heading(2, "Findings")
        yield Bullets([f"{rules}: {message}" if rules else message for _, message, rules, _ in findings])
    if comparisons := cross_check(assessment):
        yield from (Heading(2, "Filed figures beside ours"), Paragraph(filed_tally(comparisons)), _GAP)
        yield filed_table(comparisons)


def _columns(columns: Collection[ColumnUse]) -> Iterator[Block]:
    if columns:
        yield Heading(2, "How the table's columns were taken")
        yield Table(("Where", "Title", "Taken as"), [[each.place, each.title, each.meaning] for each in columns])


def _distance(assessment: Assessment, tier: Tier) -> str:
    separation = assessment.separations.get(tier)
    if separation is None:
        return "None can be shown"
    printed = length if separation.computed_cm is None else rounded_up
    parts = [printed(separation.stated_cm)]
    if separation.computed_cm is not None:
        rules = ", ".join(rules.id for rules in separation.governed_by)
        parts.append(f"computed {computed_cm(separation.computed_cm)} under {rules}")
    parts += (f"{printed(own_cm)} for {name}" for name, own_cm in assessment.kept_farther(tier).items())
    return "; ".join(parts)


def _ratio(ratio: float, holds: bool) -> Text:
    return percent(ratio) if holds else Badge(f"{percent(ratio)} over", "fail")


def _routes(result: RuleAssessment) -> Iterator[Block]:
    def row(label: str, check: Check, mark: str) -> list[Text]:
        figures = (in_rule_unit(number, check.unit, result.rules) for number in (check.value, check.limit))
        route = check.method.id + mark
        return [label, route, check.tier, length(check.at_cm), *figures, _ratio(check.ratio, check.holds)]

    rows = [
        row(judgement.label, check, " *" * (check is judgement.route))
        for judgement in result.judgements
        for check in judgement.checks
    ] + [row(check.source.label, check, "") for check in result.other_checks]
    if rows:
        yield Table(("Source", "Route", "Tier", "At", "Value", "Limit", "Ratio"), rows, frozenset({3, 4, 5, 6}))
        yield Paragraph("* The route on which the source's verdict rests.")


def _skipped(result: RuleAssessment) -> Iterator[Block]:
    by_reason: dict[tuple[str, str], list[str]] = {}
    for judgement in result.judgements:
        for method, reason in judgement.skipped:
            by_reason.setdefault((method.id, reason), []).append(judgement.label)
    if by_reason:
        yield Paragraph("Routes that do not apply:")
        yield Bullets(
            [
                f"{method}: {reason}" + ("" if len(labels) == len(result.judgements) else f" ({'; '.join(labels)})")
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


def _dishes(assessment: Assessment, result: RuleAssessment) -> Iterator[list[Block]]:
    for study in dish_studies(assessment, result):
        yield from ([block] for block in dish_tables(study, result.rules))


def _allowances(result: RuleAssessment) -> Iterator[Block]:
    rows = []
    for allowance in result.allowances:
        power_mw, gain_dbi = allowance.max_power_mw, allowance.max_gain_dbi
        power = f"{figure_down(power_mw)} mW ({decibels_down(to_db(power_mw))} dBm)" if power_mw else DASH
        stated = allowance.source.transmitter.power
        if power_mw and stated and stated.kind != "power":
            power += " EIRP"
        rows.append([allowance.source.label, power, DASH if gain_dbi is None else f"{decibels_down(gain_dbi)} dBi"])
    if rows:
        header = ("Allowed, other radios on", "Largest power before tolerance", "Or largest gain")
        yield Table(header, rows, frozenset({1, 2}))
