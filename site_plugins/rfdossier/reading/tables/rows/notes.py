"""Figures that stand in a title, a heading or a note, and not in a column."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from rfdossier.reading.errors import Place
from rfdossier.reading.tables.headers.titles import plain
from rfexposure import units

SEVERAL_CHAINS = re.compile(
    r"(?<!non-)(?<!non )(?:mimo|beam-?forming|(?<![a-z])(?:cdd|stbc|sdm|(?:tx)?bf)(?![a-z]))"
    r"|(?<![\w.])[2-8] ?(?:[x×*] ?[1-8](?![0-9.])|t[1-8]r\b|tx(?![a-z]| ?slot))|_[2-8]tx",
    re.IGNORECASE,
)
ONE_CHAIN_AT_ONCE = re.compile(r"siso|diversity|\b1 ?(?:x ?1|tx)\b(?! ?slot)", re.IGNORECASE)

_MAX_LENGTH = 2000
_NUMBER = r"[0-9]{1,9}(?:[.,][0-9]{1,9})?"
_FIGURE = re.compile(
    rf"(?:(?<![a-z0-9.,])|(?=[+±]))(?:(?P<nominal>-?{_NUMBER}) ?(?P<level>dbm)? ?\(?(?=±))?"
    rf"(?P<sign>[+±] ?|[-−])?(?P<number>{_NUMBER})"
    rf"(?P<range> ?(?:[-–~]|to) ?{_NUMBER})?(?: ?(?:db)? ?/ ?[-−] ?{_NUMBER})?"
    r" ?(?P<unit>db[mwid]?|%|[mk]?w|[kmg]hz|[cm]?m|numeric)?(?![a-z0-9/])",
    re.IGNORECASE,
)
_SUBJECTS = {
    "limit": r"limit|threshold|allow|permit|not exceed|less than|margin",
    "other": r"uncertaint|loss|duty|humidity|temperature|voltage|ppm|bandwidth|antenna (?:spacing|separation)|不确定度"
    r"|(?:frequency|freq\.?) (?:tolerance|stability|error)",
    "tolerance": r"tol[eé]r[ae]n\w*(?: limit)?|\btol\b|variation|var(?:y|ies)|deviat|higher|exceed|spread"
    r"|公差|容差|容限|许容|許容",
    "tune_up": r"tune[ -]?up(?: (?:upper )?limit)?",
    "array_gain": r"(?:array|beam-?forming|bf) gain",
    "gain": r"gain|增益",
    "at": r"distance|separation|\b[rd] ?=|距离",
    "frequency": r"frequenc|频率",
}
_SUBJECT = re.compile("|".join(f"(?P<{name}>{words})" for name, words in _SUBJECTS.items()), re.IGNORECASE)
_INCLUDED = re.compile(
    r"\b(?:includ\w*|incl\.?|inclusive of)(?: (?!and\b)[^\s,]+){0,4}? (?:tune|tol|array|beam)"
    r"|(?:tolerance|tune[ -]?up|gain)[^,]{0,25}\b(?:included|added already|already added)\b"
    r"|含[^,]{0,8}(?:公差|容差)",
    re.IGNORECASE,
)
_SHARE_OF_RATED = re.compile(
    r"(?:([1-9][0-9]{2}) ?% of|([0-9]{1,3}) ?% (?:above|over|more than)) (?:the |its )?(?:rated|nominal|listed|power)",
    re.IGNORECASE,
)
_WORKED_GAIN = re.compile(rf"gain.*= ?({_NUMBER})\.?$", re.IGNORECASE)
_NOT_INCLUDED = re.compile(r"\b(?:not|no|never|without|exclud\w*|should|must|to be)\b|n't|[不未]", re.IGNORECASE)
_PER_CHAIN = re.compile(r"\b(?:per|each|one|single) (?:tx |transmit )?(?:chain|port|antenna port|path)", re.IGNORECASE)
_COUNT = re.compile(
    r"(?<![\w.])([2-8]|two|three|four) ?(?:[x×*] ?[1-8](?![0-9.])|t[1-8]r\b|tx(?![a-z]| ?slot)|(?:transmit )?chains)",
    re.IGNORECASE,
)
_TOGETHER = re.compile(
    r"\b(?:antennas|chains|ports|both|ant)\b.{0,60}(?:simultaneous|together|same time)", re.IGNORECASE
)
# For a column's key, a sentence which says that its figures are in a unit that means more. A formula names both.
_OTHER_UNITS = {
    "eirp": re.compile(r"(?!.*(?:e\.?i\.?r\.?p|limit|threshold|=)).*\be\.?r\.?p\b", re.IGNORECASE),
    "gain": re.compile(r"(?!.*(?:dbi|=)).*(?<![0-9])(?<![0-9] )dbd", re.IGNORECASE),
    "power": re.compile(r"(?!.*limit).*(?:dbm|w) ?(?:/|per) ?[0-9]{0,4} ?[km]hz", re.IGNORECASE),
}
_PARSERS: dict[str, Callable[[str], object]] = {
    "tolerance": units.parse_tolerance,
    "gain": units.parse_gain_dbi,
    "array_gain": units.parse_tolerance,
}


class Setting(NamedTuple):
    """What a note says of the rows: a key as columns have them, its text, and the note's place and words.

    The key is `stray` for a level that may matter but that no key takes, `together` where chains are said to transmit
    at once, and `each` where the power is said to be that of one chain. `other_unit` has as its text the key of a
    column whose figures may not be in the unit of its title.
    """

    key: str
    text: str
    place: Place
    note: str


def settings_in(note: str, place: Place) -> Iterator[Setting]:
    """Read a note sentence by sentence."""
    note = plain(note[:_MAX_LENGTH].replace("\n", "; "))
    earlier = None
    for sentence in re.split(r"[;。]|(?<=[a-zA-Z%)]{2})(?<!ncl)(?<![Mm]ax)(?<![Tt]ol)\. ", note):
        yield from (Setting(_checked(key, text), text, place, note) for key, text in _figures(sentence, earlier))
        earlier = next(
            (found.lastgroup for found in _SUBJECT.finditer(sentence) if found.lastgroup == "tolerance"), None
        )
        if (SEVERAL_CHAINS.search(sentence) or _TOGETHER.search(sentence)) and not _NOT_INCLUDED.search(sentence):
            yield Setting("together", chain_count(sentence), place, note)
        yield from (
            Setting("other_unit", key, place, note) for key, words in _OTHER_UNITS.items() if words.match(sentence)
        )
    if _PER_CHAIN.search(note):
        yield Setting("each", chain_count(note), place, note)


def _checked(key: str, text: str) -> str:
    """Prose is never an error: a figure that its key cannot take is a stray one."""
    try:
        if key == "tune_up":
            level, _ = units.split_tolerance(text)
            units.parse_power_mw(re.sub(r"^.*[0-9] ?(?:[-–~]|to) ?", "", level))
        elif key in _PARSERS:
            _PARSERS[key](text)
    except units.EntryError:
        return "stray"
    return key


def chain_count(text: str) -> str:
    """The count in words such as `2x2` or `four chains`, if there is one."""
    found = _COUNT.search(text)
    return {"two": "2", "three": "3", "four": "4"}.get(found[1].lower(), found[1]) if found else ""


def _figures(sentence: str, earlier: str | None) -> Iterator[tuple[str, str]]:
    """A figure belongs to the last subject before it, else to the first after it, else to an earlier one."""
    subjects = list(_SUBJECT.finditer(sentence))
    is_included = bool(_INCLUDED.search(sentence)) and not _NOT_INCLUDED.search(sentence)
    for figure in _FIGURE.finditer(sentence):
        before = [found for found in subjects if found.start() < figure.start("number")]
        after = [found for found in subjects[len(before) :] if found.start() - figure.end() < 16]
        if after and after[0].lastgroup in ("tolerance", "tune_up") and after[0].start() - figure.end() < 2:
            before = []
        subject = next(iter(before[-1:] + after), None)
        is_next = bool(before) and not sentence[before[-1].end() : figure.start("number")].strip(":=+±(dB) is")
        if figure["unit"] == "%" and (share := _SHARE_OF_RATED.match(sentence, figure.start("number"))):
            yield "tolerance", f"{int(share[1] or share[2]) - (100 if share[1] else 0)} %"
            continue
        for key, text in _meanings(figure, subject.lastgroup if subject else earlier, is_next):
            if not (is_included and key in ("tolerance", "array_gain")):
                yield key, text
    if (worked := _WORKED_GAIN.search(sentence)) and "dbi" in sentence.lower():
        yield "gain", f"{worked[1]} dBi"


def _meanings(figure: re.Match[str], subject: str | None, is_next: bool) -> Iterator[tuple[str, str]]:
    sign, number, unit = (figure["sign"] or "").replace("−", "-").strip(), figure["number"], figure["unit"] or ""
    kind, is_tuning = unit.lower(), subject in ("tolerance", "tune_up")
    if subject == "other" or (subject == "limit" and kind != "db"):
        return
    if sign == "±" and (kind.startswith("db") or (is_tuning and kind in ("", "%"))):
        yield "tolerance", f"{number} {'%' if kind == '%' else 'dB'}"
        if figure["nominal"] and "dbm" in (kind, (figure["level"] or "").lower()):
            yield "tune_up", f"{figure['nominal']} dBm ±{number} {'%' if kind == '%' else 'dB'}"
    elif kind in ("dbi", "dbd", "numeric"):
        yield "gain", f"{sign}{number} {unit}"
    elif kind in ("db", "%", "") and sign != "-":
        if (is_tuning and (kind or is_next)) or (kind == "db" and sign == "+" and subject != "array_gain"):
            yield "tolerance", f"{number} {unit or 'dB'}"
        elif kind == "db":
            yield "array_gain" if subject == "array_gain" else "stray", f"{number} dB"
    elif kind in ("dbm", "dbw", "mw", "w", "kw"):
        if subject == "tolerance" and kind == "dbm" and sign != "-" and float(number.replace(",", ".")) <= 3:
            yield "tolerance", f"{number} dB"
        else:
            yield "tune_up" if is_tuning else "stray", f"{sign}{number}{figure['range'] or ''} {unit}"
    elif kind.endswith("hz") and subject == "frequency":
        yield "frequency", f"{number}{figure['range'] or ''} {unit}"
    elif kind in ("mm", "cm", "m") and (subject == "at" or kind == "cm"):
        yield "at", f"{number} {unit}"
