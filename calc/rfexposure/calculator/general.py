"""The calculator without a device: the form describes one, which can be saved as a device file."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from rfexposure.calculator.entries import EXAMPLE, QUANTITIES, TYPED_POWERS, Entries
from rfexposure.calculator.radios import Change, radios_of
from rfexposure.calculator.setup import Setup
from rfexposure.calculator.words import Words
from rfexposure.device import DEFAULT_RULES
from rfexposure.parse import FORMAT, DeviceError, Problem, parse_device
from rfexposure.rules import band_named
from rfexposure.units import EntryError, parse_band, parse_distance_cm
from rfexposure.verdict import assess


def general_setup(values: Mapping[str, Any], words: Words) -> tuple[Setup, str]:
    """Return the set-up that the form describes, and its device file. Raises `BadEntries`."""
    entries = Entries(values, words)
    portable = values.get("use") == "portable"
    asked_cm = None if portable else entries.quantity("separation", "cm", parse_distance_cm)
    if portable and not entries.text("separation")[-1:].isalpha():  # A bare 5 could be mm or cm.
        entries.refuse("separation", "needs-distance")
    data = {
        "format": FORMAT,
        "name": values.get("name", "").strip() or words("general.device"),
        "rules": [values["rules"]] if values.get("rules") else list(DEFAULT_RULES),
        **{key: values[key] for key in ("use", "tier", "reflection") if values.get(key)},
        **({"body": values.get("body", "trunk"), "separation": entries.text("separation")} if portable else {}),
        "transmitters": [_transmitter(entries.group(position)) for position in range(len(values.get("groups", ())))],
    }
    try:
        device = parse_device(data, "device")
    except DeviceError as error:
        for problem in error.problems:
            _refuse(problem, entries)
    entries.finish()
    radios = [(radio, Change()) for radio in radios_of(device)]
    example = not portable and data["transmitters"] == [_transmitter(Entries(EXAMPLE, words))]
    return Setup(assess(device, inverse=portable), None, device.tier, radios, asked_cm, example=example), "".join(
        _lines(data)
    )


def _transmitter(entries: Entries) -> dict[str, str]:
    values = entries.values
    kind = entries.choice("kind", TYPED_POWERS) or "power"
    name = values.get("name", "").strip() or entries.words("general.numbered", number=(entries.position or 0) + 1)
    given = {"name": name, "radio": values.get("radio", "").strip()}
    given |= {kind if key == "power" else key: entries.text(key, unit) for key, unit in QUANTITIES.items()}
    if _names_a_band(entries):
        given |= {"frequency": "", "band": entries.text("frequency")}
    for key in QUANTITIES:
        entries.ask_unit_if_doubtful(key)
    return {key: text for key, text in given.items() if text}


def _names_a_band(entries: Entries) -> bool:
    """An entry such as `2.4 GHz` is a frequency before it is a band's name."""
    try:
        parse_band(entries.text("frequency", QUANTITIES["frequency"]))
    except EntryError:
        return band_named(entries.text("frequency")) is not None
    return False


def _refuse(problem: Problem, entries: Entries) -> None:
    match problem.path:
        case ("transmitters", int(position), str(key), *_):
            name = "power" if key in TYPED_POWERS else "frequency" if key == "band" else key
            entries.group(position).refuse(name, problem.code)
        case path:
            entries.refuse(str(path[0]), problem.code)


def _lines(data: Mapping[str, Any]) -> Iterator[str]:
    """Write device data as YAML, of which JSON's strings and lists are a part."""
    for key, value in data.items():
        if key != "transmitters":
            yield f"{key}: {json.dumps(value, ensure_ascii=False)}\n"
            continue
        yield f"{key}:\n"
        for transmitter in value:
            yield from (f"  {' ' if index else '-'} {line}" for index, line in enumerate(_lines(transmitter)))
