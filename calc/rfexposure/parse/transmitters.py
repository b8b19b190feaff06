"""Transmitters and antennas from their entries, with the checks that span several keys."""

import math
from collections.abc import Iterable

from rfexposure.device import Antenna, Coil, Cycle, EvaluatedAs, Power, Pulse, Transmitter
from rfexposure.parse.keys import ANTENNA_FIGURES, POWER_KINDS
from rfexposure.parse.problems import KeyPath, Problems
from rfexposure.parse.shapes import Entries, usable
from rfexposure.units import quoted

DEFAULT_ANTENNA = "Antenna"

_EVALUATED_AS = {"W/kg": ("peak", "whole-body"), "mW/cm2": ("incident", "absorbed")}
# A train that exactly fills its period may come out one rounding above 1.
_FULL_DUTY = 1 + 1e-12


def build_transmitter(entries: Entries, path: KeyPath, problems: Problems) -> Transmitter:
    """The transmitter. Where a problem is recorded it is incomplete, and good only for further checks."""
    name = entries.get("name") or ""
    evaluated = entries.get("evaluated")
    if "frequency" not in entries and ("evaluated" not in entries or (evaluated and evaluated.unit == "mW/cm2")):
        remedy = "Add it, as in 'frequency: 2402-2480 MHz'."
        problems.add((*path, "frequency"), "missing-key", "'frequency' is missing.", remedy)
    on_air, coil = entries.get("on_air"), entries.get("coil")
    return Transmitter(
        name=name,
        radio=entries.get("radio", name) or "",
        band=entries.get("frequency"),
        power=_power(entries, path, problems),
        antennas=_antennas(entries, path, problems),
        pulse=_pulse(entries, path, problems),
        on_air=Cycle(on_air["transmit"], on_air["receive"]) if isinstance(on_air, dict) else on_air,
        separation_cm=entries.get("separation"),
        evaluated=evaluated,
        evaluated_as=_evaluated_as(entries, path, problems),
        coil=Coil(coil["turns"], coil["current"], coil["size"], coil["shape"]) if coil else None,
        **usable(entries, tolerance="tolerance", duty_cycle="duty_cycle", loss_db="loss", source="source"),
        **usable(entries, modulation="modulation"),
    )


def refuse_repeats(names: Iterable[tuple[KeyPath, str | None]], what: str, remedy: str, problems: Problems) -> None:
    """Record each name that repeats an earlier one, in any letter case."""
    seen = set()
    for path, name in names:
        if not name:
            continue
        if name.casefold() in seen:
            problems.add(path, "duplicate", f"The {what} {quoted(name)} is given twice.", remedy)
        seen.add(name.casefold())


def _power(entries: Entries, path: KeyPath, problems: Problems) -> Power | None:
    kinds = [kind for kind in POWER_KINDS if kind in entries]
    if not kinds and "evaluated" not in entries:
        remedy = "Add one of power, eirp, erp or field_strength, or a laboratory's result as evaluated."
        problems.add((*path, "power"), "missing-key", "The transmitter has no power.", remedy)
    for kind in kinds[1:]:
        _conflict(kinds[0], kind, path, problems)
    _needs("field_strength", "measured_at", "measured_at: 3 m", entries, path, problems)
    _needs("measured_at", "field_strength", "field_strength: 62.5 dBuV/m", entries, path, problems)
    if not kinds or entries[kinds[0]] is None:
        return None
    level, typed = entries[kinds[0]]
    return Power(kinds[0], level, typed, entries.get("measured_at"))


def _evaluated_as(entries: Entries, path: KeyPath, problems: Problems) -> EvaluatedAs | None:
    _needs("evaluated_as", "evaluated", "evaluated: 0.85 W/kg", entries, path, problems)
    kind: EvaluatedAs | None = entries.get("evaluated_as")
    result = entries.get("evaluated")
    if kind and result and kind not in (fitting := _EVALUATED_AS.get(result.unit, ())):
        remedy = f"Write {' or '.join(fitting)}." if fitting else "A share of the limit needs none: remove it."
        problems.add((*path, "evaluated_as"), "conflict", f"A result in {result.unit} cannot be '{kind}'.", remedy)
    return kind


def _pulse(entries: Entries, path: KeyPath, problems: Problems) -> Pulse | None:
    pulse = entries.get("pulse")
    if "pulse" in entries and "duty_cycle" in entries:
        _conflict("duty_cycle", "pulse", path, problems)
    if not pulse or None in pulse.values():
        return None
    if pulse["width"] * pulse["rate"] > _FULL_DUTY:
        message = "Pulse width times rate is a duty cycle over 100 %."
        problems.add((*path, "pulse"), "out-of-range", message, "Check both figures and their units.")
    return Pulse(pulse["width"], pulse["rate"])


def _antennas(entries: Entries, path: KeyPath, problems: Problems) -> tuple[Antenna, ...]:
    needs_gain = "power" in entries and "evaluated" not in entries
    if "antennas" not in entries:
        single = {key: value for key, value in entries.items() if key in ANTENNA_FIGURES}
        single["name"] = entries.get("antenna", DEFAULT_ANTENNA)
        return (_antenna(single, needs_gain, path, problems),)
    for key in ("antenna", *ANTENNA_FIGURES):
        if key in entries:
            message = f"'{key}' stands beside 'antennas', so it is unclear which antenna it describes."
            problems.add((*path, key), "conflict", message, "Move it into each antenna that it applies to.")
    listed = entries["antennas"] or []
    antennas = []
    for index, item in enumerate(listed):
        here = (*path, "antennas", index)
        if item is not None and len(listed) > 1 and "name" not in item:
            problems.add((*here, "name"), "missing-key", "'name' is missing.", "Name each of several antennas.")
        if item is None:
            antennas.append(Antenna(""))
        else:
            antennas.append(
                _antenna({"name": DEFAULT_ANTENNA if len(listed) == 1 else ""} | item, needs_gain, here, problems)
            )
    names = (((*path, "antennas", index, "name"), antenna.name) for index, antenna in enumerate(antennas))
    refuse_repeats(names, "antenna name", "Give each antenna of a transmitter its own name.", problems)
    return tuple(antennas)


def _antenna(entries: Entries, needs_gain: bool, path: KeyPath, problems: Problems) -> Antenna:
    if "gain" not in entries:
        needing = [key for key in ("average_gain", "rotating_beamwidth", "diameter", "beamwidth") if key in entries]
        if needs_gain or needing:
            message = f"'{'power' if needs_gain else needing[0]}' needs the antenna's peak 'gain'."
            problems.add((*path, "gain"), "missing-key", message, "Add it, as in 'gain: 3 dBi'.")
    if "average_gain" in entries and "rotating_beamwidth" in entries:
        _conflict("average_gain", "rotating_beamwidth", path, problems)
    for key in ("efficiency", "feed_diameter", "height", "elevation"):
        _needs(key, "diameter", "diameter: 1.2 m", entries, path, problems)
    _needs("beamwidth", "length", "length: 1.3 m", entries, path, problems)
    if "beamwidth" in entries and "diameter" in entries:
        _conflict("diameter", "beamwidth", path, problems)
    if (entries.get("feed_diameter") or 0) >= (entries.get("diameter") or math.inf):
        message = "The feed is no smaller than the dish."
        problems.add((*path, "feed_diameter"), "conflict", message, "Check both figures and their units.")
    gain_dbi, average_dbi = entries.get("gain"), entries.get("average_gain")
    if gain_dbi is not None and average_dbi is not None and average_dbi > gain_dbi:
        message = "The average gain is above the peak gain."
        problems.add((*path, "average_gain"), "conflict", message, "Give the peak gain as 'gain'.")
    return Antenna(
        name=entries["name"] or "",
        gain_dbi=gain_dbi,
        average_gain_dbi=average_dbi,
        rotating_beamwidth_deg=entries.get("rotating_beamwidth"),
        diameter_cm=entries.get("diameter"),
        efficiency=entries.get("efficiency"),
        length_cm=entries.get("length"),
        area_cm2=entries.get("area"),
        beamwidth_deg=entries.get("beamwidth"),
        feed_diameter_cm=entries.get("feed_diameter"),
        height_cm=entries.get("height"),
        elevation_deg=entries.get("elevation"),
        source=entries.get("source") or "",
    )


def _conflict(first: str, second: str, path: KeyPath, problems: Problems) -> None:
    problems.add((*path, second), "conflict", f"Both '{first}' and '{second}' are given.", "Keep one of them.")


def _needs(key: str, other: str, example: str, entries: Entries, path: KeyPath, problems: Problems) -> None:
    if key in entries and other not in entries:
        remedy = f"Add it, as in '{example}', or remove '{key}'."
        problems.add((*path, other), "missing-key", f"'{key}' needs '{other}'.", remedy)
