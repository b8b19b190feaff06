"""Working a filed figure out again: at the report's own distance, and with each slip put through the calculation."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from rfexposure.device import Band, Filed, Transmitter
from rfexposure.physics import Source
from rfexposure.review.figures import POWER_FIGURES, Ours, device_figures, gain_figures, source_figures
from rfexposure.review.slips import INPUT_SLIPS, NEIGHBOURING_COLUMN
from rfexposure.rules import RULE_SETS
from rfexposure.verdict import Assessment, CapCheck, assess, cap_of
from rfexposure.working import figure

_COLUMN_CM = 0.5
_MOST_BANDS = 60


class Reckoning:
    """Our figures for one device. Each variant of the device is assessed once."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment
        self._device = replace(assessment.device, filed=(), modules=(), remarks=())
        self._sources = {source.key: source for source in assessment.sources}
        self._assessed: dict[tuple[object, ...], Assessment] = {}

    def source(self, filed: Filed) -> Source | None:
        """Return the source that a figure belongs to, unless it is the whole device's."""
        return self._sources.get((filed.transmitter, filed.antenna))

    def figures(self, filed: Filed) -> list[Ours]:
        """List our figures of the kind that is filed, the likeliest first."""
        found = self._worked(filed, self._transmitters(filed), self._at_cm(filed))
        if filed.figure == "max_gain":
            whole = self._assess(filed, self._device.transmitters, self._at_cm(filed))
            found = [*gain_figures(whole.results[0], (filed.transmitter, filed.antenna), "together"), *found]
        return found

    def cap(self, filed: Filed) -> CapCheck | None:
        """Return the cap on a figure's source."""
        source = self.source(filed)
        return source and cap_of(RULE_SETS[filed.rules], self._device, source)

    def why_none(self, filed: Filed) -> str:
        """Say why we have no figure of a kind."""
        if not filed.transmitter:
            return "No sum applies." if filed.figure == "total" else "No distance can be shown."
        alone = self._assess(filed, self._transmitters(filed), self._at_cm(filed))
        step = next((check for check in alone.results[0].checks if check.method.id == "sar-exclusion"), None)
        if filed.figure in POWER_FIGURES:
            return "The transmitter is not calculated."
        if filed.figure in ("exclusion", "limit") and filed.unit == "" and step:
            return f"Step a) was used outside its range; {step.steps[0].clause} applies."
        return "No route that applies gives such a figure."

    def with_input_slips(self, filed: Filed) -> Iterator[tuple[Ours, str]]:
        """Yield each figure as each slip makes it. In a figure of the whole device, every transmitter has the slip."""
        transmitters, at_cm = self._transmitters(filed), self._at_cm(filed)
        for cause, change in INPUT_SLIPS:
            changed = tuple(change(each) or each for each in transmitters)
            if changed != transmitters:
                yield from ((ours, cause) for ours in self._worked(filed, changed, at_cm))

    def with_other_places(self, filed: Filed) -> Iterator[tuple[Ours, str]]:
        """Yield each figure as it is at another frequency of its band, or in a neighbouring column of distances."""
        if not filed.transmitter or filed.figure in POWER_FIGURES:
            return
        (transmitter,), at_cm = self._transmitters(filed), self._at_cm(filed)
        band = transmitter.band
        if band and band.low_mhz < band.high_mhz:
            for frequency_mhz in (*band, (band.low_mhz + band.high_mhz) / 2):
                moved = transmitter._replace(band=Band(frequency_mhz, frequency_mhz))
                cause = f"It was worked at {figure(frequency_mhz)} MHz, which is not the worst frequency of the band."
                yield from ((ours, cause) for ours in self._worked(filed, (moved,), at_cm))
        if self._device.use == "portable" and filed.figure in ("limit", "ratio"):
            own_cm = max(at_cm, transmitter.separation_cm or 0.0, _COLUMN_CM)
            for other_cm in (own_cm + _COLUMN_CM, max(own_cm - _COLUMN_CM, _COLUMN_CM)):
                found = self._worked(filed, (transmitter._replace(separation_cm=None),), other_cm)
                yield from ((ours, NEIGHBOURING_COLUMN) for ours in found)

    def with_other_bands(self, filed: Filed) -> Iterator[tuple[Ours, Band]]:
        """Yield each figure as it is in the band of another of the device's transmitters."""
        if not filed.transmitter or filed.figure in POWER_FIGURES:
            return
        (transmitter,) = self._transmitters(filed)
        bands = dict.fromkeys(each.band for each in self._device.transmitters if each.band != transmitter.band)
        for band in filter(None, islice(bands, _MOST_BANDS)):
            moved = (transmitter._replace(band=band),)
            yield from ((ours, band) for ours in self._worked(filed, moved, self._at_cm(filed)))

    def _transmitters(self, filed: Filed) -> tuple[Transmitter, ...]:
        """A figure that has its own distance is worked there, even for an antenna with a separation of its own."""
        source = self.source(filed)
        chosen = (source.transmitter._replace(antennas=(source.antenna,)),) if source else self._device.transmitters
        return chosen if filed.at_cm is None else tuple(each._replace(separation_cm=None) for each in chosen)

    def _at_cm(self, filed: Filed) -> float:
        checked_at_cm = self._assessment.checked_at_cm
        return filed.at_cm or checked_at_cm.get(filed.tier, checked_at_cm[self._device.tier])

    def _worked(self, filed: Filed, transmitters: tuple[Transmitter, ...], at_cm: float) -> list[Ours]:
        assessment = self._assess(filed, transmitters, at_cm)
        return source_figures(assessment, filed) if filed.transmitter else device_figures(assessment, filed)

    def _assess(self, filed: Filed, transmitters: tuple[Transmitter, ...], at_cm: float) -> Assessment:
        inverse = filed.figure == "max_gain"
        key = (transmitters, filed.rules, filed.tier, at_cm, inverse)
        if key not in self._assessed:
            groups = self._device.simultaneous if len(transmitters) > 1 else ((transmitters[0].radio,),)
            device = replace(
                self._device,
                transmitters=transmitters,
                simultaneous=groups,
                rules=(filed.rules,),
                tier=filed.tier,
                separation_cm=at_cm,
            )
            self._assessed[key] = assess(device, inverse=inverse)
        return self._assessed[key]
