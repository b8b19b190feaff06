"""The part of a device's data that a page embeds for its calculator. Whoever can read the page can read this."""

from collections.abc import Mapping
from typing import Any

from rfexposure.parse import PARTICULARS, normalised

# What no calculation reads. Listing these, and not the rest, means that a new input is never dropped by mistake.
LEFT_OUT = frozenset({*PARTICULARS, "filed", "draft", "source", "modulation"})


def embedded(data: Any) -> Any:
    """Strip a device's data and its modules'. Every mapping has fixed keys, which mean the same at any depth."""
    if isinstance(data, list | tuple):
        return list(map(embedded, data))
    if not isinstance(data, Mapping):
        return data
    kept = {key: embedded(value) for key, value in data.items() if key not in LEFT_OUT}
    if isinstance(kept.get("module"), dict):
        kept["module"]["name"] = "Module"
    places: dict[str, str] = {}
    for reading in kept.get("measured") or ():
        if reading.get("place"):  # The calculation needs only to tell the places apart.
            place = " ".join(normalised(str(reading["place"])).split())
            reading["place"] = places.setdefault(place, str(len(places) + 1))
    return kept
