"""What the reader typed into the form, and what is wrong with it."""

import re
from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple, TypeVar

from rfexposure.calculator.words import Words
from rfexposure.units import EntryError, parse_band, parse_fraction, parse_length_cm, parse_loss_db

_Value = TypeVar("_Value")

TYPED_POWERS = ("power", "eirp", "erp")
# The quantities of a transmitter in the general calculator, with the unit of a bare number. A power has none, since 30
# could be dBm or watts, and nor has a length.
QUANTITIES = {
    "frequency": "MHz",
    "power": "",
    "gain": "dBi",
    "loss": "dB",
    "tolerance": "dB",
    "duty_cycle": "%",
    "on_air": "%",
    "modulation_depth": "%",
    "chains": "",
    "length": "",
    "beamwidth": "deg",
    "diameter": "cm",
    "height": "m",
    "elevation": "deg",
    "rotating_beamwidth": "deg",
}
EXAMPLE = {"frequency": "902-928", "power": "1 W", "gain": "6", "loss": "0"}
# A slipped decimal point, or a cable's length typed as its loss, must not take most of the distance away.
MOST_LOSS_CREDIT_DB = 3.0

# Bare numbers that people also type with another unit in mind, which would make the distance too short.
_DOUBTFUL: dict[str, Callable[[str], bool]] = {
    "frequency": lambda text: parse_band(text).low_mhz < 100,
    "loss": lambda text: parse_loss_db(text) > MOST_LOSS_CREDIT_DB,
    "duty_cycle": lambda text: parse_fraction(text) <= 0.01,
    "on_air": lambda text: parse_fraction(text) <= 0.01,
    "modulation_depth": lambda text: parse_fraction(text) <= 0.01,
    "diameter": lambda text: parse_length_cm(text) < 10,
    "height": lambda text: parse_length_cm(text) >= 300,
}

# Where the comma is the decimal mark, this point may mark thousands. The units refuse a comma in its place.
_THOUSANDS_POINT = re.compile(r"(?<=\d)\.(?=\d{3}(?!\d))")


class FieldError(NamedTuple):
    """A message for the control `name`, in the radio at position `group` or else in the form at large."""

    name: str
    group: int | None
    message: str


class BadEntries(ValueError):
    """The form cannot be answered until these are mended."""

    def __init__(self, errors: list[FieldError]) -> None:
        super().__init__(errors)
        self.errors = errors


class Entries:
    """The values of the form, or of one radio in it, by the names of their controls. It collects their faults."""

    def __init__(self, values: Mapping[str, Any], words: Words, group: int | None = None) -> None:
        self.values, self.words, self.position = values, words, group
        self.errors: list[FieldError] = []

    def group(self, position: int) -> "Entries":
        """Return one radio's entries, whose faults are collected here too."""
        groups = self.values.get("groups", ())
        entries = Entries(groups[position] if position < len(groups) else {}, self.words, position)
        entries.errors = self.errors
        return entries

    def text(self, name: str, unit: str = "") -> str:
        """Return a quantity as a device file would hold it. A bare number takes the unit shown beside its field."""
        text = str(self.values.get(name, "")).strip()
        if self.words.decimal_comma:
            text = ",".join(part.replace(",", ".") for part in _THOUSANDS_POINT.split(text))
        if unit == "%" and ("/" in text or ":" in text):  # A fraction needs no unit.
            return text
        if text[-1:].isdigit() or text[-1:] in (".", ","):
            return f"{text} {unit}".strip()
        number = text.rstrip("".join(filter(str.isalpha, text)))
        symbol = self.words.unit_spelt(text[len(number) :])
        return number + symbol if symbol else text

    def quantity(self, name: str, unit: str, parse: Callable[[str], float]) -> float | None:
        """Return a field's value, or none if it is empty or faulty."""
        text = self.text(name, unit)
        try:
            return parse(text) if text else None
        except EntryError as error:
            self.refuse(name, error.code)
            return None

    def ask_unit_if_doubtful(self, name: str) -> None:
        """Refuse a bare number that may have been meant in another unit than the one beside its field."""
        text = self.text(name, QUANTITIES[name])
        try:
            if name in _DOUBTFUL and text != self.text(name) and _DOUBTFUL[name](text):
                self.refuse(name, f"which-{name}")
        except EntryError:
            pass  # Whoever reads the value reports that.

    def choice(self, name: str, choices: Collection[_Value]) -> _Value | None:
        """Return the chosen option, or none for the default."""
        value = self.values.get(name) or None
        if value is not None and value not in choices:
            self.refuse(name, "unknown-choice")
            return None
        return value

    def refuse(self, name: str, code: str) -> None:
        """Record a field's first fault. One that the catalogue does not word gets an example of a good entry."""
        key = f"entry.{code}" if f"entry.{code}" in self.words.catalogue else "entry.other"
        example = self.words.catalogue.get(f"example.{name}", "")
        typed = str(self.values.get(name, "")).strip()
        if (name, self.position) not in (error[:2] for error in self.errors):
            self.errors.append(FieldError(name, self.position, self.words(key, example=example, typed=typed)))

    def finish(self) -> None:
        """Raise `BadEntries` if any fault was found."""
        if self.errors:
            raise BadEntries(self.errors)
