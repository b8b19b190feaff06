"""Shown work: formula, numbers put in, result, clause."""

from collections.abc import Iterable, Sequence

from rfdossier.document import Formula, Strong, Table, Text
from rfexposure.working import Step

_HEADER = ("Step", "Formula", "Numbers put in", "Result", "Clause")


def working_table(parts: Iterable[tuple[str, Sequence[Step]]]) -> Table:
    """Lay out runs of steps, each under its title if it has one. A clause is given where it changes."""
    rows: list[Sequence[Text]] = []
    for title, steps in parts:
        if title:
            rows.append((Strong(title), "", "", "", ""))
        last_clause = ""
        for line in steps:
            clause = line.clause if line.clause != last_clause else "As above" if line.clause else ""
            rows.append((line.label, Formula(line.formula), line.numbers, line.answer, clause))
            last_clause = line.clause
    if any(row[-1] for row in rows):
        return Table(_HEADER, rows, numeric=frozenset({3}))
    return Table(_HEADER[:-1], [row[:-1] for row in rows], numeric=frozenset({3}))
