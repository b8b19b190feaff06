"""In what a set-up goes beyond the approved one. A margin in one entry never offsets an excess in another."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.calculator.radios import Change, Radio, excesses, peak_dbi, takes_any_gain
from rfexposure.calculator.words import Words
from rfexposure.rules import passes
from rfexposure.verdict import Assessment, cap_of


class Approval(NamedTuple):
    """`beyond` has a sentence for each excess. The modes in `uncapped` have a gain that is held to exposure alone."""

    beyond: Sequence[str] = ()
    uncapped: Sequence[str] = ()


def approval_of(
    filed: Assessment, radios: Sequence[tuple[Radio, Change]], with_gains: Assessment | None, words: Words
) -> Approval:
    """Compare the entries with the filed device.

    A module's manual allows more gain than was filed, and that of a device over a power cap less. `with_gains` is then
    the device with only its antennas changed.
    """
    free = filed.device.modular and with_gains is not None and _as_good_as(with_gains, filed, words)
    capped = _gains_over_caps(with_gains) if with_gains else set()
    beyond = [] if passes(filed.verdict) else [words("beyond.device")]
    raised = set()
    for radio, change in radios:
        modes: dict[str, list[str]] = {}
        for mode in radio.modes:
            for kind in dict.fromkeys([*excesses(mode, change), *["gain"] * (mode.name in capped)]):
                if not (free and kind in ("antenna", "gain") and takes_any_gain(mode)):
                    modes.setdefault(kind, []).append(mode.name)
                elif kind == "gain" or (change.gain_dbi or 0.0) > peak_dbi(mode.antennas):
                    raised.add(mode.name)
        for kind, names in modes.items():
            beyond.append(
                words(f"beyond.{kind}", name=radio.name if len(names) == len(radio.modes) else words.listed(names))
            )
    return Approval(beyond, _uncapped(with_gains, raised) if with_gains else ())


def over_caps(assessment: Assessment, words: Words) -> Iterator[str]:
    """Name, for each country, the modes that are over their band's power cap."""
    for result in assessment.results:
        checks = ((source, cap_of(result.rules, assessment.device, source)) for source in assessment.sources)
        if names := [source.transmitter.name for source, check in checks if check and not check.holds]:
            yield words("beyond.cap", name=words.listed(names), region=words.names(result.rules).region)


def _gains_over_caps(assessment: Assessment) -> set[str]:
    return {
        source.transmitter.name
        for result in assessment.results
        for source in assessment.sources
        if (check := cap_of(result.rules, assessment.device, source)) and not check.holds and check.gain_dbi is not None
    }


def _as_good_as(module: Assessment, filed: Assessment, words: Words) -> bool:
    tier = filed.device.tier
    if not (passes(module.verdict) and tier in module.separations and tier in filed.separations):
        return False
    needed, promised = (words.distance(each.separations[tier].stated_cm) for each in (module, filed))
    return needed.cm <= promised.cm and not any(over_caps(module, words))


def _uncapped(module: Assessment, names: set[str]) -> list[str]:
    sources = (source for source in module.sources if source.transmitter.name in names)
    return [
        source.transmitter.name
        for source in sources
        if not all(cap_of(result.rules, module.device, source) for result in module.results)
    ]
