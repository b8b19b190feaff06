"""What the manual's notice and the calculator both say, so that they cannot differ."""

from collections.abc import Iterator

from rfexposure.calculator.words import Distance, Words
from rfexposure.device import Cycle, Device, Tier, Transmitter
from rfexposure.parse import DEFAULT_ANTENNA
from rfexposure.physics import HEADROOM_CM, MOBILE_CM, SMALL_BELOW_MHZ, Aperture, Source
from rfexposure.rules import passes
from rfexposure.verdict import Assessment, clear_distance
from rfexposure.working import figure_down


def stated_distance(assessment: Assessment, tier: Tier, words: Words) -> Distance | None:
    """Return the distance that the manual states, if the device passes and one protects the tier."""
    separation = assessment.separations.get(tier)
    if separation is None or not passes(assessment.verdict):
        return None
    return words.distance(separation.stated_cm, portable=assessment.device.use == "portable")


def ground_distance(
    assessment: Assessment, tier: Tier, words: Words, elevation_deg: float | None = None
) -> Distance | None:
    """Return how far from a dish people may stand on level ground, if that is less than along its beam.

    A laboratory's result or a reading says nothing of a place closer than its own, so with one there is no such figure.
    """
    separation = assessment.separations.get(tier)
    if separation is None or not all(source.model for source in assessment.sources):
        return None
    if (clear := clear_distance(assessment, tier, None, elevation_deg)) is None:
        return None
    ground = words.distance(max(clear.result, *(mode.separation_cm or 0.0 for mode in assessment.device.transmitters)))
    return ground if ground.cm < words.distance(separation.stated_cm).cm else None


def is_dish(source: Source) -> bool:
    """Whether a source has a beam. At a long wavelength, a diameter is that of a loop."""
    return isinstance(source.model, Aperture)


def has_only_beams(assessment: Assessment) -> bool:
    """Whether the distance applies along fixed beams, and not all round."""
    return all(is_dish(source) and not source.antenna.rotates for source in assessment.sources)


def hides_its_antennas(device: Device) -> bool:
    """Whether a distance is from the device: the owner of a charger or a reader knows of no antenna.

    A vehicle's radio has readings too, but its antenna is far from it.
    """

    def is_inductive(mode: Transmitter) -> bool:
        unnamed = all(each.name == DEFAULT_ANTENNA and each.gain_dbi is None for each in mode.antennas)
        return bool(mode.coil or (mode.measured and unnamed and mode.band and mode.band.high_mhz < SMALL_BELOW_MHZ))

    return device.tier == "public" and all(map(is_inductive, device.transmitters))


def aims(assessment: Assessment, words: Words) -> Iterator[str]:
    """Yield the heights and elevations on which a distance on the ground rests."""
    for source in assessment.sources:
        dish = source.antenna
        if is_dish(source) and dish.elevation_deg:
            key = "condition.aim" if dish.height_cm else "condition.aim-on-ground"
            height = words.distance(dish.height_cm or 0.0)
            yield words(key, name=source.radio, elevation=words.number(dish.elevation_deg), height=height)


def headroom(words: Words) -> str:
    """Print the height that is kept clear under a beam."""
    return f"{words.number(HEADROOM_CM / 100)} m"


def listed_exceptions(assessment: Assessment, tier: Tier, words: Words) -> str:
    """List the antennas that need more than the tier's distance, each with its own. It is empty if none does."""
    portable = assessment.device.use == "portable"
    own = [
        words("list.for", name=name, distance=words.distance(own_cm, portable=portable))
        for name, own_cm in assessment.kept_farther(tier).items()
    ]
    return words.listed(own) if own else ""


def own_distances(assessment: Assessment, tier: Tier, words: Words) -> Iterator[str]:
    """Yield a sentence for each antenna that needs more than the tier's distance."""
    portable, public = assessment.device.use == "portable", assessment.kept_farther("public")
    for name, own_cm in assessment.kept_farther(tier).items():
        # What is enough for workers must not read as enough for the public.
        whom = "everyone" if name in public and "public" in assessment.separations else "workers"
        yield words(f"statement.own-{whom}", name=name, distance=words.distance(own_cm, portable=portable))


def basis(assessment: Assessment, tier: Tier, words: Words) -> str:
    """Say what sets a fixed or mobile device's distance: a rule set, the maker, or the floor of 20 cm."""
    separation = assessment.separations[tier]
    if separation.stated_cm == separation.computed_cm:
        reason = "rule"
    else:
        reason = "floor" if separation.stated_cm == MOBILE_CM else "declared"
    return words(f"basis.{reason}", limits=words.limits(separation.governed_by))


def antenna_name(name: str, words: Words) -> str:
    """Return an antenna's name, or a description if the device file gives none."""
    return words("antenna.unnamed") if name == DEFAULT_ANTENNA else name


def conditions(assessment: Assessment, tier: Tier, words: Words) -> list[str]:
    """List what must stay true, besides the distance, for the result to hold."""
    device = assessment.device
    found = (*_antennas(assessment, words), *_spacing(device, words), *_on_air(assessment, tier, words))
    return [*dict.fromkeys(found), *_apart(device, words)]


def _apart(device: Device, words: Words) -> Iterator[str]:
    """Say which radios may transmit together, unless all may."""
    radios = dict.fromkeys(transmitter.radio for transmitter in device.transmitters)
    groups = [group for group in device.simultaneous if len(group) > 1]
    if len(radios) > 1 and not groups:
        yield words("condition.apart", radios=", ".join(radios))
    elif groups and all(len(group) < len(radios) for group in groups):
        yield words("condition.only-together", groups=words("list.or").join(map(words.listed, groups)))


def _antennas(assessment: Assessment, words: Words) -> Iterator[str]:
    if any(source.antenna.rotates for source in assessment.sources):
        yield words("condition.rotation")
        if stopped_cm := assessment.stated_stopped_cm:
            yield words("condition.stopped-beam", distance=words.distance(stopped_cm))
    if any(finding.code == "within-swing" for finding in assessment.findings):
        yield words("condition.within-swing")
    for source in assessment.sources:
        yield from (words(f"condition.{key}") for key in (source.model.conditions if source.model else ()))
    if assessment.device.body == "limb":
        yield words("condition.limb")


def _spacing(device: Device, words: Words) -> Iterator[str]:
    if device.antenna_spacing_cm:
        distance = words.distance(device.antenna_spacing_cm, portable=device.use == "portable")
        yield words("condition.spacing", distance=distance)


def _on_air(assessment: Assessment, tier: Tier, words: Words) -> Iterator[str]:
    if not assessment.device.credits_on_air(tier):
        return
    tables = [table for result in assessment.results for table in result.rules.field_limits if table.criterion.averaged]
    for transmitter in assessment.device.transmitters:
        name, band, on_air = transmitter.name, transmitter.band, transmitter.on_air
        if isinstance(on_air, Cycle):
            transmit, pause = (_duration(minutes, words) for minutes in on_air)
            yield words("condition.on-air-cycle", name=name, transmit=transmit, pause=pause)
        elif on_air is not None and on_air < 1 and band:
            windows_min = [level.shortest_min for table in tables if (level := table.lowest(band))]
            if windows_min:
                window = _duration(float(figure_down(min(windows_min), 2)), words)
                yield words("condition.on-air-share", name=name, share=words.number(on_air * 100), window=window)


def _duration(minutes: float, words: Words) -> str:
    in_minutes = minutes >= 1 and round(minutes, 3) == minutes
    return f"{words.number(minutes)} min" if in_minutes else f"{words.number(minutes * 60)} s"
