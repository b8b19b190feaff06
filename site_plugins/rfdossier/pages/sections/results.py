"""The result of every route for every source, and the working behind each."""

from collections.abc import Iterator, Sequence

from rfdossier.document import Block, Bullets, Heading, Paragraph, Strong, Table, Text
from rfdossier.pages.drawings import curve
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.sections.working import working_table
from rfdossier.pages.words import DASH, TIER_NAMES, in_rule_unit
from rfexposure.rules import Check, Skipped
from rfexposure.verdict import RuleAssessment
from rfexposure.working import Step, computed_cm, figure, length, percent, rounded_up


def results(scope: Scope) -> Iterator[Block]:
    """Yield the section of results, in tables."""
    yield Heading(2, "Results")
    for result in scope.results:
        yield from scope.rule_heading(result)
        yield from _field_table(result)
        yield from _route_table(scope, result)
        yield from _not_applicable(result)
        if drawing := curve(scope.assessment, result):
            yield drawing


def working(scope: Scope) -> Iterator[Block]:
    """Yield the section that works out each result."""
    yield Heading(2, "Worked results")
    calculated = [source for source in scope.assessment.sources if source.powers]
    if calculated:
        yield Heading(3, "Power")
    for source in calculated:
        known = source.model and source.model.regions
        regions = known.steps if known and scope.device.use != "portable" else ()
        yield Paragraph(Strong(source.label))
        yield working_table([("", (*(source.powers.steps if source.powers else ()), *regions))])
    for result in scope.results:
        yield Heading(3, result.rules.title)
        others = {check.source.key: check for check in result.other_checks}
        for judgement in result.judgements:
            checks = [*judgement.checks, *filter(None, [others.get(judgement.source.key)])]
            if checks:
                yield Paragraph(Strong(judgement.label))
                yield working_table(map(_titled, checks))


def _titled(check: Check) -> tuple[str, Sequence[Step]]:
    tier = "" if check.method.kind in ("exemption", "condition") else f", {check.tier}"
    return f"{check.method.provision.title}{tier}", check.steps


def _figures(result: RuleAssessment, check: Check) -> list[Text]:
    return [
        DASH if check.frequency_mhz is None else figure(check.frequency_mhz),
        in_rule_unit(check.value, check.unit, result.rules),
        in_rule_unit(check.limit, check.unit, result.rules),
        percent(check.ratio) if check.holds else Strong(percent(check.ratio)),
    ]


def _field_table(result: RuleAssessment) -> Iterator[Block]:
    checks = [check for check in result.checks if check.distance_cm is not None]
    for tier in dict.fromkeys(check.tier for check in checks):
        rows = [
            [check.source.label, length(check.at_cm), *_figures(result, check), *_reach(check.distance_cm)]
            for check in checks
            if check.tier == tier
        ]
        yield Paragraph([Strong(f"{TIER_NAMES[tier]} tier:"), " power density of each source alone."])
        header = ("Source", "At", "MHz", "Density", "Limit", "Ratio", "Limit met at", "Rounded up")
        yield Table(header, rows, numeric=frozenset(range(1, len(header))))


def _reach(distance_cm: float | None) -> tuple[str, str]:
    return (computed_cm(distance_cm), rounded_up(distance_cm)) if distance_cm else ("Any distance", DASH)


def _route_table(scope: Scope, result: RuleAssessment) -> Iterator[Block]:
    rows: list[list[Text]] = []
    marked = set()
    for judgement in result.judgements:
        for check in judgement.checks:
            if check.distance_cm is None:
                if check is judgement.route and check.holds:
                    marked.add(len(rows))
                outcome = "Met" if check.holds else "Not met"
                rows.append(
                    [
                        judgement.label,
                        check.method.provision.title,
                        length(check.at_cm),
                        *_figures(result, check),
                        outcome,
                    ]
                )
    if rows:
        caption = " each source alone. The first route that holds is marked." if marked else " each source alone."
        yield Paragraph(
            [Strong("Routes:" if scope.device.use == "portable" else "Exemptions and other routes:"), caption]
        )
        header = ("Source", "Route", "At", "MHz", "Value", "Limit", "Ratio", "Outcome")
        yield Table(header, rows, numeric=frozenset(range(2, 7)), marked=frozenset(marked))


def _not_applicable(result: RuleAssessment) -> Iterator[Block]:
    labels: dict[Skipped, list[str]] = {}
    for judgement in result.judgements:
        for skipped in judgement.skipped:
            labels.setdefault(skipped, []).append(judgement.label)
    items: list[Text] = []
    for (method, reason), names in labels.items():
        whom = "" if len(names) == len(result.judgements) else f", for {'; '.join(names)}"
        items.append([Strong(method.provision.title), f" ({method.provision.clause}){whom}. {reason}"])
    if items:
        yield Paragraph("Routes that do not apply:")
        yield Bullets(items)
