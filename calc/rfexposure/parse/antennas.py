"""Antennas from their entries."""

import math

from rfexposure.device import Antenna
from rfexposure.parse.keys import ANTENNA_FIGURES
from rfexposure.parse.problems import KeyPath, Problems
from rfexposure.parse.relations import conflict, needs, refuse_repeats
from rfexposure.parse.shapes import Entries

DEFAULT_ANTENNA = "Antenna"


def build_antennas(entries: Entries, needs_gain: bool, path: KeyPath, problems: Problems) -> tuple[Antenna, ...]:
    """The listed antennas, or the one whose keys stand on the transmitter."""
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
        conflict("average_gain", "rotating_beamwidth", path, problems)
    for key in ("efficiency", "feed_diameter", "height", "elevation"):
        needs(key, "diameter", "diameter: 1.2 m", entries, path, problems)
    needs("beamwidth", "length", "length: 1.3 m", entries, path, problems)
    if "beamwidth" in entries and "diameter" in entries:
        conflict("diameter", "beamwidth", path, problems)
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
