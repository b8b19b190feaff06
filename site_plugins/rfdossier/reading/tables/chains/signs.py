"""What a row's words show of whether its antennas transmit together."""

import re

from rfdossier.reading.tables.headers.titles import PORT
from rfdossier.reading.tables.remarks import CHAINS, Remarks
from rfdossier.reading.tables.rows.modes import Mode
from rfdossier.reading.tables.rows.notes import ONE_CHAIN_AT_ONCE, SEVERAL_CHAINS
from rfexposure.units import quoted

IF_APART = "If they never transmit together, write SISO in the mode's name."

_SEVERAL_ANTENNAS = re.compile(r"^[2-8] ?[x×*] ?[a-z]|[a-z] [x×*] ?[2-8]$", re.IGNORECASE)
_ONE_CHAIN = re.compile(
    r"11 ?[abg](?![a-z/])|\b(?:bt|ble|bluetooth|edr|gfsk|zigbee|thread|lora|gsm|gprs|w?cdma|umts|nfc)", re.IGNORECASE
)


def words_of(mode: Mode) -> str:
    """All that the row and its heading call it."""
    entries = mode.find("name", "mode", "band", "modulation", "detail", "unknown", "antenna", "remark")
    return " ".join([*(entry.text for entry in entries), mode.part])


def says_together(mode: Mode) -> bool:
    """Whether it says MIMO, CDD or the like."""
    return bool(SEVERAL_CHAINS.search(words_of(mode)))


def counts_antennas(mode: Mode) -> bool:
    """Whether its antenna is given as several, as in `2 x dipole`."""
    return any(_SEVERAL_ANTENNAS.search(entry.text) for entry in mode.find("antenna"))


def says_apart(mode: Mode) -> bool:
    """Whether it says SISO or the like, and nothing to the contrary."""
    return bool(ONE_CHAIN_AT_ONCE.search(words_of(mode))) and not says_together(mode)


def is_noted_together(mode: Mode) -> bool:
    """Whether a note, a title or the sheet's name says that chains transmit together."""
    in_titles = any("mimo" in column.traits for column in mode.columns.values())
    in_notes = any(setting.key in ("together", "each") for setting in mode.settings)
    return in_titles or in_notes or bool(SEVERAL_CHAINS.search(mode.block.sheet.name))


def usually_has_one_chain(mode: Mode) -> bool:
    """Whether its technology is one that seldom has more, such as Bluetooth or 802.11b."""
    return bool(_ONE_CHAIN.search(words_of(mode)))


def without_port(text: str) -> str:
    """A label without its `Ant 1` or `Chain 0`."""
    return " ".join(re.sub(r"\(\s*\)", " ", PORT.sub(" ", text)).split()).strip(" -_,:/")


def remark_apart(mode: Mode, remarks: Remarks) -> None:
    """Say that numbered antennas were not taken as chains."""
    message = f"The antennas of {quoted(mode.texts['name'])} were read as never transmitting together."
    remarks.add(CHAINS, mode.place(), message, "If they do, write MIMO in the mode's name; if not, SISO.", "apart")
