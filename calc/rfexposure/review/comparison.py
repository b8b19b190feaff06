"""A filed figure beside ours, and what later figures of the same report inherit from it."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from rfexposure.device import Filed
from rfexposure.review.figures import POWER_FIGURES, Ours, from_unit
from rfexposure.working import figure

# Figures in the order in which a report works them out, so that one may follow from those before it.
STAGES = (
    "gain",
    "power",
    "antenna_power",
    "eirp",
    "erp",
    "limit",
    "density",
    "field",
    "exclusion",
    "ratio",
    "distance",
    "max_gain",
    "total",
)
_CARRIED = ("power", "antenna_power", "eirp", "erp", "limit", "density", "ratio")


class Comparison(NamedTuple):
    """A filed figure and ours, in the filed unit. `ours` is none where the rules give no such figure.

    A difference is `unsafe` if the report understates exposure or distance, or overstates a limit or an allowed gain.
    `cause` is the slip behind a difference, or the reason why a figure agrees although its digits differ.
    """

    filed: Filed
    ours: float | None
    agrees: bool
    unsafe: bool
    cause: str

    @property
    def filed_text(self) -> str:
        """The filed number, as printed."""
        return f"{self.filed.number:.{max(self.filed.decimals, 0)}f}"

    @property
    def ours_text(self) -> str:
        """Our number, to at least the filed precision."""
        if self.ours is None:
            return ""
        return max(figure(self.ours), f"{self.ours:.{max(self.filed.decimals, 0)}f}", key=len)


class Earlier:
    """The figures of a report that have been compared. A report often works on from what it has printed."""

    def __init__(self) -> None:
        self._by_source: dict[tuple[str, str], list[Comparison]] = {}

    def add(self, comparison: Comparison) -> None:
        """Keep a figure, if others can follow from it."""
        filed = comparison.filed
        if comparison.ours is not None and filed.figure in _CARRIED and filed.unit != "V/m" and _factor(comparison):
            self._by_source.setdefault((filed.transmitter, filed.antenna), []).append(comparison)

    def carried(self, filed: Filed, ours: Ours) -> Iterator[tuple[float, str]]:
        """Yield what a figure is if it is worked from each kind of earlier one, with the slips that those hold."""
        parts = [(term.check.source.key, term.value) for term in ours.terms] or [
            ((filed.transmitter, filed.antenna), 0)
        ]
        for kind, with_limit in product(_CARRIED, (True, False)):
            powers = [self._find(key, kind, filed) if ours.by_power and kind != "limit" else None for key, _ in parts]
            uses_limit = with_limit and ours.by_limit and kind != "ratio"
            limits = [self._find(key, "limit", filed) if uses_limit else None for key, _ in parts]
            if not (used := [each for each in (*powers, *limits) if each]):
                continue
            factors = [(_factor(power), _factor(limit)) for power, limit in zip(powers, limits, strict=True)]
            total = sum(term * power / limit for (_, term), (power, limit) in zip(parts, factors, strict=True))
            slips = (
                each.cause or "It follows from an earlier figure that differs." for each in used if not each.agrees
            )
            yield total if ours.terms else ours.scaled(*factors[0]), " ".join(dict.fromkeys(slips))

    def _find(self, key: tuple[str, str], kind: str, filed: Filed) -> Comparison | None:
        """Powers serve every rule set and tier; the other figures only their own."""
        if STAGES.index(kind) >= STAGES.index(filed.figure):
            return None
        of_kind = (each for each in self._by_source.get(key, ()) if each.filed.figure == kind)
        scope = (filed.rules, filed.tier)
        return next(
            (each for each in of_kind if kind in POWER_FIGURES or (each.filed.rules, each.filed.tier) == scope), None
        )


def _factor(comparison: Comparison | None) -> float:
    """Return a printed figure as a multiple of ours; zero if either is zero."""
    if comparison is None:
        return 1.0
    ours = from_unit(comparison.ours or 0.0, comparison.filed.unit)
    return ours and from_unit(comparison.filed.number, comparison.filed.unit) / ours
