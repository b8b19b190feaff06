"""A radio as an installer sees it: one antenna, cable and power setting for all of its modes."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.calculator.entries import MOST_LOSS_CREDIT_DB, Entries
from rfexposure.device import Antenna, Device, Power, Transmitter
from rfexposure.routes import SMALL_ANTENNA_DBI
from rfexposure.units import (
    from_db,
    parse_elevation_deg,
    parse_field_v_m,
    parse_gain_dbi,
    parse_length_cm,
    parse_loss_db,
    parse_power_mw,
    split_number,
    tidy,
    to_db,
)

# No antenna's name starts with a space.
UNLISTED = " unlisted"
_NOISE_DB = 1e-9


class Radio(NamedTuple):
    """The modes of one radio. Those with a laboratory's result cannot be edited."""

    name: str
    modes: tuple[Transmitter, ...]

    @property
    def editable(self) -> bool:
        """Whether every mode is calculated. Otherwise a new antenna would leave a laboratory's result standing."""
        return not any(mode.evaluated for mode in self.modes)

    @property
    def antennas(self) -> list[str]:
        """The names of the approved antennas."""
        return list(dict.fromkeys(antenna.name for mode in self.modes for antenna in mode.antennas))

    @property
    def dishes(self) -> list[Antenna]:
        """The antennas that an installer aims."""
        return [antenna for mode in self.modes for antenna in mode.antennas if antenna.diameter_cm is not None]

    @property
    def power(self) -> Power | None:
        """The highest stated output, unless the modes state theirs in ways that one entry cannot stand for."""
        powers = [mode.power for mode in self.modes if mode.power]
        alike = len({(power.kind, power.measured_at_cm) for power in powers}) == 1
        return max(powers, key=lambda power: power.level) if alike else None

    def modes_without(self, antenna: str | None) -> list[str]:
        """Name the modes that were not assessed with one of the approved antennas."""
        lacking = [mode.name for mode in self.modes if all(option.name != antenna for option in mode.antennas)]
        return lacking if antenna in self.antennas else []

    def gains_dbi(self, antenna: str | None = None) -> list[float]:
        """List the gains over the modes, with one antenna chosen or with any; none unless all are stated."""
        gains_dbi = [option.gain_dbi for mode in self.modes for option in _fitted(mode, antenna)]
        stated_dbi = [gain_dbi for gain_dbi in gains_dbi if gain_dbi is not None]
        return stated_dbi if stated_dbi == gains_dbi else []


class Change(NamedTuple):
    """What the reader entered for a radio. None leaves a value as approved."""

    antenna: str | None = None
    gain_dbi: float | None = None
    loss_db: float | None = None
    level: float | None = None
    height_cm: float | None = None
    elevation_deg: float | None = None


def radios_of(device: Device) -> list[Radio]:
    """Group a device's transmitters by radio."""
    modes: dict[str, list[Transmitter]] = {}
    for transmitter in device.transmitters:
        modes.setdefault(transmitter.radio, []).append(transmitter)
    return [Radio(name, tuple(members)) for name, members in modes.items()]


def typed_power(power: Power) -> tuple[float, str]:
    """Split an output into the number and the unit that the engineer typed."""
    number, unit = split_number(tidy(power.typed), "")
    return number.times(), unit


def read_change(radio: Radio, entries: Entries) -> Change:
    """Read one radio's controls."""
    if not radio.editable:
        return Change()
    antenna = entries.choice("antenna", (*radio.antennas, UNLISTED))
    if antenna == UNLISTED and not entries.text("gain"):
        entries.refuse("gain", "needs-gain")
    level = None
    if power := radio.power:
        parse = parse_field_v_m if power.kind == "field_strength" else parse_power_mw
        level = entries.quantity("power", typed_power(power)[1], parse)
    gain_dbi, loss_db = entries.quantity("gain", "dBi", parse_gain_dbi), entries.quantity("loss", "dB", parse_loss_db)
    height_cm = entries.quantity("height", "m", parse_length_cm)
    entries.ask_unit_if_doubtful("height")
    return Change(
        antenna, gain_dbi, loss_db, level, height_cm, entries.quantity("elevation", "deg", parse_elevation_deg)
    )


def moves_radiated(mode: Transmitter, change: Change) -> bool:
    """Whether a typed gain or loss changes a radiated figure, which then differs from the one in its field."""
    return changed(mode, change).power != changed(mode, Change(change.antenna, level=change.level)).power


def loss_is_cut(mode: Transmitter, change: Change) -> bool:
    """Whether a typed loss is more than is credited."""
    return (change.loss_db or 0.0) > mode.loss_db + MOST_LOSS_CREDIT_DB + _NOISE_DB


def changed(mode: Transmitter, change: Change) -> Transmitter:
    """Return a mode as installed. A radiated figure moves with gain and loss, since the transmitter stays the same."""
    if mode.power is None or mode.evaluated:
        return mode
    fitted = _fitted(mode, change.antenna)
    antennas = _with_gain(fitted, change)
    loss_db = mode.loss_db if change.loss_db is None else min(change.loss_db, mode.loss_db + MOST_LOSS_CREDIT_DB)
    level = mode.power.level if change.level is None else change.level
    if mode.power.kind != "power":
        factor = from_db(_peak_dbi(antennas) - _peak_dbi(fitted) + mode.loss_db - loss_db)
        level *= math.sqrt(factor) if mode.power.kind == "field_strength" else factor
    power = mode.power if math.isclose(level, mode.power.level) else mode.power._replace(level=level)
    return mode._replace(antennas=tuple(_aimed(antenna, change) for antenna in antennas), loss_db=loss_db, power=power)


def deciding(mode: Transmitter) -> Transmitter:
    """Leave out the antennas that cannot decide a result, which keeps an answer within a frame.

    Of those that are only a gain fed with one conducted power, the highest is the worst under every rule, unless one
    is so small that it may be a loop.
    """
    if mode.power is None or mode.power.kind != "power" or mode.evaluated:
        return mode
    bare = [
        antenna
        for antenna in mode.antennas
        if _plain(antenna) and antenna.length_cm is None and (antenna.gain_dbi or 0.0) >= SMALL_ANTENNA_DBI
    ]
    weaker = sorted(bare, key=lambda antenna: antenna.gain_dbi or 0.0, reverse=True)[1:]
    return mode._replace(antennas=tuple(antenna for antenna in mode.antennas if antenna not in weaker))


def excesses(mode: Transmitter, change: Change) -> Iterator[str]:
    """Yield the ways in which a change goes beyond what was assessed. None is offset against another."""
    fitted = _fitted(mode, change.antenna)
    gain_dbi = change.gain_dbi
    if change.antenna == UNLISTED or (gain_dbi is not None and not _may_be_listed(gain_dbi, fitted)):
        yield "antenna"
    elif not all(_covered(antenna, fitted) for antenna in _with_gain(fitted, change)):
        yield "gain"
    if change.loss_db is not None and change.loss_db < mode.loss_db - _NOISE_DB:
        yield "loss"
    if mode.power and change.level is not None and to_db(change.level / mode.power.level) > _NOISE_DB:
        yield "power"
    if change.elevation_deg is not None and any(change.elevation_deg < (each.elevation_deg or 0) for each in fitted):
        yield "elevation"


def _fitted(mode: Transmitter, name: str | None) -> tuple[Antenna, ...]:
    """A mode that does not list the chosen antenna keeps all of its own, so that the worst still counts."""
    return tuple(antenna for antenna in mode.antennas if antenna.name == name) or mode.antennas


def _aimed(antenna: Antenna, change: Change) -> Antenna:
    if antenna.diameter_cm is None:
        return antenna
    elevation_deg = antenna.elevation_deg if change.elevation_deg is None else change.elevation_deg
    return antenna._replace(height_cm=change.height_cm or antenna.height_cm, elevation_deg=elevation_deg)


def _with_gain(antennas: tuple[Antenna, ...], change: Change) -> tuple[Antenna, ...]:
    """Set the peak gain. Nothing is known of an unlisted antenna, so it earns no credit for rotation or size."""
    gain_dbi = change.gain_dbi
    if gain_dbi is None:
        return antennas
    if change.antenna == UNLISTED:
        return (Antenna(UNLISTED, gain_dbi if _all_stated(antennas) else max(gain_dbi, 0.0)),)
    return tuple(_regained(antenna, gain_dbi) for antenna in antennas)


def _regained(antenna: Antenna, gain_dbi: float) -> Antenna:
    """An average moves with the peak. A lower gain counts only where the model rests on a stated gain alone.

    A shorter rotating array sweeps a wider beam, and a smaller dish has a denser near field, so neither is safer.
    """
    rise_db = gain_dbi - (antenna.gain_dbi or 0.0)
    if rise_db <= _NOISE_DB and (antenna.gain_dbi is None or not _plain(antenna)):
        return antenna
    average_dbi = antenna.average_gain_dbi
    return antenna._replace(gain_dbi=gain_dbi, average_gain_dbi=None if average_dbi is None else average_dbi + rise_db)


def _all_stated(antennas: Sequence[Antenna]) -> bool:
    return all(antenna.gain_dbi is not None for antenna in antennas)


def _may_be_listed(gain_dbi: float, approved: Sequence[Antenna]) -> bool:
    """Whether a typed gain can be compared with the list. Only a plain antenna's approval extends to lower gains."""
    comparable = (_plain(antenna) or gain_dbi >= (antenna.gain_dbi or 0.0) - _NOISE_DB for antenna in approved)
    return _all_stated(approved) and any(comparable)


def _peak_dbi(antennas: Sequence[Antenna]) -> float:
    return max(antenna.gain_dbi or 0.0 for antenna in antennas)


def _covered(antenna: Antenna, approved: Sequence[Antenna]) -> bool:
    """Whether an approved antenna has at least this gain, and is of a kind that the same model describes."""
    return any(
        (antenna.gain_dbi or 0.0) <= (other.gain_dbi or 0.0) + _NOISE_DB
        and (other.name == antenna.name or (_plain(antenna) and _plain(other)))
        for other in approved
    )


def _plain(antenna: Antenna) -> bool:
    return not antenna.rotates and antenna.diameter_cm is None and antenna.area_cm2 is None
