"""What a manual's notice says of antennas: a list where an installer has a choice, and otherwise a sentence."""

import re
from collections.abc import Iterator, Sequence

from rfdossier.document import Block, Paragraph, Table
from rfexposure.calculator import Radio, Words, antenna_name, radios_of
from rfexposure.device import Band, Device, Transmitter
from rfexposure.parse import DEFAULT_ANTENNA
from rfexposure.working import band_text

_BUILT_IN = re.compile(
    r"\b(built.?in|int[eé]gr\w+|intern\w+|embedded|on.?board|pcb|fpc|trace|printed|chip|ceramic|p?ifa)\b", re.IGNORECASE
)
_MOST_MODES_NAMED = 2


def antenna_blocks(device: Device, words: Words) -> Iterator[Block]:
    """Yield the approved antennas. Each real antenna stands once, unless its gain or cable differs between modes."""
    radios = radios_of(device)
    if listed := [radio for radio in radios if needs_list(radio)]:
        yield Paragraph(words("notice.antennas"))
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
                stated = antenna.gain_dbi
                gain = words("notice.as-supplied") if stated is None else f"{words.number(stated)} dBi"
                alike.setdefault((gain, f"{words.number(mode.loss_db)} dB"), []).append(mode)
    for figures, modes in alike.items():
        yield [f"{_modes_named(radio, modes, words)} · {antenna_name(name, words)}", *figures]


def _modes_named(radio: Radio, modes: Sequence[Transmitter], words: Words) -> str:
    """Name many modes by the frequencies that they span, if the radio has no other mode there."""
    if len(modes) == len(radio.modes):
        return radio.name
    bands = [mode.band for mode in modes if mode.band]
    if len(bands) == len(modes) > _MOST_MODES_NAMED:
        span = Band(min(band.low_mhz for band in bands), max(band.high_mhz for band in bands))
        others = (mode.band for mode in radio.modes if mode not in modes)
        if all(band and (band.high_mhz < span.low_mhz or span.high_mhz < band.low_mhz) for band in others):
            return f"{radio.name}, {words.figures(band_text(span))}"
    return words.listed(mode.name for mode in modes)
