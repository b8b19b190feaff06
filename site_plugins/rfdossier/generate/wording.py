"""A project's own catalogues, checked so that no rewording can drop or alter a figure."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from string import Formatter
from typing import Any

from rfdossier.pages.wording import LANGUAGES, Wording, built_in_texts, texts_in
from rfdossier.reading import InputError, InputProblem
from rfdossier.reading.errors import Place, at_line, gathered
from rfexposure.parse import closest
from rfexposure.rules import RULE_SETS

_LANGUAGE_CODE = re.compile(r"[a-z]{2,3}(-[A-Za-z0-9]{2,8})*")
_SYNTAX_ERROR = re.compile(r"(?s)(.*?)(?: \(at (?:line (\d+), column (\d+)|end of document)\))?")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ufffe\uffff]")
_RULE_TABLES = ("limits", "region")
_MOST_GAPS_NAMED = 5


def read_wording(catalogues: Mapping[Path, str]) -> Wording:
    """Read the text of each catalogue, whose file is named for its language. Raises `InputError` with every fault."""
    problems: list[InputProblem] = []
    entries: list[tuple[str, str, str]] = []
    added = []
    for path, source in sorted(catalogues.items()):
        with gathered(problems):
            texts = _read_catalogue(path, source)
            entries += ((path.stem, key, text) for key, text in texts.items())
            if "language.name" in texts:
                added.append(path.stem)
    if problems:
        raise InputError(problems)
    return Wording(tuple(entries), tuple(added))


def untranslated(wording: Wording) -> list[str]:
    """Say, for each added language that is incomplete, which entries its readers will see in English."""
    notes = []
    for language in wording.added:
        base, texts = language.partition("-")[0], texts_in(language, wording)
        names = (
            f"{table}.{id}" for id, rules in RULE_SETS.items() if base not in rules.names for table in _RULE_TABLES
        )
        if gaps := [key for key in (*built_in_texts("en"), *names) if key not in texts and key != "language.code"]:
            named = ", ".join(gaps[:_MOST_GAPS_NAMED]) + ", ..." * (len(gaps) > _MOST_GAPS_NAMED)
            notes.append(f"{language}.toml lacks {len(gaps)} of the entries, which stay in English: {named}")
    return notes


def _read_catalogue(path: Path, source: str) -> dict[str, str]:
    if not _LANGUAGE_CODE.fullmatch(path.stem):
        remedy = "Name it by its language's code, such as en.toml, de.toml or pt-BR.toml."
        raise Place(path).error("This catalogue's name is not a language.", remedy)
    texts, problems = {}, []
    for key, value in _flattened(_tables(path, source)):
        if fault := _fault(key, value, path.stem):
            problems.append(_place_of(key, path, source).problem(*fault, key))
        else:
            texts[key] = _on_one_line(value)
    if path.stem not in LANGUAGES and "language.name" not in (*texts, *(problem.key for problem in problems)):
        remedy = 'Give the name that links to it will show, as in name = "Deutsch" under [language].'
        problems.append(Place(path).problem("A new language needs its name.", remedy, "language.name"))
    if problems:
        raise InputError(problems)
    return texts


def _tables(path: Path, source: str) -> dict[str, Any]:
    remedy = 'Write each entry once, as key = "text" under its [table].'
    try:
        return tomllib.loads(source)
    except tomllib.TOMLDecodeError as error:
        found = _SYNTAX_ERROR.fullmatch(str(error))
        assert found
        place = at_line(path, int(found[2]), found[3]) if found[2] else at_line(path, source.rstrip().count("\n") + 1)
        raise place.error(f"This is not TOML: {found[1]}.", remedy) from None
    except (RecursionError, ValueError):
        raise Place(path).error("A value is too long or too deeply nested.", remedy) from None


def _flattened(tables: Mapping[str, Any]) -> Iterator[tuple[str, object]]:
    for table, entries in tables.items():
        if isinstance(entries, dict):
            yield from ((f"{table}.{key}", value) for key, value in entries.items())
        else:
            yield table, entries


def _on_one_line(text: object) -> str:
    """A long sentence may be broken over lines in the file. A separator keeps the spaces at its ends."""
    return re.sub(r" *[\t\n][\t\n ]*", " ", str(text).strip("\n"))


def _fault(key: str, value: object, language: str) -> tuple[str, str] | None:
    """Return what is wrong with an entry, and the remedy."""
    known = {**built_in_texts("en"), **{f"{table}.{id}": "" for table in _RULE_TABLES for id in RULE_SETS}}
    if key not in known and not key.startswith("term."):
        return "There is no such entry.", _nearest(key, list(known))
    if not isinstance(value, str):
        return "This is not text.", "Put the sentence in double quotes."
    text = _on_one_line(value)
    if not text.strip():
        return "The entry is empty.", "Write its text, or remove the line to keep the usual words."
    if found := _UNPRINTABLE.search(text):
        return f"The entry holds the unprintable character U+{ord(found[0]):04X}.", "Remove it."
    if key == "language.code" and text != language:
        return f"The file is named for the language {language!r}, not {text!r}.", "Correct or remove this line."
    if key == "language.decimal" and text not in (".", ","):
        return "This is not a decimal mark.", 'Write "." or ",".'
    return _placeholder_fault(text, known.get(key, ""))


def _nearest(key: str, known: list[str]) -> str:
    table, _, name = key.rpartition(".")
    siblings = [each.partition(".")[2] for each in known if each.startswith(f"{table}.")]
    if match := closest(name, siblings):
        return f"Did you mean {match!r}?"
    if elsewhere := [f"[{each.partition('.')[0]}]" for each in known if each.endswith(f".{name}")]:
        return f"Put it under {' or '.join(elsewhere)}."
    return "Use the tables and keys of the built-in en.toml."


def _placeholder_fault(text: str, english: str) -> tuple[str, str] | None:
    wanted = _placeholders(english)
    usage = f"Use {' and '.join(wanted)}, untranslated, as in: {english}" if wanted else "This entry takes none."
    try:
        given = _placeholders(text)
    except ValueError:
        return "A brace is not paired.", f"Braces mark placeholders. {usage}"
    faults = [f"The placeholder {name} is unknown." for name in given if name not in wanted]
    faults += (f"The placeholder {name} is missing." for name in wanted if name not in given)
    return (" ".join(faults), usage) if faults else None


def _placeholders(text: str) -> list[str]:
    """List them as written, since a format such as `{distance!s:.1}` would cut the figure short."""
    fields = (field[1:] for field in Formatter().parse(text) if field[1] is not None)
    written = (f"{{{name}{f'!{kind}' if kind else ''}{f':{form}' if form else ''}}}" for name, form, kind in fields)
    return list(dict.fromkeys(written))


def _place_of(key: str, path: Path, source: str) -> Place:
    """Find an entry's line, which the TOML parser does not keep."""
    table = ""
    for number, line in enumerate(source.split("\n"), 1):
        if header := re.match(r"\s*\[+([^\]]+)\]", line):
            table = header[1].strip(" \"'") + "."
        elif "=" in line and table + line.partition("=")[0].strip(" \t\"'") == key:
            return at_line(path, number)
    return Place(path)
