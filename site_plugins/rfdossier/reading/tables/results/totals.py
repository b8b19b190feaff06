"""A table's own sums of exposure, and whether they are sums of all its rows."""

import math
from itertools import chain, combinations, islice

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.remarks import UNUSED
from rfdossier.reading.tables.results.printed import printed, unit_of
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfexposure.units import quoted, split_number, tidy

_MAX_RADIOS = 5
_MAX_TRIALS = 5000


def sums_of(total: Mode, rows: list[Mode]) -> list[Entry]:
    """The sums of ratios in a row of totals. A sum of densities is one where every limit is 1 mW/cm²."""
    sums = total.find("ratio", "total")
    limits = [_amount(row, entry) for row in rows if row.block is total.block for entry in row.find("limit")]
    if not sums and limits and all(limit and limit[0] == 1 for limit in limits):
        densities = (entry for entry in total.find("density") if unit_of(entry) == "mW/cm2" and entry.is_bare)
        sums = [entry._replace(text=entry.cell.text) for entry in densities]
    return [entry._replace(column=entry.column._replace(key="total")) for entry in sums]


def is_partial(total: Mode, entry: Entry, rows: list[Mode], reading: Reading) -> bool:
    """Whether a sum takes only some rows, as that of each radio's worst mode, where nothing says which are radios.

    Ours then adds every row, so the two do not compare, and a remark asks for the radios.
    """
    own = [row for row in rows if row.block is total.block]
    printed_sum = _amount(total, entry)
    if printed_sum is None or "simultaneous" in reading.device or any(row.find("radio") for row in own):
        return False
    terms: dict[str, tuple[float, float]] = {}
    for row in own:
        results = row.find("ratio") or row.find("density")
        nearest = min(results, key=lambda each: abs(each.number - entry.number), default=None)
        if nearest and (amount := _amount(row, nearest)):
            terms[row.texts["name"]] = max(amount, terms.get(row.texts["name"], amount))

    def add_up(names: tuple[str, ...]) -> bool:
        rounding = printed_sum[1] + sum(terms[name][1] for name in names)
        return math.isclose(sum(terms[name][0] for name in names), printed_sum[0], abs_tol=rounding)

    if add_up(tuple(terms)):
        return False
    greatest_first = sorted(terms, key=lambda name: terms[name], reverse=True)
    groups = chain.from_iterable(combinations(greatest_first, size) for size in range(2, _MAX_RADIOS + 1))
    names = next(filter(add_up, islice(groups, _MAX_TRIALS)), None)
    if names:
        message = (
            f"The total {quoted(entry.text)} adds up only {' and '.join(map(quoted, names))}, and was not checked. "
            "The assessment adds every row."
        )
        remedy = (
            "Give the modes of one radio the same entry in a Radio column. If a radio is left out, the total is wrong."
        )
        reading.remarks.add(UNUSED, total.place(entry), message, remedy)
    return names is not None


def _amount(row: Mode, entry: Entry) -> tuple[float, float] | None:
    """A result as a plain number, and the most by which it may have been rounded."""
    text = printed(row, entry)
    if text is None:
        return None
    number, unit = split_number(tidy(text), "")
    scale = 0.01 if unit == "%" else 1.0
    return number.times() * scale, 0.5 * 10.0**number.exponent * scale
