"""The dossier's results and working: what is claimed in view, and every other case folded away."""

from collections.abc import Iterator

from rfdossier.document import Block, Bullets, Folded, Formula, Heading, Paragraph, Strong, Table, Text
from rfdossier.pages.claim import Claim, public_readings
from rfdossier.pages.drawings import curve, has_hazard, share_bars
from rfdossier.pages.sections.dishes import dish_tables, region_run
from rfdossier.pages.sections.distances import distance_table, reach, shown_distances
from rfdossier.pages.sections.result_table import result_table
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.sections.working import SYMBOLS, Run, claimed_runs, working_table
from rfdossier.pages.words import DASH, case_name, compared_name, in_rule_unit, listed
from rfexposure.rules import Check, Skipped
from rfexposure.verdict import RuleAssessment, Sum
from rfexposure.working import figure, length, percent


def results(scope: Scope) -> Iterator[Block]:
    """Yield the table of each rule set, which is that of its exhibit."""
    yield Heading(2, "Results")
    for claim in scope.claims:
        result = claim.result
        yield Heading(3, result.rules.title)
        yield result_table(claim)
        if claim.worst_sum and (chart := share_bars(claim)):
            yield chart
        elif has_hazard(scope.assessment) and (drawing := curve(scope.assessment, result)):
            yield drawing
        if public := public_readings(claim):
            yield result_table(public)
        yield from distance_table(result, shown_distances(claim))
        for study in scope.studies[result.rules.id]:
            yield from dish_tables(study, result.rules)
        yield Folded("Every route and sum that was tried", [*_routes(claim), *_sums(result), *_not_applicable(result)])


def working(scope: Scope) -> Iterator[Block]:
    """Yield the working of the cases that decide, and fold away that of all others."""
    yield Heading(2, "Worked results")
    yield Paragraph(Formula(SYMBOLS), small=True)
    for claim in scope.claims:
        result = claim.result
        studies = scope.studies[result.rules.id]
        if runs := [*claimed_runs(claim, deciding=True), *map(region_run, studies)]:
            yield working_table(runs, caption=f"{result.rules.title}: the worst case of each radio")
        if runs := [*_other_checks(claim), *_sum_runs(result)]:
            yield Folded(f"Every other case under {result.rules.title}", [working_table(runs)])
    if runs := [*_power_runs(scope)]:
        yield Folded("The powers of every source", [working_table(runs)])


def _power_runs(scope: Scope) -> Iterator[Run]:
    for source in scope.assessment.sources:
        known = source.model and source.model.regions
        regions = known.steps if known and scope.device.use != "portable" else ()
        if source.powers:
            yield source.label, (*source.powers.steps, *regions)


def _other_checks(claim: Claim) -> Iterator[Run]:
    shown = [row.check for row in claim.rows if row.decides]
    for check in claim.result.checks:
        if not any(check is each for each in shown):
            yield f"{_label(check)}: {_route_name(check)}", check.steps


def _sum_runs(result: RuleAssessment) -> Iterator[Run]:
    for total in result.sums:
        if len(total.terms) > 1:
            yield f"{' + '.join(total.radios)}: {total.title}, {total.tier}", total.steps
    if result.stopped:
        yield "With every beam stopped", (result.stopped,)


def _label(check: Check) -> str:
    return f"{case_name(check.source, check)}, {compared_name(check)[1]}" if check.reading else check.source.label


def _route_name(check: Check) -> str:
    tier = "" if check.method.kind in ("exemption", "condition") else f", {check.tier}"
    return f"{check.method.provision.title}{tier}{', for reference only' * check.reference}"


def _routes(claim: Claim) -> Iterator[Block]:
    rules, checks, claimed = claim.result.rules, claim.result.checks, claim.checks
    if not checks:
        return
    rows: list[list[Text]] = [
        [
            _label(check),
            _route_name(check),
            length(check.at_cm),
            DASH if check.frequency_mhz is None else figure(check.frequency_mhz),
            in_rule_unit(check.value, check.unit, rules),
            in_rule_unit(check.limit, check.unit, rules),
            percent(check.ratio) if check.holds else Strong(f"{percent(check.ratio)}, not met"),
            reach(check.distance_cm, [check.source]),
        ]
        for check in checks
    ]
    header = ("Source", "Route", "At", "MHz", "Value", "Limit", "Ratio", "Limit met at")
    width = len(header) - all(check.distance_cm is None for check in checks)
    yield Table(
        header[:width],
        [row[:width] for row in rows],
        numeric=frozenset(range(2, width)),
        marked=frozenset(at for at, check in enumerate(checks) if any(check is each for each in claimed)),
        caption="Each source alone. The routes in the table above are marked.",
    )


def _sums(result: RuleAssessment) -> Iterator[Block]:
    rows = [
        [listed(list(group.radios)), _sum_name(total), _sum_outcome(total)]
        for group in result.groups
        if len(group.radios) > 1
        for total in (*group.sums, *group.other_sums)
    ]
    if rows:
        yield Table(("Radios", "Sum", "Outcome"), rows, caption="Radios together, each with its worst mode and antenna")


def _sum_name(total: Sum) -> str:
    earns = "an exemption" if total.rule.verdict == "exempt" else f"compliance, {total.tier}"
    return f"{total.title} ({total.rule.provision.clause}), for {earns}"


def _sum_outcome(total: Sum) -> str:
    if total.obstacle:
        return total.obstacle
    terms = (" + " if total.rule.adds else ", ").join(percent(term.value) for term in total.terms)
    sources = (term.check.source for term in total.terms)
    met = f" It is met at {reach(total.distance.result, sources).lower()}." if total.distance else ""
    return f"{terms} give {percent(total.ratio)}, {'within' if total.holds else 'over'} the limit.{met}"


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
