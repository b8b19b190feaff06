"""What a manual's notice says of antennas: a list where an installer has a choice, and otherwise a sentence."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rfdossier.document import Block, Paragraph, Table
from rfexposure.calculator import Radio, Words, antenna_name, chain_gains_dbi, radios_of
from rfexposure.device import Antenna, Band, Device, Transmitter
from rfexposure.parse import DEFAULT_ANTENNA
from rfexposure.verdict import Assessment, cap_of
from rfexposure.working import band_text, decibels_down

_BUILT_IN = re.compile(
    r"\b(built.?in|int[eé]gr\w+|intern\w+|embedded|on.?board|pcb|fpc|trace|printed|chip|ceramic|p?ifa)\b", re.IGNORECASE
)
_MOST_MODES_NAMED = 2


def antenna_blocks(assessment: Assessment, words: Words) -> Iterator[Block]:
    """Yield the approved antennas. Each real antenna stands once, unless its gain or cable differs between modes."""
    device = within_caps(assessment)
    radios = radios_of(device)
    pairs = zip(device.transmitters, assessment.device.transmitters, strict=True)
    if capped := [mode.name for mode, filed in pairs if mode != filed]:
        yield Paragraph(words("notice.capped", names=words.listed(capped)))
    if listed := [radio for radio in radios if device.modular or needs_list(radio)]:
        yield Paragraph(words("module.antennas" if device.modular else "notice.antennas"))
        yield _table(listed, words)
    if not (own := [radio for radio in radios if radio not in listed]):
        return
    if not listed and (device.use == "portable" or not any(radio.gains_dbi() for radio in own)):
        yield Paragraph(words("notice.built-in"))
    elif len(radios) == 1:
        yield Paragraph(words("notice.own-antenna", antenna=_described(own[0], words)))
    else:
        each = (f"{radio.name} ({_described(radio, words)})".removesuffix(" ()") for radio in own)
        yield Paragraph(words("notice.own-antennas", radios=words.listed(each)))


def within_caps(assessment: Assessment) -> Device:
    """Return the device with each gain lowered to what its band's power cap allows in every country."""
    device, allowed_dbi = assessment.device, {}
    for source in assessment.sources:
        checks = (cap_of(result.rules, device, source) for result in assessment.results)
        if over := [check.gain_dbi for check in checks if check and not check.holds and check.gain_dbi is not None]:
            allowed_dbi[source.key] = gain_down(min(over))

    def capped(mode: Transmitter) -> Transmitter:
        gains_dbi = ((each, allowed_dbi.get((mode.name, each.name), each.gain_dbi)) for each in mode.antennas)
        return mode._replace(antennas=tuple(each._replace(gain_dbi=gain_dbi) for each, gain_dbi in gains_dbi))

    return replace(device, transmitters=tuple(map(capped, device.transmitters))) if allowed_dbi else device


def gain_down(gain_dbi: float) -> float:
    """Round a highest gain down, to the figure that is printed."""
    return float(decibels_down(gain_dbi))


def needs_list(radio: Radio) -> bool:
    """Whether there is an antenna or a cable to choose. One antenna with no name, or a built-in one, is no choice."""
    name, *others = radio.antennas
    is_own = name == DEFAULT_ANTENNA or _BUILT_IN.search(name)
    return bool(others) or not is_own or (name == DEFAULT_ANTENNA and any(mode.loss_db for mode in radio.modes))


def _described(radio: Radio, words: Words) -> str:
    parts = [name for name in radio.antennas if name != DEFAULT_ANTENNA]
    if gains_dbi := radio.gains_dbi():
        parts.append(f"{words.span(gains_dbi)} dBi")
    return ", ".join(parts)


def _table(radios: Sequence[Radio], words: Words) -> Table:
    """Radio and antenna share a column, because a fourth would not fit on a phone."""
    rows = [row for radio in radios for name in radio.antennas for row in _rows(radio, name, words)]
    width = 3 if any(mode.loss_db for radio in radios for mode in radio.modes) else 2
    header = [words(f"notice.{column}") for column in ("antenna", "gain", "loss")]
    return Table(header[:width], [row[:width] for row in rows], numeric=frozenset(range(1, width)))


def _rows(radio: Radio, name: str, words: Words) -> Iterator[list[str]]:
    alike: dict[tuple[str, str], list[Transmitter]] = {}
    for mode in radio.modes:
        for antenna in mode.antennas:
            if antenna.name == name:
                gain = _gain(mode, antenna, words)
                alike.setdefault((gain, f"{words.number(mode.loss_db)} dB"), []).append(mode)
    for figures, modes in alike.items():
        count = max(len(mode.chains) for mode in modes)
        antenna_text = f"{count} × {antenna_name(name, words)}" if count else antenna_name(name, words)
        yield [f"{modes_named(radio, modes, words)} · {antenna_text}", *figures]


def _gain(mode: Transmitter, antenna: Antenna, words: Words) -> str:
    """Chains with antennas of different gain each have their own."""
    if antenna.gain_dbi is None:
        return words("notice.as-supplied")
    gains_dbi = chain_gains_dbi(mode, antenna)
    return f"{' / '.join(map(words.number, gains_dbi if len(set(gains_dbi)) > 1 else gains_dbi[:1]))} dBi"


def modes_named(radio: Radio, modes: Sequence[Transmitter], words: Words) -> str:
    """Name many modes by the frequencies that they span, if the radio has no other mode there."""
    if len(modes) == len(radio.modes):
        return radio.name
    bands = [mode.band for mode in modes if mode.band]
    if len(bands) == len(modes) > _MOST_MODES_NAMED:
        span = Band(min(band.low_mhz for band in bands), max(band.high_mhz for band in bands))
        others = (mode.band for mode in radio.modes if mode not in modes)
        if all(band and not band.overlaps(span) for band in others):
            return f"{radio.name}, {words.figures(band_text(span))}"
    return words.listed(mode.name for mode in modes)
