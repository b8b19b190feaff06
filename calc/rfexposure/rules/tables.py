"""The shapes that regulatory tables take. Each can be looked up over a band, and printed."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from rfexposure.device import Band, Body, Tier
from rfexposure.physics import IMPEDANCE_OHM
from rfexposure.working import Citation, Listing, Provision, Standing, Step, band_text, figure, step, unit_text

Component = Literal["electric", "magnetic"]

_MICROTESLA_PER_A_M = 0.4 * math.pi


class Law(NamedTuple):
    """A table cell: `scale × (f / per_mhz)^exponent / divisor`. It is monotonic, so its extremes are at band edges."""

    scale: float
    exponent: float = 0
    divisor: float = 1
    per_mhz: float = 1

    def at(self, frequency_mhz: float) -> float:
        """Return the cell's value."""
        return self.scale * math.pow(frequency_mhz / self.per_mhz, self.exponent) / self.divisor

    @property
    def template(self) -> str:
        """The cell as a formula in `{f}`."""
        scale = figure(self.scale, 5)
        if self.exponent == 0:
            return scale
        size = abs(self.exponent)
        power = "{f}" if self.per_mhz == 1 else f"({{f}} / {self.per_mhz:g})"
        power += {1.0: "", 2.0: "²"}.get(size, f"^{size:g}")
        if self.exponent < 0:
            return f"{scale} / {power}"
        product = power if self.scale == 1 else f"{scale} × {power}"
        return product if self.divisor == 1 else f"{product} / {self.divisor:g}"

    def step(self, label: str, symbol: str, frequency_mhz: float, unit: str, clause: str) -> Step:
        """Work out the cell's value."""
        inputs = {"f": frequency_mhz} if self.exponent else {}
        return step(label, f"{symbol} = {self.template}", self.at(frequency_mhz), unit, clause, **inputs)


def _law(cell: Law | float | None) -> Law | None:
    return cell if cell is None or isinstance(cell, Law) else Law(cell)


def _cell_text(law: Law | None, absent: str = "–") -> str:
    return absent if law is None else law.template.format(f="f")


def _edges(low_mhz: float, high_mhz: float, band: Band) -> tuple[float, ...]:
    """Return the ends of the part of a band that lies in a row; none if they do not meet."""
    low_mhz, high_mhz = max(low_mhz, band.low_mhz), min(high_mhz, band.high_mhz)
    return (low_mhz, high_mhz) if low_mhz <= high_mhz else ()


class Criterion(NamedTuple):
    """An effect that is limited, and summed, apart from the others.

    One that is not `averaged` takes no credit for duty cycle, on-air time or rotation. A `linear` one sums field
    ratios, not power ratios.
    """

    id: str
    title: str
    averaged: bool = True
    linear: bool = False


WHOLE_BODY = Criterion("whole-body", "Time-averaged exposure")
LOCAL = Criterion("local", "Local exposure")
STIMULATION = Criterion("stimulation", "Instantaneous fields", averaged=False, linear=True)
PULSE = Criterion("pulse", "Peak of a pulse", averaged=False)


class LimitRow(NamedTuple):
    """Limits on the electric field, the magnetic field and the power density, with their averaging time."""

    low_mhz: float
    high_mhz: float
    electric: Law | None
    magnetic: Law | None
    density: Law | None
    minutes: Law | None

    def only(self, component: Component) -> "LimitRow":
        """Keep the limit on one field. The power density stands in only where the row limits neither field."""
        if not (self.electric or self.magnetic):
            return self
        if component == "electric":
            return self._replace(magnetic=None, density=None)
        return self._replace(electric=None, density=None)


def limit_rows(*rows: tuple[float, float, *tuple[Law | float | None, ...]]) -> tuple[LimitRow, ...]:
    """Make rows from (low MHz, high MHz, E, H, S, minutes), where a plain number is a constant."""
    return tuple(LimitRow(low, high, *map(_law, cells)) for low, high, *cells in rows)


class Limit(NamedTuple):
    """The lowest limit of a table over a band, as a plane-wave power density, and the band's averaging times."""

    frequency_mhz: float
    density_mw_cm2: float
    shortest_min: float
    longest_min: float
    steps: tuple[Step, ...]
    citation: Citation


@dataclass(frozen=True, eq=False, kw_only=True)
class LimitTable(Provision):
    """Field limits for one tier. A frequency on the edge between two rows takes the lower limit."""

    tier: Tier
    rows: tuple[LimitRow, ...]
    criterion: Criterion = WHOLE_BODY
    density_unit: str = "W/m2"
    magnetic_unit: str = "A/m"

    def lowest(self, band: Band, only: Component | None = None) -> Limit | None:
        """Find the lowest limit over a band, at both edges and every breakpoint; none if the table has no row there.

        With `only`, the limit is that on one field, or the power density where a row gives no fields.
        """
        return _lowest(self, band, only)

    def breakpoints_mhz(self, band: Band) -> list[float]:
        """List the edges of rows that lie inside a band."""
        return sorted({edge for row in self.rows for edge in row[:2] if band.low_mhz < edge < band.high_mhz})

    def listing(self) -> Listing:
        """Print the table."""
        magnetic = f"{'H' if self.magnetic_unit == 'A/m' else 'B'} ({self.magnetic_unit})"
        header = ("Frequency", "E (V/m)", magnetic, f"S ({unit_text(self.density_unit)})", "Averaging (min)")
        rows = tuple(
            (band_text(Band(low, high)), *map(_cell_text, (electric, magnetic, density)), _cell_text(minutes, "none"))
            for low, high, electric, magnetic, density, minutes in self.rows
        )
        return Listing(header, rows)

    def row_limits(self, row: LimitRow, frequency_mhz: float) -> Iterator[tuple[Step, ...]]:
        """Work out a row's power density or, where it has none, the plane-wave equivalent of each of its fields."""
        label, clause, ohms = "Limit as power density", self.clause, IMPEDANCE_OHM
        if row.density and self.density_unit == "mW/cm2":
            yield (row.density.step("Limit", "S_lim", frequency_mhz, "mW/cm2", clause),)
        elif row.density:
            cell = row.density.step("Limit", "S_table", frequency_mhz, self.density_unit, clause)
            yield (
                cell,
                step("Limit in mW/cm²", "S_lim = {S_table} / 10", cell.result / 10, "mW/cm2", S_table=cell.result),
            )
        else:
            if row.electric:
                cell = row.electric.step("Electric-field limit", "E_lim", frequency_mhz, "V/m", clause)
                density = cell.result**2 / ohms / 10
                yield cell, step(label, f"S_lim = {{E_lim}}² / {ohms} / 10", density, "mW/cm2", E_lim=cell.result)
            if row.magnetic:
                tesla = self.magnetic_unit != "A/m"
                symbol, field = ("B_lim", "({B_lim} / (0.4 × π))") if tesla else ("H_lim", "{H_lim}")
                cell = row.magnetic.step("Magnetic-field limit", symbol, frequency_mhz, self.magnetic_unit, clause)
                density = (cell.result / (_MICROTESLA_PER_A_M if tesla else 1)) ** 2 * ohms / 10
                yield cell, step(label, f"S_lim = {field}² × {ohms} / 10", density, "mW/cm2", **{symbol: cell.result})


@lru_cache(maxsize=4096)
def _lowest(table: LimitTable, band: Band, only: Component | None) -> Limit | None:
    rows_in_use = [row.only(only) if only else row for row in table.rows]
    points = [
        (index, row, edge)
        for index, row in enumerate(rows_in_use)
        if row.electric or row.magnetic or row.density
        for edge in _edges(row.low_mhz, row.high_mhz, band)
    ]
    if not points:
        return None
    candidates = ((edge, steps) for _, row, edge in points for steps in table.row_limits(row, edge))
    frequency_mhz, steps = min(candidates, key=lambda candidate: candidate[1][-1].result)
    windows_min = [row.minutes.at(edge) for _, row, edge in points if row.minutes] or [0.0]
    rows = tuple(sorted({index for index, _, _ in points}))
    citation = table.used(f"{steps[0].answer} at {figure(frequency_mhz)} MHz", rows)
    return Limit(frequency_mhz, steps[-1].result, min(windows_min), max(windows_min), steps, citation)


@dataclass(frozen=True, eq=False, kw_only=True)
class ThresholdTable(Provision):
    """An exemption threshold by frequency, from rows of (low MHz, high MHz, cell).

    A frequency on an edge takes the row that starts there if `edge_goes_up`; otherwise it takes the lower of both rows.
    """

    heading: str
    rows: tuple[tuple[float, float, Law], ...]
    edge_goes_up: bool = False

    @property
    def span(self) -> Band:
        """The frequencies that the table covers."""
        return Band(self.rows[0][0], self.rows[-1][1])

    def lowest(self, band: Band) -> tuple[float, Law, tuple[int, ...]]:
        """Return the frequency and the cell that give the lowest threshold over a band, and the rows that it meets."""
        return _lowest_threshold(self, band)

    def listing(self) -> Listing:
        """Print the table."""
        rows = tuple((band_text(Band(low, high)), _cell_text(law)) for low, high, law in self.rows)
        return Listing(("Frequency", self.heading), rows)


@lru_cache(maxsize=4096)
def _lowest_threshold(table: ThresholdTable, band: Band) -> tuple[float, Law, tuple[int, ...]]:
    points = [
        (index, law, edge)
        for index, (low, high, law) in enumerate(table.rows)
        if not (table.edge_goes_up and band.low_mhz == high < table.span.high_mhz)
        for edge in _edges(low, high, band)
    ]
    _, law, frequency_mhz = min(points, key=lambda point: point[1].at(point[2]))
    return frequency_mhz, law, tuple(sorted({point[0] for point in points}))


@dataclass(frozen=True, eq=False, kw_only=True)
class BodyTable(Provision):
    """A limit for the head and trunk and one for the limbs, in each tier.

    `public_standing` is that of the public limits, where they are better sourced than the table as a whole.
    """

    unit: str
    public: Sequence[float]
    occupational: Sequence[float]
    public_standing: Standing | None = None

    def limit(self, symbol: str, tier: Tier, body: Body) -> tuple[Step, Citation]:
        """Look up a limit. An implant takes that of the trunk."""
        row = int(body == "limb")
        value = (self.public if tier == "public" else self.occupational)[row]
        line = step("Limit", f"{symbol} = {figure(value)}", value, self.unit, self.clause)
        return line, self.used(line.answer, (row,), self.public_standing if tier == "public" else None)

    def listing(self) -> Listing:
        """Print the table."""
        parts = zip(("Head and trunk", "Limbs"), self.public, self.occupational, strict=True)
        rows = tuple((part, figure(public), figure(occupational)) for part, public, occupational in parts)
        return Listing(("Part of the body", f"Public ({self.unit})", f"Occupational ({self.unit})"), rows)


@dataclass(frozen=True, eq=False, kw_only=True)
class WholeBodySar(Provision):
    """The limit on SAR averaged over the whole body. Every rule set has the same."""

    public_w_kg: float = 0.08
    occupational_w_kg: float = 0.4

    def limit(self, symbol: str, tier: Tier) -> tuple[Step, Citation]:
        """Look up a limit."""
        value = self.public_w_kg if tier == "public" else self.occupational_w_kg
        line = step("Limit", f"{symbol} = {figure(value)}", value, "W/kg", self.clause)
        return line, self.used(line.answer, (0,))

    def listing(self) -> Listing:
        """Print the table."""
        row = ("Whole body", figure(self.public_w_kg), figure(self.occupational_w_kg))
        return Listing(("Part of the body", "Public (W/kg)", "Occupational (W/kg)"), (row,))


def absorbed_tables(
    rules: str, clause: str, standing: Standing, found_at: str, sourcing: str
) -> tuple[LimitTable, ...]:
    """Make ICNIRP's basic restriction on the power density that skin absorbs above 6 GHz, which Canada shares."""
    limits_w_m2: dict[Tier, float] = {"public": 20, "occupational": 100}
    return tuple(
        LimitTable(
            f"{rules}.absorbed-{tier}",
            f"Absorbed power density, {tier}",
            clause,
            standing,
            found_at,
            sourcing=sourcing,
            tier=tier,
            rows=limit_rows((6000, 300_000, None, None, limit, 6)),
            criterion=LOCAL,
        )
        for tier, limit in limits_w_m2.items()
    )
