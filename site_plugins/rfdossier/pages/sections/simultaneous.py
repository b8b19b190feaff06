"""Radios that transmit together: each one's term, and the sums."""

from collections.abc import Iterator

from rfdossier.document import Block, Bullets, Formula, Heading, Paragraph, Strong, Table, Text
from rfdossier.pages.drawings import share_bars
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.sections.working import working_table
from rfdossier.pages.words import listed, verdict_badge
from rfexposure.rules import passes
from rfexposure.verdict import Group, RuleAssessment, Sum
from rfexposure.working import computed_cm, percent


def simultaneous(scope: Scope) -> Iterator[Block]:
    """Yield the section."""
    yield Heading(2, "Simultaneous transmission")
    groups = scope.device.simultaneous
    alone = [radios[0] for radios in groups if len(radios) == 1]
    if len(alone) == len(groups):
        single = len(groups) == 1
        yield Paragraph(
            "The device has one radio, so there is nothing to add."
            if single
            else "No two radios transmit together, so each is judged alone."
        )
        return
    yield Paragraph(
        "Radios that can transmit together add as ratios, each with its worst mode and antenna."
        + (f" Judged alone: {listed(alone)}." if alone else "")
    )
    for result in scope.results:
        yield from scope.rule_heading(result)
        for group in result.groups:
            if len(group.radios) > 1:
                yield from _group(scope, result, group)
        if result.stopped:
            yield working_table([("", (result.stopped,))])
        if drawing := share_bars(scope.assessment, result):
            yield drawing


def _group(scope: Scope, result: RuleAssessment, group: Group) -> Iterator[Block]:
    yield Paragraph([Strong(" + ".join(group.radios)), " ", verdict_badge(group.verdict)])
    for total in group.sums:
        outcome = "within the limit" if total.holds else "over the limit"
        yield Paragraph(f"{total.title}, {total.tier} tier: {percent(total.ratio)}, {outcome}.")
        yield _terms(total)
        shares = [
            (term.radio, term.check.share)
            for term in total.terms
            if term.check.share and term.value == term.check.share[-1].result
        ]
        yield working_table([*shares, ("Sum" if shares else "", total.steps)])
    used = {total.rule.provision for total in group.sums}
    if others := [
        _other(total)
        for total in group.other_sums
        if not (total.holds or (total.obstacle and total.rule.provision in used))
    ]:
        unneeded = " The verdict does not rest on them." if passes(group.verdict) else ""
        yield Paragraph(f"These other sums are not met or do not apply.{unneeded}")
        yield Bullets(list(dict.fromkeys(others)))


def _terms(total: Sum) -> Table:
    rows: list[list[Text]] = [
        [Formula(f"T_{number}"), term.check.source.label, term.check.method.provision.title, percent(term.value)]
        for number, term in enumerate(total.terms, 1)
    ]
    header = ["Term", "Worst mode", "Route", "Share"]
    if total.distance:
        header.append("Limit met alone at")
        for row, term in zip(rows, total.terms, strict=True):
            row.append("–" if term.check.distance_cm is None else computed_cm(term.check.distance_cm))
    return Table(header, rows, numeric=frozenset(range(3, len(header))))


def _other(total: Sum) -> str:
    provision = total.rule.provision
    terms = (" + " if total.rule.adds else ", ").join(percent(term.value) for term in total.terms)
    opening = "For an exemption, the" if total.rule.verdict == "exempt" else "The"
    outcome = total.obstacle or f"{opening} terms {terms} give {percent(total.ratio)}."
    return f"{provision.title} ({provision.clause}): {outcome}"
