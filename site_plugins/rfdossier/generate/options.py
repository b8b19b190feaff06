"""What a host may choose, and the checks on what a user typed for it."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple, get_args

from rfdossier.pages.wording import BUILT_IN, Wording
from rfdossier.reading.project import provision_id
from rfexposure.parse import suggest
from rfexposure.particulars import Paper

PAPERS: tuple[Paper, ...] = get_args(Paper)
Part = Literal["manual", "dossier", "exhibits", "json"]
PARTS: tuple[Part, ...] = ("manual", "dossier", "exhibits", "json")
DEFAULT_DEVICES = "devices"
DEFAULT_SECTION = "rf-exposure"

_FOLDER = re.compile(r"\w[\w.-]*")


class Options(NamedTuple):
    """Everything besides the devices that decides the files.

    `directory_urls` says that `page.md` will be served as `page/` by a generator that leaves raw HTML's URLs alone.
    `preview` includes drafts, and lets a failing device be shown. `offline` adds what a calculator needs to start from
    `file://`. `section` is the section's path in the site, and `locales` are those of a site in several languages,
    the default first. `any_generator` writes the first locale's pages for a generator that is not known.
    """

    pdf: bool = True
    paper: Paper | None = None
    checked: tuple[str, ...] = ()
    directory_urls: bool = False
    preview: bool = False
    publish: tuple[Part, ...] = PARTS
    offline: bool = False
    wording: Wording = BUILT_IN
    section: str = DEFAULT_SECTION
    locales: tuple[str, ...] = ("en",)
    any_generator: bool = False


def valid_checked(ids: Iterable[str]) -> tuple[str, ...]:
    """Return provision ids in a fixed order. Raises `ValueError` for any that no rule set has."""
    ids, faults = sorted(set(ids)), []
    for each in ids:
        try:
            provision_id(each)
        except ValueError as error:
            faults.append(str(error))
    if faults:
        raise ValueError(" ".join(faults))
    return tuple(ids)


def valid_publish(typed: Iterable[str]) -> tuple[Part, ...]:
    """Return the parts that some words name, with or without commas. Raises `ValueError` for any other word."""
    words = [word for each in typed for word in each.replace(",", " ").split()]
    for word in words:
        if word not in PARTS:
            raise ValueError(f"{word!r} is not a part that can be published. {suggest(word, PARTS)}")
    return tuple(part for part in PARTS if part in words)


def valid_section(typed: str) -> str:
    """Return a section's path, which is `.` for the site's root. Raises `ValueError` if it could lie anywhere else."""
    section = typed.removeprefix("./").strip("/") or "."
    if section != "." and not all(map(_FOLDER.fullmatch, section.split("/"))):
        raise ValueError(f"{typed!r} is not a folder inside the site. Give a path such as compliance/rf-exposure.")
    return section
