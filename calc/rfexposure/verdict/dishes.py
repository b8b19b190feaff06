"""The radiation-hazard study of a dish: each region against both tiers' limits, and where people may stand."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rfexposure.device import TIERS, Antenna, Tier
from rfexposure.physics import CLEARANCE, HEADROOM_CM, Aperture, Source, UnderBeam, dish_regions
from rfexposure.routes import Exposure
from rfexposure.verdict.assessment import Assessment, RuleAssessment
from rfexposure.verdict.distances import CombinedField
from rfexposure.verdict.distant import floor_cm
from rfexposure.working import Citation, Step, settle, step

_USUAL_ELEVATIONS_DEG = (5.0, 10.0, 20.0, 30.0, 45.0)


class RegionRow(NamedTuple):
    """One region in both tiers. `density` and `ratio` are empty for a region that is not assessed."""

    id: str
    title: str
    from_cm: float | None
    to_cm: float | None
    density: Mapping[Tier, Step]
    ratio: Mapping[Tier, float]
    citation: Citation

    @property
    def assessed(self) -> bool:
        """Whether the device file gives what the region's formula needs."""
        return bool(self.density)

    def holds(self, tier: Tier) -> bool:
        """Whether the region is shown to be within a tier's limit."""
        return self.assessed and self.ratio[tier] <= 1


class Clearance(NamedTuple):
    """How far from the dish people may stand at one elevation, with all radios on. A tier may have no distance."""

    elevation_deg: float
    distance: Mapping[Tier, Step]


class DishStudy(NamedTuple):
    """One dish under one rule set. If its height is not stated, `height_cm` is that of a dish resting on the ground."""

    source: Source
    limits_mw_cm2: Mapping[Tier, float]
    rows: tuple[RegionRow, ...]
    clearances: tuple[Clearance, ...]
    height_cm: float
    height_is_stated: bool
    headroom_cm: float
    citations: tuple[Citation, ...]


def dish_studies(assessment: Assessment, result: RuleAssessment) -> tuple[DishStudy, ...]:
    """Study each dish of a fixed or mobile device that the rule set's field limits cover."""
    if not result.fields:
        return ()
    studies = []
    for index, (source, covered, _) in enumerate(result.fields["public"].contributions):
        if covered and isinstance(source.model, Aperture):
            exposures = {tier: _strictest(result.fields[tier].contributions[index].exposures) for tier in TIERS}
            rows = tuple(_rows(source.model, exposures))
            studies.append(
                DishStudy(
                    source=source,
                    limits_mw_cm2={tier: exposure.level.density_mw_cm2 for tier, exposure in exposures.items()},
                    rows=rows,
                    clearances=tuple(_clearances(assessment, result, source)),
                    height_cm=_height_cm(source.antenna),
                    height_is_stated=source.antenna.height_cm is not None,
                    headroom_cm=HEADROOM_CM,
                    citations=(*dict.fromkeys(row.citation for row in rows if row.assessed), CLEARANCE.used()),
                )
            )
    return tuple(studies)


def clear_distance(
    assessment: Assessment, tier: Tier, height_cm: float | None = None, elevation_deg: float | None = None
) -> Step | None:
    """Work out how far from the dishes people may stand on level ground, under every rule set and with all radios on.

    A height or elevation that is given replaces each dish's own. The result is none without a dish that has an
    elevation, or where no distance can be shown to protect the tier.
    """
    sources = [_aimed(source, height_cm, elevation_deg) for source in assessment.sources]
    if not any(isinstance(source.model, UnderBeam) for source in sources):
        return None
    steps = [line for result in assessment.results if (line := _distance(assessment, result, sources, tier))]
    return max(steps, key=lambda line: line.result) if len(steps) == len(assessment.results) else None


def _strictest(exposures: tuple[Exposure, ...]) -> Exposure:
    return max(exposures, key=lambda exposure: exposure.drive.feed_mw / exposure.level.density_mw_cm2)


def _rows(model: Aperture, exposures: Mapping[Tier, Exposure]) -> Iterator[RegionRow]:
    for by_tier in zip(*(dish_regions(model, exposures[tier].drive) for tier in TIERS), strict=True):
        region = by_tier[0]
        density = {tier: each.density for tier, each in zip(TIERS, by_tier, strict=True) if each.density}
        yield RegionRow(
            id=region.id,
            title=region.title,
            from_cm=region.from_cm,
            to_cm=region.to_cm,
            density=density,
            ratio={tier: settle(line.result / exposures[tier].level.density_mw_cm2) for tier, line in density.items()},
            citation=region.citation,
        )


def _clearances(assessment: Assessment, result: RuleAssessment, dish: Source) -> Iterator[Clearance]:
    """Raise this dish from its lowest elevation. Every mode that feeds it follows; another dish keeps its own aim."""
    lowest_deg = dish.antenna.elevation_deg
    stated = [] if lowest_deg is None else [lowest_deg]
    for elevation_deg in (*stated, *(each for each in _USUAL_ELEVATIONS_DEG if each > (lowest_deg or 0))):
        sources = [
            _aimed(source, None, elevation_deg if _same_dish(source.antenna, dish.antenna) else None)
            for source in assessment.sources
        ]
        found = {tier: line for tier in TIERS if (line := _distance(assessment, result, sources, tier))}
        yield Clearance(elevation_deg, found)


def _same_dish(one: Antenna, other: Antenna) -> bool:
    """A dish's gain and efficiency differ from band to band."""
    return (one.name, one.diameter_cm, one.elevation_deg) == (other.name, other.diameter_cm, other.elevation_deg)


def _height_cm(antenna: Antenna) -> float:
    return (antenna.diameter_cm or 0.0) / 2 if antenna.height_cm is None else antenna.height_cm


def _aimed(source: Source, height_cm: float | None, elevation_deg: float | None) -> Source:
    """Give a dish the model of its field at head height. Without an elevation it keeps that of its axis."""
    height_cm = _height_cm(source.antenna) if height_cm is None else height_cm
    elevation_deg = source.antenna.elevation_deg if elevation_deg is None else elevation_deg
    if not isinstance(source.model, Aperture) or elevation_deg is None:
        return source
    return source._replace(model=UnderBeam(source.model, height_cm, elevation_deg))


def _distance(assessment: Assessment, result: RuleAssessment, sources: list[Source], tier: Tier) -> Step | None:
    """Find where the sums meet the limits. The step is a source's own where that source alone sets the distance."""
    if not result.fields or result.computed_cm[tier] is None:
        return None
    field = CombinedField(result.rules, assessment.device, sources, tier)
    alone = [exposure.distance() for part in field.contributions for exposure in part.exposures]
    least_cm = floor_cm(assessment.device)
    floor = step("Least distance of a fixed or mobile device", f"d_min = {least_cm:g}", least_cm, "cm")
    farthest = max((floor, *(each.step for each in field.distances())), key=lambda line: line.result)
    return next((line for line in alone if settle(line.result / farthest.result) == 1), farthest)
