"""Cases with known answers, and our answer to each. `vectors.yml` describes the format."""

from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

import yaml

from rfexposure import assess, assessment_data, parse_device
from rfexposure.review import in_unit

Data = dict[str, Any]

_DEVICE_KEYS = ("rules", "use", "tier", "body", "separation", "reflection", "practice", "modular")
_FILTERS = ("rules", "tier", "transmitter", "antenna")
_RULE_LISTS = {"sum": "sums", "allowance": "allowances", "route": "routes"}


class Expectation(NamedTuple):
    """One known figure. `figure` is a record and a key of the assessment's JSON, such as `far-field.ratio`."""

    figure: str
    known: str
    what: str
    filters: dict[str, str]
    within: float | None
    times: float = 1

    def ours(self, report: Data) -> float | str | None:
        """Find our figure, in the known figure's unit; none if there is no such record."""
        record, *keys = self.figure.split(".")
        wanted = self.filters.items()
        value: Any = next(
            (each for each in _records(report, record) if all(each.get(key, name) == name for key, name in wanted)),
            None,
        )
        for key in keys:
            value = None if value is None else value[int(key) if key.isdigit() else key]
        return in_unit(value * self.times, self.unit) if isinstance(value, int | float) else value

    @property
    def unit(self) -> str:
        """The known figure's unit."""
        return self.known.partition(" ")[2]

    @property
    def decimals(self) -> int:
        """The precision to which the known figure is given."""
        return len(self.known.partition(" ")[0].partition(".")[2])

    def agrees(self, ours: float | str | None) -> bool:
        """Whether our figure rounds to the known one, or lies `within` a stated distance of it."""
        if not isinstance(ours, int | float):
            return self.known == ("none" if ours is None else ours)
        tolerance = self.within or 0.5 * 10.0**-self.decimals
        return self.known != "none" and abs(ours - float(self.known.partition(" ")[0])) <= tolerance * (1 + 1e-9)


class Case(NamedTuple):
    """A device with known figures and the codes of findings that it must have. `inputs` is how the case gave it."""

    name: str
    source: str
    note: str
    inputs: Data
    expectations: tuple[Expectation, ...]
    findings: tuple[str, ...]

    @property
    def data(self) -> Data:
        """The device as a device file would give it."""
        if "transmitters" in self.inputs:
            return {"format": "1", "name": self.name, **self.inputs}
        device = {key: value for key, value in self.inputs.items() if key in _DEVICE_KEYS}
        transmitter = {key: value for key, value in self.inputs.items() if key not in _DEVICE_KEYS}
        return {"format": "1", "name": self.name, "transmitters": [{"name": "Radio", **transmitter}], **device}

    def report(self) -> Data:
        """Assess the device, as the command line would."""
        return assessment_data(assess(parse_device(self.data, "case")))


@cache
def published_cases() -> tuple[Case, ...]:
    """Return the published vectors."""
    text = files("rfdossier.verification").joinpath("vectors.yml").read_text(encoding="utf-8")
    return tuple(cases_of(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))))


def cases_of(entries: Iterable[Data]) -> Iterator[Case]:
    """Give each row of `each`, and each cell of a `table`, a case of its own."""
    for entry in entries:
        for changes, expect in _variants(entry):
            expectations = tuple(_expectation(each) for each in expect)
            source, note = entry["source"], entry.get("note", "")
            yield Case(
                entry["name"], source, note, entry["device"] | changes, expectations, tuple(entry.get("findings", ()))
            )


def _variants(entry: Data) -> Iterator[tuple[Data, list[Data]]]:
    common = entry.get("figure", {})
    if "expect" in entry:
        yield {}, entry["expect"]
    for row in entry.get("each", ()):
        yield {key: value for key, value in row.items() if key != "is"}, [common | {"is": row["is"]}]
    table = entry.get("table", {})
    for frequency, cells in table.get("rows", {}).items():
        for separation, cell in zip(table["separations"], cells, strict=False):
            if cell != "-":
                yield {"frequency": frequency, "separation": separation}, [common | {"is": f"{cell} {table['unit']}"}]


def _expectation(entry: Data) -> Expectation:
    if unknown := entry.keys() - {"of", "is", "what", "within", "times", *_FILTERS}:
        raise ValueError(f"An expectation has unknown keys: {sorted(unknown)}")
    filters = {key: entry[key] for key in _FILTERS if key in entry}
    return Expectation(
        entry["of"],
        entry["is"],
        entry.get("what") or entry["of"],
        filters,
        float(entry["within"]) if "within" in entry else None,
        float(entry.get("times", 1)),
    )


def _records(report: Data, record: str) -> Iterator[Data]:
    if record == "device":
        yield report
    elif record == "power":
        yield from report["powers"]
    for result in report["assessments"]:
        if record == "rules":
            yield result
        elif record in _RULE_LISTS:
            yield from (each | {"rules": result["rules"]} for each in result[_RULE_LISTS[record]])
        else:
            yield from (check | {"rules": result["rules"]} for check in result["checks"] if check["method"] == record)
