"""The verification page: the field models beside a solver, and every published vector beside our result."""

from collections.abc import Iterator
from functools import cache
from itertools import groupby

from rfdossier.document import Badge, Block, Document, Heading, Link, Note, Paragraph, SearchEnd, Table, Text
from rfdossier.pages.verification_solver import solver_section
from rfdossier.pages.words import VERSION
from rfdossier.verification.vectors import Case, Data, Expectation, published_cases
from rfexposure.working import unit_text


@cache
def verification_page() -> Document:
    """Compose the page, assessing every case afresh with the installed code."""
    blocks: list[Block] = []
    outcomes: list[bool] = []
    for name, group in groupby(published_cases(), key=lambda case: case.name):
        cases = list(group)
        first = cases[0]
        common = {
            key: value for key, value in first.inputs.items() if all(case.inputs.get(key) == value for case in cases)
        }
        compared = [
            (case, expectation, expectation.ours(report))
            for case in cases
            for report in [case.report()]
            for expectation in case.expectations
        ]
        outcomes += (expectation.agrees(ours) for _, expectation, ours in compared)
        source: Text = [Link(first.source, first.source)] if first.source.startswith("https://") else [first.source]
        blocks += (
            Heading(3, name),
            Paragraph(["Source: ", *source, f". Inputs: {_inputs(common)}. {first.note}".rstrip()]),
            Table(
                ("Figure", "Published", "Ours", "Outcome"),
                [_row(*each, common) for each in compared],
                numeric=frozenset({1, 2}),
            ),
        )
    summary = f"{sum(outcomes)} of {len(outcomes)} published figures agree with rfdossier {VERSION}."
    published = [Heading(2, "Published figures"), Note(summary, "pass" if all(outcomes) else "fail"), *_introduction()]
    return Document("Verification", [*solver_section(), *published, SearchEnd(), *blocks])


def _introduction() -> Iterator[Block]:
    yield Paragraph(
        [
            "Each case is assessed when this site is built, by the code that makes the dossiers. A figure agrees if "
            "ours rounds to it, or lies within the stated tolerance where the source rounded on the way. The figures "
            "come from public filings and secondary sources, so agreement shows that the arithmetic is right; it does "
            "not replace checking the ",
            Link("rule tables", "rules.md"),
            " against the official texts. Inputs that a source does not give, and that do not change its figure, are "
            "filled in.",
        ]
    )


def _inputs(inputs: Data) -> str:
    return "; ".join(f"{key.replace('_', ' ')} {_value(value)}" for key, value in inputs.items())


def _value(value: object) -> str:
    if isinstance(value, dict):
        return f"({_inputs(value)})"
    return ", ".join(map(_value, value)) if isinstance(value, list) else str(value)


def _row(case: Case, expectation: Expectation, ours: float | str | None, common: Data) -> list[Text]:
    own = _inputs({key: value for key, value in case.inputs.items() if key not in common})
    unit = unit_text(expectation.unit)
    ours_text = f"{ours:.{expectation.decimals + 1}f} {unit}" if isinstance(ours, int | float) else str(ours)
    agreement = f"Within {expectation.within:g}" if expectation.within else "Agrees"
    return [
        f"{expectation.what}: {own}" if own else expectation.what,
        f"{expectation.known.partition(' ')[0]} {unit}".rstrip(),
        ours_text.rstrip(),
        Badge(agreement, "pass") if expectation.agrees(ours) else Badge("Differs", "fail"),
    ]
