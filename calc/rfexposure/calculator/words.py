"""Sentences, numbers and distances in a reader's language. The text itself comes from the caller's catalogue."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from rfexposure.rules import Names, RuleSet
from rfexposure.units import CM_PER_INCH
from rfexposure.working import whole_inches, whole_up

_METRES_FROM_CM = 300
_INCHES_PER_FOOT = 12
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


class Distance(NamedTuple):
    """A distance as printed. `cm` is the metric figure, and `least_cm` the shorter of the two figures."""

    metric: str
    imperial: str
    cm: float
    least_cm: float

    def __str__(self) -> str:
        return f"{self.metric} ({self.imperial})"

    def is_reached_by(self, distance_cm: float) -> bool:
        """Whether a distance is at least one of the printed figures."""
        return round(distance_cm - self.least_cm, 9) >= 0


class Words:
    """One language's catalogue, whose keys are dotted paths such as `answer.keep`."""

    def __init__(self, catalogue: Mapping[str, str]) -> None:
        self.catalogue = catalogue
        self.language = catalogue.get("language.code", "en")
        self.decimal_comma = catalogue.get("language.decimal") == ","

    def __call__(self, key: str, /, **values: object) -> str:
        """Return a sentence with its blanks filled."""
        return self.catalogue.get(key, key).format_map(values)

    def term(self, english: str) -> str:
        """Translate a label of the calculation, or leave it in English if the catalogue lacks it."""
        return self.catalogue.get(f"term.{english}", english)

    def unit_spelt(self, word: str) -> str:
        """Return the symbol of a unit that a reader has spelt out in this language, or nothing."""
        spellings = ((unit, self.catalogue.get(f"spelling.{unit}", "")) for unit in ("mm", "cm", "m", "in", "ft"))
        return next((unit for unit, words in spellings if word.casefold() in words.casefold().split()), "")

    def figures(self, text: str) -> str:
        """Give printed numbers the language's decimal mark. The text must hold no name or clause."""
        return _DECIMAL_POINT.sub(",", text.replace(", ", " ; ")) if self.decimal_comma else text

    def number(self, number: float) -> str:
        """Print a number that was typed, without rounding it."""
        return self.figures(f"{number + 0.0:.12g}")

    def span(self, numbers: Iterable[float]) -> str:
        """Print the one value that some numbers have, or their range."""
        ordered = sorted(numbers)
        low, high = self.number(ordered[0]), self.number(ordered[-1])
        return low if low == high else self("list.range", low=low, high=high)

    def listed(self, items: Iterable[str]) -> str:
        """Join items as running text, each once."""
        *others, last = dict.fromkeys(items)
        return self("list.and", others=", ".join(others), last=last) if others else last

    def names(self, rules: RuleSet) -> Names:
        """Return how a manual names a rule set."""
        usual = rules.names.get(self.language.partition("-")[0]) or rules.names["en"]
        own = self.catalogue.get
        return Names(own(f"limits.{rules.id}", usual.limits), own(f"region.{rules.id}", usual.region))

    def limits(self, rule_sets: Iterable[RuleSet]) -> str:
        """Name the limits of some rule sets in running text."""
        return self.listed(self.names(rules).limits for rules in rule_sets)

    def distance(self, exact_cm: float, *, portable: bool = False) -> Distance:
        """Round a distance up, in each system of units from the exact figure, to three digits at most."""
        if portable:
            mm, inches = whole_up(exact_cm * 1000) / 100, whole_inches(exact_cm * 10) / 10
            return Distance(f"{self.number(mm)} mm", self._imperial("inches", inches), exact_cm, exact_cm)
        cm, inches = whole_up(exact_cm), whole_inches(exact_cm)
        if cm < _METRES_FROM_CM:
            return Distance(f"{cm} cm", self._imperial("inches", inches), cm, min(cm, inches * CM_PER_INCH))
        cm, feet = _three_digits_up(cm), _three_digits_up(whole_up(inches / _INCHES_PER_FOOT))
        least_cm = min(cm, feet * _INCHES_PER_FOOT * CM_PER_INCH)
        return Distance(f"{self.number(cm / 100)} m", self._imperial("feet", feet), cm, least_cm)

    def _imperial(self, unit: str, number: float) -> str:
        return self(f"unit.{unit}", number=self.number(number))


def _three_digits_up(number: int) -> int:
    scale: int = 10 ** max(len(str(number)) - 3, 0)
    return -(-number // scale) * scale
