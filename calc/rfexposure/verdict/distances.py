"""The distance at which radios that transmit together meet the field limits."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from rfexposure.device import Device, Tier
from rfexposure.physics import MOBILE_CM, Source, averaged_over, outermost_cm
from rfexposure.routes import Exposure, evaluated_check, exposures_of, shown_from
from rfexposure.rules import Check, Criterion, RuleSet
from rfexposure.working import Step, step

_LABEL = "Distance for the sum"
_PROFILE_INTERVALS = 120


class Contribution(NamedTuple):
    """What one source adds to the field sums of a tier: exposures that fall with distance, or a laboratory result."""

    source: Source
    exposures: tuple[Exposure, ...]
    evaluated: Check | None


class GroupDistance(NamedTuple):
    """Where one group meets one criterion.

    If laboratory results alone use up the limit, no distance is `possible`, and the step leaves them out.
    """

    radios: tuple[str, ...]
    criterion: Criterion
    step: Step
    possible: bool


class _Radio(NamedTuple):
    """The modes of one radio under one criterion: each exposure with its own separation, and the largest result."""

    exposures: list[tuple[Exposure, float]]
    evaluated: float


class CombinedField:
    """The field around a fixed or mobile device, under one rule set and in one tier."""

    def __init__(
        self,
        rules: RuleSet,
        device: Device,
        sources: Sequence[Source],
        tier: Tier,
        *,
        continuous: bool = False,
        stopped: bool = False,
    ) -> None:
        """A `continuous` field, as signs need, takes no credit for on-air time or for an antenna's own separation.

        A `stopped` one takes none for rotation.
        """
        self.tier = tier
        sources = averaged_over(device, sources, partial(rules.window, tier=tier))
        self.read_from_cm: dict[str, float] = {}
        """By radio, the distance from which its readings meet the limits. It is infinite if they do so nowhere."""
        self.contributions = tuple(
            self._readings(rules, device, source)
            if source.transmitter.measured
            else _contribution(rules, device, source, tier, continuous)
            for source in sources
        )
        if stopped:
            self.contributions = tuple(
                part._replace(exposures=tuple(exposure.stopped(part.source) for exposure in part.exposures))
                for part in self.contributions
            )
        self.complete = all(
            part.evaluated or any(each.sufficient for each in part.exposures) for part in self.contributions
        )
        self._clause = rules.field_sum.clause
        self._sums: list[tuple[tuple[str, ...], Criterion, list[_Radio]]] = []
        for criterion in (table.criterion for table in rules.limits[tier]):
            radios = self._radios(criterion, continuous)
            for group in device.simultaneous:
                if members := [radios[name] for name in group if name in radios]:
                    self._sums.append((group, criterion, members))

    def distances(self, multiple: float = 1) -> tuple[GroupDistance, ...]:
        """Find where each group falls to `multiple` times the limit, under each criterion."""
        return tuple(
            self._no_closer_than_readings(GroupDistance(group, criterion, *self._solve(radios, criterion, multiple)))
            for group, criterion, radios in self._sums
        )

    def _readings(self, rules: RuleSet, device: Device, source: Source) -> Contribution:
        """Take a source's readings as one laboratory result, with the worst term under each criterion."""
        from_cm, checks = shown_from(rules, device, source, self.tier)
        if from_cm > (source.transmitter.separation_cm or 0.0):
            self.read_from_cm[source.radio] = max(from_cm, self.read_from_cm.get(source.radio, 0.0))
        terms = dict(sorted((item for check in checks for item in check.terms.items()), key=lambda item: item[1]))
        return Contribution(source, (), checks[0]._replace(terms=terms) if checks else None)

    def _no_closer_than_readings(self, found: GroupDistance) -> GroupDistance:
        from_cm = max((self.read_from_cm.get(radio, 0.0) for radio in found.radios), default=0.0)
        if not found.step.result < from_cm < math.inf:
            return found
        return found._replace(step=step(_LABEL, "d_sum = the distance of the readings", from_cm, "cm", self._clause))

    def ratio(self, distance_cm: float) -> float:
        """Return the highest sum of any group and criterion at a distance, as a power ratio."""
        totals = (_total(radios, distance_cm) ** (2 if criterion.linear else 1) for _, criterion, radios in self._sums)
        return max(totals, default=0.0)

    def profile(self, near_cm: float, far_cm: float) -> list[tuple[float, float]]:
        """Sample `ratio` evenly on a logarithmic scale. An inverse-square law is a straight line there."""
        curved = any(
            any(not each.model.inverse_square for each in exposures) or evaluated or source.transmitter.separation_cm
            for source, exposures, evaluated in self.contributions
        )
        intervals = _PROFILE_INTERVALS if curved else 1
        distances_cm = (near_cm * math.pow(far_cm / near_cm, index / intervals) for index in range(intervals + 1))
        return [(distance_cm, self.ratio(distance_cm)) for distance_cm in distances_cm]

    def _radios(self, criterion: Criterion, continuous: bool) -> dict[str, _Radio]:
        radios: dict[str, _Radio] = {}
        for source, exposures, evaluated in self.contributions:
            own_cm = 0.0 if continuous else source.transmitter.separation_cm or 0.0
            falling = [(exposure, own_cm) for exposure in exposures if exposure.criterion is criterion]
            constant = evaluated.terms.get(criterion.id) if evaluated else None
            if falling or constant is not None:
                radio = radios.get(source.radio) or _Radio([], 0.0)
                radio.exposures.extend(falling)
                radios[source.radio] = _Radio(radio.exposures, max(radio.evaluated, constant or 0.0))
        return radios

    def _solve(self, radios: list[_Radio], criterion: Criterion, multiple: float) -> tuple[Step, bool]:
        constant = sum(radio.evaluated for radio in radios)
        if not any(radio.exposures for radio in radios):
            return step(
                _LABEL, "d_sum = 0, as no term depends on distance", 0.0, "cm", self._clause
            ), constant <= multiple
        if constant >= multiple:
            calculated = [_Radio(radio.exposures, 0.0) for radio in radios if radio.exposures]
            return self._solve(calculated, criterion, multiple)[0], False
        alone = len(radios) == 1 and multiple == 1
        if any(radio.exposures and radio.evaluated for radio in radios) or any(
            own_cm or not (exposure.model.inverse_square or alone)
            for radio in radios
            for exposure, own_cm in radio.exposures
        ):
            return step(
                _LABEL,
                "d_sum = where the sum meets the limit, by search",
                outermost_cm(lambda distance_cm: _total(radios, distance_cm) > multiple),
                "cm",
                self._clause,
            ), True
        alone_cm = (
            max(exposure.distance().result for exposure, _ in radio.exposures) for radio in radios if radio.exposures
        )
        inputs = {f"d_{number}": each_cm for number, each_cm in enumerate(alone_cm, 1)}
        power, square = (1, "") if criterion.linear else (2, "²")
        total = sum(each_cm**power for each_cm in inputs.values()) / (multiple - constant)
        text = " + ".join(f"{{{name}}}{square}" for name in inputs)
        if constant or multiple != 1:
            text, inputs = f"({text}) / ({multiple:g} − {{R_lab}})", inputs | {"R_lab": constant}
        equation = f"d_sum = {text}" if criterion.linear else f"d_sum = √({text})"
        return step(
            _LABEL, equation, total if criterion.linear else math.sqrt(total), "cm", self._clause, **inputs
        ), True


def _contribution(rules: RuleSet, device: Device, source: Source, tier: Tier, continuous: bool) -> Contribution:
    result = source.transmitter.evaluated
    if result is None:
        return Contribution(source, exposures_of(rules, device, source, tier, continuous=continuous), None)
    distance_cm = source.distance_cm(device.separation_cm or MOBILE_CM)
    check = evaluated_check(rules, device, source, result, tier, distance_cm, near=False)
    return Contribution(source, (), check if isinstance(check, Check) else None)


def _total(radios: list[_Radio], distance_cm: float) -> float:
    return sum(
        max((radio.evaluated, *(exposure.term(max(distance_cm, own_cm)) for exposure, own_cm in radio.exposures)))
        for radio in radios
    )
