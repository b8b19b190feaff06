"""Citable pieces of a rule, each with how well it is sourced."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Standing = Literal["official", "secondary", "recalled", "own"]

# The clause of a reading that certification bodies accept, but that the rule's text does not give.
PRACTICE = "Accepted practice"

STANDINGS: dict[Standing, str] = {
    "official": "Read in a copy of the official text",
    "secondary": "Read in a secondary source, not in the official text",
    "recalled": "Recalled by a language model in whole or in part, and not checked against the official text",
    "own": "This product's own method, not a rule",
}


class Listing(NamedTuple):
    """A table as printed, made from the data that computes."""

    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, eq=False)
class Provision:
    """A table, formula or condition.

    `id` is what a site lists under `checked`. `standing` is that of the least well sourced part, `sourcing` gives the
    detail, and `found_at` says where the official text is published. A `caution` becomes a finding for every source
    that passes by this provision.
    """

    id: str
    title: str
    clause: str
    standing: Standing
    found_at: str
    statement: str = ""
    sourcing: str = ""
    caution: str = ""

    def listing(self) -> Listing | None:
        """Return the provision's table, if it has one."""
        return None

    def used(self, value: str = "", rows: tuple[int, ...] = (), standing: Standing | None = None) -> "Citation":
        """Record that a result rests on `value`, taken from these rows."""
        return Citation(self, value, standing or self.standing, rows)


class Citation(NamedTuple):
    """One value of a provision on which a result rests."""

    provision: Provision
    value: str
    standing: Standing
    rows: tuple[int, ...]

    @property
    def unchecked(self) -> bool:
        """Whether there is an official text that nobody has compared this value with."""
        return self.standing in ("secondary", "recalled")
