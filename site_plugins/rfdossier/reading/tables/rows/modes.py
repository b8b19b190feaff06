"""A row on its way to becoming a transmitter, and what the whole reading shares."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from rfdossier.reading.errors import InputProblem, Place
from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.headers.blocks import Block
from rfdossier.reading.tables.headers.layout import Columns
from rfdossier.reading.tables.headers.scopes import Scope
from rfdossier.reading.tables.remarks import Remarks
from rfdossier.reading.tables.rows.notes import Setting
from rfexposure.device import DEFAULT_RULES
from rfexposure.parse import ANTENNA_FIGURES, POWER_KINDS, DeviceError, parse_device
from rfexposure.physics import Powers, powers_of
from rfexposure.rules import RULE_SETS
from rfexposure.units import to_db

ANTENNA_KEYS = {"antenna": "name", **{key: key for key in ANTENNA_FIGURES}, "antenna_source": "source"}
ALL_CHAINS = "all chains"


@dataclass
class Reading:
    """The device file's own data, and the faults and remarks so far.

    `grouped` are the names in its `simultaneous`, and `mentioned` those in its `filed` too. Rows must keep such names.
    """

    device: Mapping[str, Any]
    problems: list[InputProblem] = field(default_factory=list)
    remarks: Remarks = field(default_factory=Remarks)

    def __post_init__(self) -> None:
        listed = self.device.get("rules", DEFAULT_RULES)
        named = (str(rules).strip().lower() for rules in (listed if isinstance(listed, list | tuple) else [listed]))
        self.rules = [rules for rules in named if rules in RULE_SETS] or list(DEFAULT_RULES)
        self.is_portable = str(self.device.get("use")).strip().lower() == "portable"
        self.grouped = set(_texts_in(self.device.get("simultaneous")))
        self.mentioned = self.grouped | set(_texts_in(self.device.get("filed")))


def _texts_in(data: object) -> Iterator[str]:
    if isinstance(data, str):
        yield " ".join(data.split())
    elif isinstance(data, list | dict):
        for item in data.values() if isinstance(data, dict) else data:
            yield from _texts_in(item)


@dataclass(eq=False)
class Mode:
    """One row, or the rows or columns of several chains.

    `entries` are its cells as read. They are settled into `texts`, which has the device file's keys, and `labels`,
    which only tell rows apart. `origins` has the column behind each key, and `taken` is the entry that gave the power.
    `directional` is the gain of all chains together, if one is given. `results` are the entries to be checked.

    `heading` is the nearest one above it, and `part` whatever shows that it is not the same radio as a namesake.
    `rows` are those of its chains, and `repeats` those that list it again with other results.
    A row that `has_ditto` for its name was not copied by mistake, however like another it is.
    """

    block: Block
    columns: Columns
    row: int
    entries: list[Entry]
    heading: str = ""
    part: str = ""
    scope: Scope = field(default_factory=Scope)
    settings: list[Setting] = field(default_factory=list)
    port: str = ""
    texts: dict[str, str] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    origins: dict[str, int] = field(default_factory=dict)
    chains: list[dict[str, str]] = field(default_factory=list)
    results: list[Entry] = field(default_factory=list)
    rows: list["Mode"] = field(default_factory=list)
    repeats: list["Mode"] = field(default_factory=list)
    taken: Entry | None = None
    directional: Entry | None = None
    has_ditto: bool = False

    def copy(self, entries: list[Entry]) -> "Mode":
        """The same row with other entries."""
        return replace(
            self,
            entries=entries,
            texts=dict(self.texts),
            labels=dict(self.labels),
            origins=dict(self.origins),
            results=[],
            repeats=[],
        )

    def find(self, *keys: str) -> list[Entry]:
        """The entries that have one of the keys, from left to right."""
        return [entry for entry in self.entries if entry.key in keys]

    def put(self, key: str, text: str, origin: Entry | None = None) -> None:
        """Set a key of the device file."""
        self.texts[key] = text
        if origin:
            self.origins[key] = origin.number

    def as_one_chain(self, powers: Powers, gain: str) -> None:
        """Replace the chains, if there are any, by their total power, and the gain by their directional one."""
        if self.chains or "chains" in self.texts:
            kind = "power" if self.chains or "power" in self.texts else "eirp"
            gone = (*POWER_KINDS, "tolerance", "modulation_depth", "chains", "correlated", "streams")
            self.texts = {key: text for key, text in self.texts.items() if key not in gone}
            total_mw = powers.conducted_mw if kind == "power" else powers.eirp_mw
            self.texts[kind], self.chains = f"{to_db(total_mw / powers.duty_cycle):.4f} dBm", []
        self.texts["gain"] = gain

    def place(self, key: str | Entry = "") -> Place:
        """The cell behind a key or an entry, or the row if there is none."""
        if isinstance(key, Entry):
            return self.block.sheet.place(self.row, key.number or None)
        numbers = (number for number, column in self.columns.items() if column.key == key)
        return self.block.sheet.place(self.row, self.origins.get(key) or next(numbers, None))

    def title(self, entry: Entry) -> str:
        """The title above an entry."""
        return self.block.titles.get(entry.number, "note")

    def transmitter(self) -> dict[str, Any]:
        """The transmitter's data, without its antenna."""
        data: dict[str, Any] = {}
        for key, text in self.texts.items():
            outer, _, inner = key.partition(".")
            if inner:
                data.setdefault(outer, {})[inner] = text
            elif key not in ANTENNA_KEYS:
                data[key] = text
        return data | ({"chains": self.chains} if self.chains else {})

    def antenna(self) -> dict[str, str]:
        """The antenna's data."""
        return {own: self.texts[key] for key, own in ANTENNA_KEYS.items() if key in self.texts}

    def powers(self) -> Powers | None:
        """What the row radiates as it stands; nothing if it has a fault, which the parser will report."""
        data = self.transmitter() | {key: self.texts[key] for key in ANTENNA_FIGURES if key in self.texts}
        data |= {"name": "Row", "frequency": "1 GHz"}
        data.pop("band", None)
        try:
            device = parse_device({"format": "1", "name": "Row", "use": "fixed", "transmitters": [data]}, "row")
        except DeviceError:
            return None
        (transmitter,) = device.transmitters
        return transmitter.power and powers_of(transmitter, transmitter.power, transmitter.antennas[0])
