"""The rule sets and the tier that a title, a heading or a sheet's name speaks of."""

import re
from typing import NamedTuple

from rfexposure.device import Tier

FCC = ("fcc-2021", "fcc-v06")
_ISED = ("ised-6", "ised-5")


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z0-9])(?:{pattern})(?![a-z0-9])", re.IGNORECASE)


_REGIMES = {
    _words(r"fcc|usa|(?:47 ?)?cfr|§? ?(?:1\.13(?:07|10)|2\.109[13])(?:\(\w{1,3}\))*|kdb(?: ?447498)?"): FCC,
    _words(r"isedc?|ic|rss(?:[ -]?102)?|canad(?:a|ian)|safety code 6|sc ?6"): _ISED,
    _words(r"eu|ce|europe(?:an)?|en ?(?:iec ?)?[56][0-9]{4}|1999/519(?:/ec)?|2013/35(?:/eu)?"): ("eu",),
    _words(r"icnirp(?: ?(?:1998|2020))?"): ("icnirp-2020", "eu"),
}
_IDENTIFIER = re.compile(r"\b(?:fcc|ic|ised) ?(?:id\b|: ?[0-9]{3})", re.IGNORECASE)
_EDITIONS = {
    _words(r"v0[56]|d01"): "fcc-v06",
    _words(r"d04"): "fcc-2021",
    _words(r"issue ?5"): "ised-5",
    _words(r"issue ?6"): "ised-6",
}
_TIERS: dict[re.Pattern[str], Tier] = {
    _words(r"general(?: (?:population|public))?|public|un-?controlled"): "public",
    _words(r"occupational|(?<!un-)controlled|workers?"): "occupational",
}


class Scope(NamedTuple):
    """The rule sets that may be meant, and the tier. Either is empty where the text does not say."""

    rules: tuple[str, ...] = ()
    tier: Tier | None = None

    def within(self, wider: "Scope") -> "Scope":
        """This scope, with what it leaves open taken from a wider one."""
        shared = tuple(rules for rules in self.rules if rules in wider.rules)
        return Scope(shared or self.rules or wider.rules, self.tier or wider.tier)


def scope_of(text: str) -> Scope:
    """What a text names. An edition stands for its regime."""
    text = _IDENTIFIER.sub(" ", text)
    editions = [rules for pattern, rules in _EDITIONS.items() if pattern.search(text)]
    regimes = [ids for pattern, ids in _REGIMES.items() if pattern.search(text) and set(ids).isdisjoint(editions)]
    tiers = [tier for pattern, tier in _TIERS.items() if pattern.search(text)]
    rules = dict.fromkeys([*editions, *(rules for ids in regimes for rules in ids)])
    return Scope(tuple(rules), tiers[0] if len(tiers) == 1 else None)


def without_scope(text: str) -> str:
    """The text without its names of rule sets and tiers."""
    for pattern in (*_REGIMES, *_EDITIONS, *_TIERS):
        text = pattern.sub(" ", text)
    return text
