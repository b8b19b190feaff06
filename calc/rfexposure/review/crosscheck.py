"""The figures of an existing report beside ours: whether each agrees, and if not, the slip that gives it."""

import math
from collections.abc import Iterator, Sequence

from rfexposure.device import Band, Filed
from rfexposure.review.agreement import (
    SAFER_IF_LOWER,
    agreement,
    coarse_limit,
    explanations,
    gives,
    slack_share,
    understates,
)
from rfexposure.review.comparison import STAGES, Comparison, Earlier
from rfexposure.review.figures import Ours, in_unit
from rfexposure.review.reckoning import Reckoning
from rfexposure.review.rounding import (
    CONSTANTS_SHARE,
)
from rfexposure.review.slips import formula_slips, limit_slips, rounded_twice, usual_limits
from rfexposure.rules import RULE_SETS
from rfexposure.verdict import Assessment
from rfexposure.working import band_text

# More slips than this fit only a figure with too few digits to tell them apart.
_MOST_CAUSES = 2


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
        candidates, source = self._reckoning.figures(filed), self._reckoning.source(filed)
        if not candidates:
            return Comparison(filed, None, False, False, self._reckoning.why_none(filed))
        if exact := next(
            (ours for ours in candidates if gives(filed, ours.value, 0.0) and not coarse_limit(filed, ours)), None
        ):
            return agreement(filed, exact, exact.value, exact.note)
        carried = [(ours, *each) for ours in candidates for each in self._earlier.carried(filed, ours)]
        honest = [
            (ours, value)
            for ours, value, slips in carried
            if not slips and gives(filed, value, 0.0) and not understates(ours, value, filed)
        ]
        inherited = [(ours, value, slips) for ours, value, slips in carried if slips]
        if not honest and (found := _best(filed, inherited, candidates, CONSTANTS_SHARE)):
            return _difference(filed, *found)
        for ours, value, reason, slack in explanations(filed, source, candidates, honest):
            if gives(filed, value, slack) and not coarse_limit(filed, ours):
                return agreement(filed, ours, value, f"{ours.note} {reason}".strip())
        # A slip that leaves a figure as it is explains nothing, and one that gives it exactly comes before the rest.
        right = {ours.key: ours.value for ours in candidates}
        tiers = []
        for tier in self._slips(filed, candidates):
            tiers.append([each for each in tier if not math.isclose(each[1], right.get(each[0].key, math.nan))])
            if found := _best(filed, tiers[-1], candidates, 0.0):
                return _difference(filed, *found)
        fitting = (_best(filed, tier, candidates, slack_share(filed, source) + CONSTANTS_SHARE) for tier in tiers)
        return _difference(filed, *next(filter(None, fitting), (candidates[0], "")))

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
            if gives(filed, ours.value, slack_share(filed, source))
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


def _best(
    filed: Filed, slips: Sequence[tuple[Ours, float, str]], candidates: Sequence[Ours], slack: float
) -> tuple[Ours, str] | None:
    """Return the slips that give the printed figure. With them comes our right figure."""
    fitting = [
        (ours, cause)
        for ours, value, cause in slips
        if gives(filed, value, slack) and not coarse_limit(filed, ours._replace(value=value))
    ]
    if not fitting:
        return None
    causes = list(dict.fromkeys(cause for _, cause in fitting))
    right = next((ours for ours in candidates if ours.key == fitting[0][0].key), candidates[0])
    return right, " Or: ".join(causes) if len(causes) <= _MOST_CAUSES else ""


def _difference(filed: Filed, ours: Ours, cause: str) -> Comparison:
    number = in_unit(ours.value, filed.unit)
    unsafe = filed.number > number if filed.figure in SAFER_IF_LOWER else filed.number < number
    return Comparison(filed, number, False, unsafe, cause)
