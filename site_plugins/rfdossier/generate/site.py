"""A whole section: every device's files, the pages that they share, and the assets."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from rfdossier import runtime
from rfdossier.generate.cache import Cache
from rfdossier.generate.device import DevicePages, compose, pages_key, unpack
from rfdossier.generate.exhibits import exhibits
from rfdossier.generate.gate import NotPublishableError
from rfdossier.generate.layout import INDEX, asset_files, in_language, page_files
from rfdossier.generate.options import Options
from rfdossier.generate.workers import Workers
from rfdossier.pages.calculator import general_calculator_page
from rfdossier.pages.index import Listing, by_name, index_page
from rfdossier.pages.reference import rules_page
from rfdossier.pages.verification import verification_page
from rfdossier.pages.wording import LANGUAGES
from rfdossier.reading import DeviceFile, InputProblem

_COMPOSING_S = 0.03


class Section(NamedTuple):
    """The files of a section by their paths in it: their bytes, or the file to copy.

    `shared_pages` are the pages that belong to no device, but for the index. `errors` would have stopped the work,
    had it not been a preview. `assessed` and `typeset` count the devices and PDFs that the cache did not hold.
    """

    files: dict[str, bytes | Path]
    listings: list[Listing]
    shared_pages: list[str]
    warnings: list[InputProblem]
    errors: list[InputProblem]
    assessed: int
    typeset: int

    @property
    def tally(self) -> str:
        """What was done, for a log."""
        return f"Devices: {len(self.listings)}. Assessed: {self.assessed}. PDFs typeset: {self.typeset}."


def generate_section(devices: Sequence[DeviceFile], options: Options, cache: Cache, workers: Workers) -> Section:
    """Make every file. Raises `NotPublishableError`, or `InputError` if a PDF cannot be made."""
    cache.keep_only({file.device.id for file in devices})
    devices = [file for file in devices if options.preview or not file.device.draft]
    pages, assessed = _device_pages(devices, options, cache, workers)

    warnings: list[InputProblem] = []
    errors: list[InputProblem] = []
    for file, (_, objection, _) in zip(devices, pages, strict=True):
        if objection and not file.device.draft:
            (errors if objection.stops else warnings).extend(objection.problems(file))
    if errors and not options.preview:
        raise NotPublishableError(errors)

    listings = by_name(device.listing for device in pages)
    shared = {
        in_language("calculator", language): general_calculator_page(language, runtime.engine_manifest())
        for language in LANGUAGES
    } | {"rules.md": rules_page(options.checked), "verification.md": verification_page()}
    index = index_page(listings, {path: document.title for path, document in shared.items()})
    files: dict[str, bytes | Path] = {}
    for path, document in {INDEX: index, **shared}.items():
        files |= page_files(path, document, directory_urls=options.directory_urls)
    for device in pages:
        files |= device.files
    pdfs, typeset = exhibits(devices, options, cache, workers) if options.pdf else ({}, 0)
    files |= {**pdfs, **asset_files(options)}
    return Section(files, listings, list(shared), warnings, errors, assessed, typeset)


def _device_pages(
    devices: Sequence[DeviceFile], options: Options, cache: Cache, workers: Workers
) -> tuple[list[DevicePages], int]:
    entries = [(f"{file.device.id}@pages", pages_key(file, options)) for file in devices]
    packed = [cache.get(*entry) or b"" for entry in entries]
    missing = [index for index, content in enumerate(packed) if not content]
    made = workers.map(partial(compose, options), [devices[index] for index in missing], _COMPOSING_S, "Assessing")
    for index, content in zip(missing, made, strict=True):
        packed[index] = content
        cache.put(*entries[index], content)
    return list(map(unpack, packed)), len(missing)
