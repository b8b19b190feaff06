"""A row's labels and its name."""

from rfdossier.reading.tables.figures.frequency import settle_frequency
from rfdossier.reading.tables.headers.columns import LABEL_KEYS
from rfdossier.reading.tables.remarks import Remarks
from rfdossier.reading.tables.rows.modes import Mode


def settle_labels(mode: Mode, remarks: Remarks) -> None:
    """Give the row its `name`, and its `frequency` or `band`."""
    for entry in mode.find(*LABEL_KEYS):
        mode.labels[entry.key] = " ".join(dict.fromkeys(filter(None, (mode.labels.get(entry.key), entry.text))))
        mode.origins.setdefault(entry.key, entry.number)
        if entry.key == "modulation" or "modulation" in entry.column.traits:
            mode.put("modulation", entry.text, entry)
    for key in ("item", "scope"):
        mode.labels.pop(key, None)
    mode.part = " ".join(filter(None, (mode.part, *(entry.text for entry in mode.find("unknown")))))
    settle_frequency(mode, remarks)
    _settle_name(mode)


def _settle_name(mode: Mode) -> None:
    labels = mode.labels
    if labels.get("band", "").isdigit():
        labels["band"] = f"Band {labels['band']}"
    if "name" in labels:
        mode.put("name", labels.pop("name"))
    elif keys := [key for key in ("mode", "band") if key in labels]:
        mode.put("name", " ".join(dict.fromkeys(labels.pop(key) for key in keys)))
        mode.origins["name"] = mode.origins.get(keys[0], 0)
    elif any(column.key in ("name", "mode") for column in mode.columns.values()) and not mode.part:
        key = next(column.key for column in mode.columns.values() if column.key in ("name", "mode"))
        raise mode.place(key).error("The row has no name, and none stands above it.", "Name it.")
    elif radios := mode.find("radio"):
        mode.put("name", radios[0].text, radios[0])
    elif mode.part:
        mode.put("name", mode.part)
    else:
        mode.put("name", mode.texts.get("frequency") or mode.texts.get("band") or f"Row {mode.row}")
        labels["unnamed"] = ""
