"""A radio as an installer sees it: one antenna, cable and power setting for all of its modes."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.calculator.entries import MOST_LOSS_CREDIT_DB, Entries
from rfexposure.device import Antenna, Device, Power, Transmitter
from rfexposure.physics import SMALL_BELOW_MHZ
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
    """The modes of one radio. Those with a laboratory's result or readings cannot be edited."""

    name: str
    modes: tuple[Transmitter, ...]

    @property
    def editable(self) -> bool:
        """Whether every mode is calculated. Otherwise a new antenna would leave a laboratory's result standing."""
        return not any(mode.evaluated or mode.measured for mode in self.modes)

    @property
    def antennas(self) -> list[str]:
        """The names of the approved antennas."""
        return list(dict.fromkeys(antenna.name for mode in self.modes for antenna in mode.antennas))

    @property
    def dishes(self) -> list[Antenna]:
        """The antennas that an installer aims."""
        modes = (mode for mode in self.modes if not _may_be_small(mode))
        return [antenna for mode in modes for antenna in mode.antennas if antenna.diameter_cm is not None]

    @property
    def power(self) -> Power | None:
        """The highest stated output, unless the modes state theirs in ways that one entry cannot stand for."""
        powers = [mode.power for mode in self.modes if mode.power]
        alike = len({(power.kind, power.measured_at_cm) for power in powers}) == 1
        return max(powers, key=lambda power: power.level) if alike else None

    @property
    def chains(self) -> int:
        """The most chains that any mode has."""
        return max(len(mode.chains) or 1 for mode in self.modes)

    @property
    def has_one_power(self) -> bool:
        """Whether every mode and chain has the same output."""
        levels = {mode.power and mode.power.level for mode in self.modes}
        return len(levels) == 1 and not any(chain.power_db for mode in self.modes for chain in mode.chains)

    def modes_without(self, antenna: str | None) -> list[str]:
        """Name the modes that were not assessed with one of the approved antennas."""
        lacking = [mode.name for mode in self.modes if all(option.name != antenna for option in mode.antennas)]
        return lacking if antenna in self.antennas else []

    def gains_dbi(self, antenna: str | None = None) -> list[float]:
        """List the gains of the modes' chains, with one antenna chosen or with any; none unless all are stated."""
        fitted = [(mode, option) for mode in self.modes for option in _fitted(mode, antenna)]
        if not _all_stated([option for _, option in fitted]):
            return []
        return [gain_dbi for mode, option in fitted for gain_dbi in chain_gains_dbi(mode, option)]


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


def chain_gains_dbi(mode: Transmitter, antenna: Antenna) -> list[float]:
    """Return the gain of the real antenna on each chain."""
    return [round((antenna.gain_dbi or 0.0) + chain.gain_db, 9) for chain in mode.chains] or [antenna.gain_dbi or 0.0]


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
    """Return a mode as installed. A radiated figure moves with gain and loss, since the transmitter stays the same.

    A typed gain or power is that of every chain.
    """
    if mode.power is None or mode.evaluated or mode.measured:
        return mode
    fitted = _fitted(mode, change.antenna)
    antennas = _with_gain(mode, change)
    loss_db = mode.loss_db if change.loss_db is None else min(change.loss_db, mode.loss_db + MOST_LOSS_CREDIT_DB)
    level = mode.power.level if change.level is None else change.level
    if mode.power.kind != "power":
        factor = from_db(peak_dbi(antennas) - peak_dbi(fitted) + mode.loss_db - loss_db)
        level *= math.sqrt(factor) if mode.power.kind == "field_strength" else factor
    power = mode.power if math.isclose(level, mode.power.level) else mode.power._replace(level=level)
    chains = tuple(
        chain._replace(
            gain_db=chain.gain_db if change.gain_dbi is None else 0.0,
            power_db=chain.power_db if change.level is None else 0.0,
        )
        for chain in mode.chains
    )
    antennas = tuple(_aimed(antenna, change) for antenna in antennas)
    return mode._replace(antennas=antennas, loss_db=loss_db, power=power, chains=chains)


def deciding(mode: Transmitter) -> Transmitter:
    """Leave out the antennas that cannot decide a result, which keeps an answer within a frame.

    Of those that are only a gain fed with one conducted power, the highest is the worst under every rule.
    """
    if mode.power is None or mode.power.kind != "power" or mode.evaluated:
        return mode
    bare = [antenna for antenna in mode.antennas if _plain(antenna, mode) and antenna.length_cm is None]
    weaker = sorted(bare, key=lambda antenna: antenna.gain_dbi or 0.0, reverse=True)[1:]
    return mode._replace(antennas=tuple(antenna for antenna in mode.antennas if antenna not in weaker))


def takes_any_gain(mode: Transmitter) -> bool:
    """Whether a mode's field follows from its conducted power and any antenna's gain alone."""
    return mode.power is not None and mode.power.kind == "power" and all(_plain(each, mode) for each in mode.antennas)


def excesses(mode: Transmitter, change: Change) -> Iterator[str]:
    """Yield the ways in which a change goes beyond what was assessed. None is offset against another."""
    fitted = _fitted(mode, change.antenna)
    gain_dbi = change.gain_dbi
    if change.antenna == UNLISTED or (gain_dbi is not None and not _may_be_listed(gain_dbi, fitted, mode)):
        yield "antenna"
    elif not all(_covered(antenna, fitted, mode) for antenna in _with_gain(mode, change)) or (
        gain_dbi is not None and gain_dbi > max(min(chain_gains_dbi(mode, each)) for each in fitted) + _NOISE_DB
    ):
        yield "gain"
    if change.loss_db is not None and change.loss_db < mode.loss_db - _NOISE_DB:
        yield "loss"
    weakest_db = min((chain.power_db for chain in mode.chains), default=0.0)
    if mode.power and change.level is not None and to_db(change.level / mode.power.level) > weakest_db + _NOISE_DB:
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


def _with_gain(mode: Transmitter, change: Change) -> tuple[Antenna, ...]:
    """Set the peak gain. Nothing is known of an unlisted antenna, so it earns no credit for rotation or size."""
    antennas, gain_dbi = _fitted(mode, change.antenna), change.gain_dbi
    if gain_dbi is None:
        return antennas
    if change.antenna == UNLISTED:
        return (Antenna(UNLISTED, gain_dbi if _all_stated(antennas) else max(gain_dbi, 0.0)),)
    return tuple(_regained(antenna, mode, gain_dbi) for antenna in antennas)


def _regained(antenna: Antenna, mode: Transmitter, gain_dbi: float) -> Antenna:
    """An average moves with the peak. A lower gain counts only where the model rests on a stated gain alone.

    A shorter rotating array sweeps a wider beam, and a smaller dish, panel or whip has a denser near field, so none is
    safer. A panel with more gain has another size or beamwidth, so it earns no credit for those that were stated.
    """
    rise_db = gain_dbi - (antenna.gain_dbi or 0.0)
    if rise_db <= _NOISE_DB and (antenna.gain_dbi is None or not _plain(antenna, mode)):
        return antenna
    average_dbi = antenna.average_gain_dbi
    average_dbi = None if average_dbi is None else average_dbi + rise_db
    return antenna._replace(gain_dbi=gain_dbi, average_gain_dbi=average_dbi, beamwidth_deg=None)


def _all_stated(antennas: Sequence[Antenna]) -> bool:
    return all(antenna.gain_dbi is not None for antenna in antennas)


def _may_be_listed(gain_dbi: float, approved: Sequence[Antenna], mode: Transmitter) -> bool:
    """Whether a typed gain can be compared with the list. Only a plain antenna's approval extends to lower gains."""
    comparable = (_plain(antenna, mode) or gain_dbi >= (antenna.gain_dbi or 0.0) - _NOISE_DB for antenna in approved)
    return _all_stated(approved) and any(comparable)


def peak_dbi(antennas: Sequence[Antenna]) -> float:
    """Return the highest gain. One that is not stated counts as 0 dBi."""
    return max(antenna.gain_dbi or 0.0 for antenna in antennas)


def _covered(antenna: Antenna, approved: Sequence[Antenna], mode: Transmitter) -> bool:
    """Whether an approved antenna has at least this gain, and is of a kind that the same model describes."""
    return any(
        (antenna.gain_dbi or 0.0) <= (other.gain_dbi or 0.0) + _NOISE_DB
        and (other.name == antenna.name or (_plain(antenna, mode) and _plain(other, mode)))
        for other in approved
    )


def _plain(antenna: Antenna, mode: Transmitter) -> bool:
    """Whether the gain alone decides the field. Where it may be small, an antenna's kind and size choose the model."""
    sized = antenna.diameter_cm or antenna.area_cm2 or antenna.beamwidth_deg
    return not (_may_be_small(mode) or sized or antenna.rotates)


def _may_be_small(mode: Transmitter) -> bool:
    return mode.coil is not None or (mode.band is not None and mode.band.low_mhz < SMALL_BELOW_MHZ)
