"""A radio as an installer sees it: one antenna, cable and power setting for all of its modes."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.calculator.entries import Entries
from rfexposure.device import Antenna, Device, Power, Transmitter
from rfexposure.units import from_db, parse_field_v_m, parse_gain_dbi, parse_loss_db, parse_power_mw, to_db
from rfexposure.units.numbers import split_number, tidy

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
    def power(self) -> Power | None:
        """The highest stated output, unless the modes state theirs in ways that one entry cannot stand for."""
        powers = [mode.power for mode in self.modes if mode.power]
        alike = len({(power.kind, power.measured_at_cm) for power in powers}) == 1
        return max(powers, key=lambda power: power.level) if alike else None

    def gains_dbi(self, antenna: str | None = None) -> list[float]:
        """List the stated gains over the modes, with one antenna chosen or with any."""
        fitted = (option for mode in self.modes for option in _fitted(mode, antenna))
        return [option.gain_dbi for option in fitted if option.gain_dbi is not None]


class Change(NamedTuple):
    """What the reader entered for a radio. None leaves a value as approved."""

    antenna: str | None = None
    gain_dbi: float | None = None
    loss_db: float | None = None
    level: float | None = None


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
    return Change(antenna, gain_dbi, loss_db, level)


def changed(mode: Transmitter, change: Change) -> Transmitter:
    """Return a mode as installed. A radiated figure moves with gain and loss, since the transmitter stays the same."""
    if mode.power is None or mode.evaluated:
        return mode
    fitted = _fitted(mode, change.antenna)
    antennas = _with_gain(fitted, change)
    loss_db = mode.loss_db if change.loss_db is None else change.loss_db
    level = mode.power.level if change.level is None else change.level
    if mode.power.kind != "power":
        factor = from_db(_peak_dbi(antennas) - _peak_dbi(fitted) + mode.loss_db - loss_db)
        level *= math.sqrt(factor) if mode.power.kind == "field_strength" else factor
    power = mode.power if math.isclose(level, mode.power.level) else mode.power._replace(level=level)
    return mode._replace(antennas=antennas, loss_db=loss_db, power=power)


def excesses(mode: Transmitter, change: Change) -> Iterator[str]:
    """Yield the ways in which a change goes beyond what was assessed. None is offset against another."""
    fitted = _fitted(mode, change.antenna)
    unstated = change.gain_dbi is not None and any(antenna.gain_dbi is None for antenna in fitted)
    if change.antenna == UNLISTED or unstated:
        yield "antenna"
    elif not all(_covered(antenna, fitted) for antenna in _with_gain(fitted, change)):
        yield "gain"
    if change.loss_db is not None and change.loss_db < mode.loss_db - _NOISE_DB:
        yield "loss"
    if mode.power and change.level is not None and to_db(change.level / mode.power.level) > _NOISE_DB:
        yield "power"


def _fitted(mode: Transmitter, name: str | None) -> tuple[Antenna, ...]:
    """A mode that does not list the chosen antenna keeps all of its own, so that the worst still counts."""
    return tuple(antenna for antenna in mode.antennas if antenna.name == name) or mode.antennas


def _with_gain(antennas: tuple[Antenna, ...], change: Change) -> tuple[Antenna, ...]:
    """Set the peak gain; an average moves with it. Nothing is known of an unlisted antenna, so it earns no credit."""
    gain_dbi = change.gain_dbi
    if gain_dbi is None:
        return antennas
    if change.antenna == UNLISTED:
        return (Antenna(UNLISTED, gain_dbi),)
    return tuple(
        antenna._replace(
            gain_dbi=gain_dbi,
            average_gain_dbi=None
            if antenna.average_gain_dbi is None
            else antenna.average_gain_dbi + (gain_dbi - (antenna.gain_dbi or 0.0)),
        )
        for antenna in antennas
    )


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
