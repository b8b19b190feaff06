"""Transmitters from their entries, with the checks that span several keys."""

from collections.abc import Iterator

from rfexposure.device import (
    Band,
    Cap,
    Coil,
    Cycle,
    EvaluatedAs,
    Power,
    Pulse,
    Reading,
    Tolerance,
    Transmitter,
)
from rfexposure.parse.antennas import build_antennas
from rfexposure.parse.chains import with_chains
from rfexposure.parse.keys import POWER_KINDS
from rfexposure.parse.problems import KeyPath, Problems
from rfexposure.parse.relations import conflict, needs
from rfexposure.parse.shapes import Entries, usable
from rfexposure.rules import NamedBand
from rfexposure.working import band_text

_EVALUATED_AS = {"W/kg": ("peak", "whole-body"), "mW/cm2": ("incident", "absorbed")}
# A train that exactly fills its period may come out one rounding above 1.
_FULL_DUTY = 1 + 1e-12


def build_transmitter(entries: Entries, path: KeyPath, problems: Problems) -> Transmitter:
    """The transmitter. Where a problem is recorded it is incomplete, and good only for further checks."""
    name, evaluated, named = entries.get("name") or "", entries.get("evaluated"), entries.get("band")
    if entries.keys().isdisjoint(("frequency", "band")) and (
        "evaluated" not in entries or (evaluated and evaluated.unit == "mW/cm2")
    ):
        remedy = "Add it, as in 'frequency: 2402-2480 MHz', or name the band, as in 'band: Bluetooth'."
        problems.add((*path, "frequency"), "missing-key", "'frequency' is missing.", remedy)
    entries, chains = with_chains(entries, path, problems)
    needs_gain = "power" in entries and entries.keys().isdisjoint(("evaluated", "measured"))
    on_air, coil = entries.get("on_air"), entries.get("coil")
    return Transmitter(
        name=name,
        radio=entries.get("radio", name) or "",
        band=_band(entries.get("frequency"), named),
        band_name=named.name if named else "",
        power=_power(entries, path, problems),
        antennas=build_antennas(entries, needs_gain, path, problems),
        tolerance=_tolerance(entries, path, problems),
        chains=chains,
        cap=_cap(entries, path, problems),
        measured=_readings(entries, path, problems),
        pulse=_pulse(entries, path, problems),
        on_air=Cycle(on_air["transmit"], on_air["receive"]) if isinstance(on_air, dict) else on_air,
        separation_cm=entries.get("separation"),
        evaluated=evaluated,
        evaluated_as=_evaluated_as(entries, path, problems),
        coil=Coil(coil["turns"], coil["current"], coil["size"], coil["shape"]) if coil else None,
        **usable(entries, duty_cycle="duty_cycle", loss_db="loss", source="source"),
        **usable(
            entries,
            modulation="modulation",
            modulation_depth="modulation_depth",
            correlated="correlated",
            streams="streams",
        ),
    )


def band_mismatch(entries: Entries) -> Iterator[tuple[str, str]]:
    """Yield the finding, if any, for a frequency that lies outside its named band."""
    band, named = entries.get("frequency"), entries.get("band")
    if band and named and not named.holds(band):
        yield (
            "band-mismatch",
            f"{entries['name']}: {band_text(band)} is outside {named.name}, which is {band_text(named.edges)}. Both "
            "are assessed until one of them is corrected.",
        )


def _band(typed: Band | None, named: NamedBand | None) -> Band | None:
    """Where the frequency and the band disagree, either may be the slip, so all of both is assessed."""
    if typed is None or named is None or named.holds(typed):
        return typed or (named and named.usual)
    return Band(min(typed.low_mhz, named.usual.low_mhz), max(typed.high_mhz, named.usual.high_mhz))


def _tolerance(entries: Entries, path: KeyPath, problems: Problems) -> Tolerance:
    typed: list[Tolerance] = [entries[kind][2] for kind in POWER_KINDS if entries.get(kind) and entries[kind][2]]
    if typed and "tolerance" in entries:
        message = "The tolerance is given both here and with the power."
        problems.add((*path, "tolerance"), "conflict", message, "Keep one of them.")
    return typed[0] if typed else entries.get("tolerance") or Tolerance()


def _cap(entries: Entries, path: KeyPath, problems: Problems) -> Cap | None:
    if "eirp_limit" in entries and "erp_limit" in entries:
        conflict("eirp_limit", "erp_limit", path, problems)
    if limit_mw := entries.get("eirp_limit"):
        return Cap("eirp", limit_mw)
    return Cap("erp", limit_mw) if (limit_mw := entries.get("erp_limit")) else None


def _readings(entries: Entries, path: KeyPath, problems: Problems) -> tuple[Reading, ...]:
    if "measured" not in entries:
        return ()
    for key in ("evaluated", "eirp", "erp", "field_strength"):
        if key in entries:
            conflict(key, "measured", path, problems)
    if len(entries.get("antennas") or ()) > 1:
        message = "Readings hold only for the antenna with which they were taken."
        problems.add((*path, "antennas"), "conflict", message, "Give each antenna a transmitter with its own readings.")
    readings = []
    for index, item in enumerate(entries["measured"] or ()):
        if item is not None and item.keys().isdisjoint(("electric", "magnetic")):
            remedy = "Add 'electric', 'magnetic' or both, as in 'magnetic: 0.35 A/m'."
            problems.add((*path, "measured", index), "missing-key", "The reading has no field.", remedy)
        if item is not None:
            readings.append(Reading(item.get("place") or "", item["at"], item.get("electric"), item.get("magnetic")))
    return tuple(readings)


def _power(entries: Entries, path: KeyPath, problems: Problems) -> Power | None:
    kinds = [kind for kind in POWER_KINDS if kind in entries]
    if not kinds and entries.keys().isdisjoint(("evaluated", "measured")):
        remedy = "Add one of power, eirp, erp or field_strength, or a laboratory's result as evaluated or measured."
        problems.add((*path, "power"), "missing-key", "The transmitter has no power.", remedy)
    for kind in kinds[1:]:
        conflict(kinds[0], kind, path, problems)
    needs("field_strength", "measured_at", "measured_at: 3 m", entries, path, problems)
    needs("measured_at", "field_strength", "field_strength: 62.5 dBuV/m", entries, path, problems)
    if not kinds or entries[kinds[0]] is None:
        return None
    level, typed, _ = entries[kinds[0]]
    return Power(kinds[0], level, typed, entries.get("measured_at"))


def _evaluated_as(entries: Entries, path: KeyPath, problems: Problems) -> EvaluatedAs | None:
    needs("evaluated_as", "evaluated", "evaluated: 0.85 W/kg", entries, path, problems)
    kind: EvaluatedAs | None = entries.get("evaluated_as")
    result = entries.get("evaluated")
    if kind and result and kind not in (fitting := _EVALUATED_AS.get(result.unit, ())):
        remedy = f"Write {' or '.join(fitting)}." if fitting else "A share of the limit needs none: remove it."
        problems.add((*path, "evaluated_as"), "conflict", f"A result in {result.unit} cannot be '{kind}'.", remedy)
    return kind


def _pulse(entries: Entries, path: KeyPath, problems: Problems) -> Pulse | None:
    pulse = entries.get("pulse")
    if "pulse" in entries and "duty_cycle" in entries:
        conflict("duty_cycle", "pulse", path, problems)
    if not pulse or None in pulse.values():
        return None
    if pulse["width"] * pulse["rate"] > _FULL_DUTY:
        message = "Pulse width times rate is a duty cycle over 100 %."
        problems.add((*path, "pulse"), "out-of-range", message, "Check both figures and their units.")
    return Pulse(pulse["width"], pulse["rate"])
