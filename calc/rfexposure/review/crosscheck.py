"""The figures of an existing report beside ours: whether each agrees, and if not, the slip that gives it."""

import math
from collections.abc import Iterator, Sequence

from rfexposure.device import Band, Filed
from rfexposure.physics import Source
from rfexposure.review.comparison import STAGES, Comparison, Earlier
from rfexposure.review.figures import POWER_FIGURES, Ours, from_unit, in_unit
from rfexposure.review.reckoning import Reckoning
from rfexposure.review.rounding import (
    CONSTANTS_SHARE,
    factors_share,
    hidden_digits_db,
    readings,
    rounded_on_the_way,
    rounded_terms,
)
from rfexposure.review.slips import DIPOLE_SLIP, formula_slips, limit_slips, rounded_twice, usual_limits
from rfexposure.rules import RULE_SETS
from rfexposure.units import from_db, to_db
from rfexposure.verdict import Assessment
from rfexposure.working import band_text

_SAFER_IF_LOWER = ("limit", "max_gain")
# More slips than this fit only a figure with too few digits to tell them apart.
_MOST_CAUSES = 2
_MOST_LOST, _MATERIAL_RATIO = 0.1, 0.05
_CONSTANT = "A rounded constant, such as 3.14 or 0.282, explains the difference."
_HIDDEN_DIGITS = "The report's power or gain has more digits than it prints."
_ROUNDED_FACTORS = "Rounding the milliwatts and the numeric gain to two decimals explains the difference."


def cross_check(assessment: Assessment) -> tuple[Comparison, ...]:
    """Compare every figure that the device file lists under `filed`."""
    listed, audit = assessment.device.filed, _Audit(assessment)
    order = sorted(
        range(len(listed)), key=lambda index: (not listed[index].transmitter, STAGES.index(listed[index].figure))
    )
    found = {index: audit.compare(listed[index]) for index in order}
    return tuple(audit.with_swaps(found[index]) for index in range(len(listed)))


class _Audit:
    """Compares a report's figures one by one, and keeps what later ones may follow from."""

    def __init__(self, assessment: Assessment) -> None:
        self._reckoning = Reckoning(assessment)
        self._earlier = Earlier()
        self._borrowed: dict[Filed, list[Band]] = {}

    def compare(self, filed: Filed) -> Comparison:
        comparison = self._compare(filed)
        self._earlier.add(comparison)
        return comparison

    def with_swaps(self, comparison: Comparison) -> Comparison:
        """Say so if a transmitter took its limit from the band of another that took its own from this one's."""
        filed, source = comparison.filed, self._reckoning.source(comparison.filed)
        for other, bands in self._borrowed.items() if source and filed in self._borrowed else ():
            partner = self._reckoning.source(other)
            if (
                source
                and partner
                and source.transmitter.band in bands
                and partner.transmitter.band in self._borrowed[filed]
            ):
                return comparison._replace(cause=f"Its frequency and that of {other.transmitter} were swapped.")
        return comparison

    def _compare(self, filed: Filed) -> Comparison:
        candidates = self._reckoning.figures(filed)
        if not candidates:
            return Comparison(filed, None, False, False, self._reckoning.why_none(filed))
        if exact := next(
            (ours for ours in candidates if _gives(filed, ours.value, 0.0) and not _coarse_limit(filed, ours)), None
        ):
            return _agreement(filed, exact, exact.value, exact.note)
        carried = [(ours, *each) for ours in candidates for each in self._earlier.carried(filed, ours)]
        honest = [
            (ours, value)
            for ours, value, slips in carried
            if not slips and _gives(filed, value, 0.0) and not _understates(ours, value, filed)
        ]
        inherited = [(ours, value, slips) for ours, value, slips in carried if slips]
        if not honest and (found := _best(filed, inherited, candidates, CONSTANTS_SHARE)):
            return _difference(filed, *found)
        for ours, value, reason, slack in self._explanations(filed, candidates, honest):
            if _gives(filed, value, slack) and not _coarse_limit(filed, ours):
                return _agreement(filed, ours, value, f"{ours.note} {reason}".strip())
        # A slip that leaves a figure as it is explains nothing, and one that gives it exactly comes before the rest.
        right = {ours.key: ours.value for ours in candidates}
        tiers = []
        for tier in self._slips(filed, candidates):
            tiers.append([each for each in tier if not math.isclose(each[1], right.get(each[0].key, math.nan))])
            if found := _best(filed, tiers[-1], candidates, 0.0):
                return _difference(filed, *found)
        fitting = (_best(filed, tier, candidates, self._slack(filed) + CONSTANTS_SHARE) for tier in tiers)
        return _difference(filed, *next(filter(None, fitting), (candidates[0], "")))

    def _explanations(
        self, filed: Filed, candidates: Sequence[Ours], honest: Sequence[tuple[Ours, float]]
    ) -> Iterator[tuple[Ours, float, str, float]]:
        """Yield each value that a correct report could print, with the reason and a share by which it may miss."""
        source, rules = self._reckoning.source(filed), RULE_SETS[filed.rules]
        constants, slack = _constants_share(filed), self._slack(filed)
        safely = [(ours, _rounded_safely(filed, ours.value)) for ours in candidates]
        conventions = [(ours, *each) for ours in candidates for each in readings(ours, filed, rules)]
        rounded = [
            (ours, *each)
            for ours in candidates
            for each in (rounded_on_the_way(ours, filed, source) if source else rounded_terms(ours, filed))
        ]
        if filed.figure == "distance":
            yield from ((*each, "", 0.0) for each in safely)
        yield from ((*each, 0.0) for each in conventions)
        yield from (
            (*each, f"It follows from the report's own rounded {'figures' if source else 'terms'}.", 0.0)
            for each in honest
        )
        yield from ((*each, 0.0) for each in rounded)
        yield from ((ours, ours.value, _CONSTANT, constants) for ours in candidates)
        yield from ((ours, ours.value, _HIDDEN_DIGITS, slack * abs(ours.by_power)) for ours in candidates)
        yield from ((*each, slack) for each in conventions)
        yield from ((*each, "It was rounded to the safe side.", 0.0) for each in safely)
        yield from ((*each, constants) for each in rounded)
        for ours in candidates:
            # Both kinds of rounding together can move an ERP as far as the slip of 2.17 dB does. The slip is named.
            if not (filed.figure == "erp" and _gives(filed, ours.scaled(DIPOLE_SLIP), 0.0)):
                sources = [source] if source else [term.check.source for term in ours.terms]
                shares = (
                    _hidden_share(each, filed) + factors_share(each.powers, filed) for each in sources if each.powers
                )
                if slack or ours.terms:
                    yield (
                        ours,
                        ours.value,
                        _ROUNDED_FACTORS,
                        (constants + max(shares, default=0.0)) * abs(ours.by_power),
                    )

    def _slack(self, filed: Filed) -> float:
        """Return the share by which rounded constants and inputs may move a figure."""
        source = self._reckoning.source(filed)
        return _constants_share(filed) + (_hidden_share(source, filed) if source else 0.0)

    def _slips(self, filed: Filed, candidates: Sequence[Ours]) -> Iterator[list[tuple[Ours, float, str]]]:
        """Yield lists of slips with the figure that each gives. A later list is tried only if no earlier one fits."""
        reckoning, rules, source = self._reckoning, RULE_SETS[filed.rules], self._reckoning.source(filed)
        if filed.unit == "in":
            yield [(ours, *rounded_twice(ours)) for ours in candidates]
        yield [
            *((ours, ours.value, cause) for ours, cause in reckoning.with_input_slips(filed)),
            *(
                (ours, *each)
                for ours in candidates
                for each in formula_slips(ours, filed, source, reckoning.cap(filed))
            ),
        ]
        yield [(ours, ours.value, cause) for ours, cause in reckoning.with_other_places(filed)]
        borrowed = [
            (ours, band)
            for ours, band in reckoning.with_other_bands(filed)
            if _gives(filed, ours.value, self._slack(filed))
        ]
        if borrowed:
            self._borrowed[filed] = [band for _, band in borrowed]
        yield [
            (ours, ours.value, f"The limit is from the wrong band: that of {band_text(band)}.")
            for ours, band in borrowed[:1]
        ]
        yield [(ours, *each) for ours in candidates for each in limit_slips(ours, rules)]
        if filed.figure == "limit":
            fitting = ((ours, *each) for ours in candidates for each in usual_limits(ours, rules))
            yield sorted(fitting, key=lambda each: abs(in_unit(each[1], filed.unit) - filed.number))[:1]


def _hidden_share(source: Source, filed: Filed) -> float:
    return from_db(hidden_digits_db(source, filed)) - 1


def _coarse_limit(filed: Filed, ours: Ours) -> bool:
    """Whether a limit on density is too far above ours to be its rounding: 1 mW/cm² for 0.55 is another band's."""
    is_density = filed.figure == "limit" and filed.unit in ("mW/cm2", "W/m2")
    return is_density and filed.number > in_unit(ours.value, filed.unit) * (1 + _MOST_LOST)


def _understates(ours: Ours, value: float, filed: Filed) -> bool:
    """Whether working on from coarsely rounded figures loses much of an exposure that matters."""
    ratio = ours.value if ours.terms else ours.check.ratio if ours.check else 1
    return ratio >= _MATERIAL_RATIO and filed.figure not in _SAFER_IF_LOWER and value < ours.value * (1 - _MOST_LOST)


def _constants_share(filed: Filed) -> float:
    return 0.0 if filed.figure in (*POWER_FIGURES, "limit", "exclusion") else CONSTANTS_SHARE


def _gives(filed: Filed, value: float, slack: float) -> bool:
    """Whether a value, moved by at most a share of itself, rounds to the printed figure."""
    number = in_unit(value, filed.unit)
    room = to_db(1 + slack) if filed.unit.startswith("dB") else abs(number) * slack
    return abs(filed.number - number) <= 10.0**-filed.decimals / 2 * (1 + 1e-9) + room


def _rounded_safely(filed: Filed, value: float) -> float:
    scale, number = 10.0**filed.decimals, in_unit(value, filed.unit)
    if not math.isfinite(number):
        return value
    whole = math.floor(number * scale + 1e-9) if filed.figure in _SAFER_IF_LOWER else math.ceil(number * scale - 1e-9)
    return from_unit(whole / scale, filed.unit)


def _agreement(filed: Filed, ours: Ours, value: float, reason: str) -> Comparison:
    """A coarse distance or gain is one for a manual, which must be rounded to the safe side."""
    number, last_place = in_unit(value, filed.unit), 10.0**-filed.decimals
    unsafe = ""
    if filed.figure == "distance" and not reason and last_place >= in_unit(1, filed.unit) * (1 - 1e-9):
        unsafe = "The distance was rounded down." * (filed.number < number * (1 - CONSTANTS_SHARE))
    elif filed.figure == "max_gain" and filed.decimals == 0:
        unsafe = "The gain was rounded up." * (filed.number > number + to_db(1 + CONSTANTS_SHARE))
    return Comparison(filed, in_unit(ours.value, filed.unit), True, bool(unsafe), unsafe or reason)


def _best(
    filed: Filed, slips: Sequence[tuple[Ours, float, str]], candidates: Sequence[Ours], slack: float
) -> tuple[Ours, str] | None:
    """Return the slips that give the printed figure. With them comes our right figure."""
    fitting = [
        (ours, cause)
        for ours, value, cause in slips
        if _gives(filed, value, slack) and not _coarse_limit(filed, ours._replace(value=value))
    ]
    if not fitting:
        return None
    causes = list(dict.fromkeys(cause for _, cause in fitting))
    right = next((ours for ours in candidates if ours.key == fitting[0][0].key), candidates[0])
    return right, " Or: ".join(causes) if len(causes) <= _MOST_CAUSES else ""


def _difference(filed: Filed, ours: Ours, cause: str) -> Comparison:
    number = in_unit(ours.value, filed.unit)
    unsafe = filed.number > number if filed.figure in _SAFER_IF_LOWER else filed.number < number
    return Comparison(filed, number, False, unsafe, cause)
