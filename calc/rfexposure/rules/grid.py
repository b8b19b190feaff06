"""A table of power limits by frequency and distance, as RSS-102 prints them."""

from bisect import bisect_right
from dataclasses import dataclass
from typing import NamedTuple

from rfexposure.device import Band
from rfexposure.working import Citation, Listing, Provision, Step, figure, step

COLUMNS_MM = (5, 10, 15, 20, 25, 30, 35, 40, 45, 50)


class GridRow(NamedTuple):
    """The limits at one frequency. The first `read` cells were read in a secondary source; the rest are recalled."""

    frequency_mhz: float
    limits_mw: tuple[float, ...]
    read: int = 0


class GridLimit(NamedTuple):
    """A limit taken from the grid; the last step gives it."""

    frequency_mhz: float
    steps: tuple[Step, ...]
    citation: Citation


@dataclass(frozen=True, eq=False, kw_only=True)
class Grid(Provision):
    """Limits are interpolated between rows, and between columns only if `between_columns`.

    The first row holds below its frequency. Above the last row a falling limit goes on falling; none rises.
    """

    rows: tuple[GridRow, ...]
    between_columns: bool

    def lowest(self, band: Band, distance_mm: float) -> GridLimit:
        """Find the lowest limit over a band: at an edge, or at a row inside it, as columns are not monotonic."""
        inside = (row.frequency_mhz for row in self.rows if band.low_mhz < row.frequency_mhz < band.high_mhz)
        readings = (self._at(frequency_mhz, distance_mm) for frequency_mhz in dict.fromkeys((*band, *inside)))
        return min(readings, key=lambda reading: reading.steps[-1].result)

    @staticmethod
    def column(distance_mm: float) -> int:
        """Return the last column that is not beyond a distance, or the first."""
        return max(bisect_right(COLUMNS_MM, distance_mm) - 1, 0)

    def listing(self) -> Listing:
        """Print the table, with a dagger on each recalled cell."""
        header = ("MHz", f"≤{COLUMNS_MM[0]} mm", *map(str, COLUMNS_MM[1:-1]), f"≥{COLUMNS_MM[-1]}")
        rows = tuple(
            (figure(frequency_mhz), *(figure(cell) + "†" * (column >= read) for column, cell in enumerate(limits_mw)))
            for frequency_mhz, limits_mw, read in self.rows
        )
        return Listing(header, rows)

    def _at(self, frequency_mhz: float, distance_mm: float) -> GridLimit:
        left = self.column(distance_mm)
        between = self.between_columns and COLUMNS_MM[left] < distance_mm < COLUMNS_MM[-1]
        columns = (left, left + 1) if between else (left,)
        below = max(bisect_right([row.frequency_mhz for row in self.rows], frequency_mhz) - 1, 0)
        first = min(below, len(self.rows) - 2)
        rows = (below,) if frequency_mhz <= self.rows[below].frequency_mhz else (first, first + 1)
        steps = [self._down_column(frequency_mhz, rows, column) for column in columns]
        if between:
            (near, far), (near_mm, far_mm) = steps, (COLUMNS_MM[column] for column in columns)
            limit_mw = near.result + (far.result - near.result) * (distance_mm - near_mm) / (far_mm - near_mm)
            low, high = f"{{{near.symbol}}}", f"{{{far.symbol}}}"
            equation = f"L_d = {low} + ({high} − {low}) × ({{d_mm}} − {near_mm}) / ({far_mm} − {near_mm})"
            inputs = {near.symbol: near.result, far.symbol: far.result, "d_mm": distance_mm}
            steps.append(step("Table limit between columns", equation, limit_mw, "mW", self.clause, **inputs))
        cells = ", ".join(
            f"{figure(self.rows[row].limits_mw[column])} mW at {figure(self.rows[row].frequency_mhz)} MHz and "
            f"{COLUMNS_MM[column]} mm"
            for row in rows
            for column in columns
        )
        read = len(rows) * len(columns) == 1 and columns[0] < self.rows[rows[0]].read  # Interpolation is recalled.
        return GridLimit(frequency_mhz, tuple(steps), self.used(cells, rows, "secondary" if read else "recalled"))

    def _down_column(self, frequency_mhz: float, rows: tuple[int, ...], column: int) -> Step:
        label, symbol = "Table limit in a column", f"L_{COLUMNS_MM[column]}mm"
        first, last = self.rows[rows[0]], self.rows[rows[-1]]
        low_mw, high_mw = first.limits_mw[column], last.limits_mw[column]
        if first is last or (frequency_mhz > last.frequency_mhz and high_mw > low_mw):
            return step(label, f"{symbol} = {figure(high_mw)}", high_mw, "mW", self.clause)
        low_mhz, high_mhz = first.frequency_mhz, last.frequency_mhz
        limit_mw = low_mw + (high_mw - low_mw) * (frequency_mhz - low_mhz) / (high_mhz - low_mhz)
        equation = f"{symbol} = {{L_1}} + ({{L_2}} − {{L_1}}) × ({{f}} − {{f_1}}) / ({{f_2}} − {{f_1}})"
        inputs = {"L_1": low_mw, "L_2": high_mw, "f": frequency_mhz, "f_1": low_mhz, "f_2": high_mhz}
        return step(label, equation, limit_mw, "mW", self.clause, **inputs)
