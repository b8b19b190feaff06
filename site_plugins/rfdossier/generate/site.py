"""A whole section: every device's files, the pages that they share, and the assets."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from rfdossier import runtime
from rfdossier.document import Document, Link
from rfdossier.generate.cache import Cache
from rfdossier.generate.device import DevicePages, Job, compose, device_paths, exhibit_paths, pages_key, unpack
from rfdossier.generate.edition import INDEX, REFERENCE_PAGES, Edition, Excluded, left_out, none_excluded, version_paths
from rfdossier.generate.exhibits import exhibits
from rfdossier.generate.gate import NotPublishableError
from rfdossier.generate.layout import ASSETS, SCHEMA_NAME, asset_files, page_bytes
from rfdossier.generate.options import Options
from rfdossier.generate.sourcing import Sourcing
from rfdossier.generate.workers import Workers
from rfdossier.pages.calculator import general_calculator_page
from rfdossier.pages.index import Listing, by_name, index_page
from rfdossier.pages.reference import rules_page
from rfdossier.pages.verification import verification_page
from rfdossier.pages.wording import language_links
from rfdossier.reading import DeviceFile, InputProblem

_COMPOSING_S = 0.02


class Section(NamedTuple):
    """The files of a section by their paths in it: their bytes, or the file to copy.

    `translations` are the pages of each further locale, and `left_out` the paths that are not published. `sourcing` is
    that of each device with a published PDF. `errors` would have stopped the work, had it not been a preview.
    `assessed` and `typeset` count the devices and PDFs that the cache did not hold.
    """

    files: dict[str, bytes | Path]
    translations: dict[str, dict[str, bytes]]
    left_out: frozenset[str]
    listings: list[Listing]
    sourcing: dict[str, Sourcing]
    warnings: list[InputProblem]
    errors: list[InputProblem]
    assessed: int
    typeset: int

    @property
    def tally(self) -> str:
        """What was done, for a log."""
        return f"Devices: {len(self.listings)}. Assessed: {self.assessed}. PDFs typeset: {self.typeset}."


def generate_section(
    devices: Sequence[DeviceFile],
    options: Options,
    cache: Cache,
    workers: Workers,
    *,
    excluded: Excluded = none_excluded,
    others: Sequence[Listing] = (),
) -> Section:
    """Make every file. Raises `NotPublishableError`, or `InputError` if a PDF cannot be made.

    `others` are devices whose files an earlier export wrote, and which stay in the index.
    """
    cache.keep_only({*(file.device.id for file in devices), *(listing.id for listing in others)})
    devices = [file for file in devices if options.preview or not file.device.draft]
    gone = partial(left_out, options=options, excluded=excluded)
    shared_gone = gone([INDEX, *version_paths("calculator", options), *REFERENCE_PAGES])
    first = partial(Edition, options, options.locales[0])
    jobs = [Job(file, first(shared_gone | gone(device_paths(file.device, options)))) for file in devices]
    pages, assessed = _device_pages(jobs, cache, workers)
    warnings, errors = _objections(devices, pages)
    if errors and not options.preview:
        raise NotPublishableError(errors)

    edition = first(shared_gone.union(*(job.edition.left_out for job in jobs)))
    listings = by_name(device.listing for device in pages if device.listing)
    editions = _shared_pages(by_name([*listings, *others]), edition)
    for device in pages:
        for locale, own in device.files.items():
            editions[locale] |= own
    printed = [file for file in devices if any(map(edition.publishes, exhibit_paths(file.device)))]
    pdfs, typeset = exhibits(printed, options, cache, workers) if printed else ({}, 0)
    files: dict[str, bytes | Path] = {
        path: content for path, content in (editions.pop(edition.locale) | pdfs).items() if not excluded(path)
    }
    # A pattern such as *.json is not meant for what a calculator needs.
    files |= asset_files(options)
    if excluded(schema := f"{ASSETS}/{SCHEMA_NAME}"):
        del files[schema]
    sourcing = {file.device.id: device.sourcing for file, device in zip(devices, pages, strict=True)}
    sourcing = {file.device.id: sourcing[file.device.id] for file in printed}
    return Section(files, editions, edition.left_out, listings, sourcing, warnings, errors, assessed, typeset)


def _device_pages(jobs: Sequence[Job], cache: Cache, workers: Workers) -> tuple[list[DevicePages], int]:
    entries = [(f"{job.file.device.id}@pages", pages_key(job)) for job in jobs]
    packed = [cache.get(*entry) or b"" for entry in entries]
    missing = [index for index, content in enumerate(packed) if not content]
    made = workers.map(compose, [jobs[index] for index in missing], _COMPOSING_S, "Assessing")
    for index, content in zip(missing, made, strict=True):
        packed[index] = content
        cache.put(*entries[index], content)
    return list(map(unpack, packed)), len(missing)


def _objections(
    devices: Sequence[DeviceFile], pages: Sequence[DevicePages]
) -> tuple[list[InputProblem], list[InputProblem]]:
    """Return the warnings and the errors."""
    warnings: list[InputProblem] = []
    errors: list[InputProblem] = []
    for file, objection in zip(devices, (device.objection for device in pages), strict=True):
        if objection and not file.device.draft:
            (errors if objection.stops else warnings).extend(objection.problems(file))
    return warnings, errors


def _shared_pages(listings: Sequence[Listing], first: Edition) -> dict[str, dict[str, bytes]]:
    """Return the index, the general calculators and the reference pages, by locale and path."""
    wording = first.options.wording
    links = zip(wording.languages, language_links("calculator", "", wording.languages, wording), strict=True)
    versions = {language: link for language, link in links if first.resolve(INDEX, link.target)}

    @cache
    def calculator(language: str) -> Document:
        others = [link for other, link in versions.items() if other != language]
        return general_calculator_page(
            language, runtime.engine_manifest(), wording, others=others, index=first.publishes(INDEX)
        )

    composers: list[Callable[[], Document]] = [partial(rules_page, first.options.checked), verification_page]
    references = {path: make() for path, make in zip(REFERENCE_PAGES, composers, strict=True) if first.publishes(path)}
    tools = [Link(calculator(language).title, link.target) for language, link in versions.items()]
    tools += (Link(document.title, path) for path, document in references.items())
    pages = {}
    for edition in first.every():
        documents = {INDEX: index_page(listings, tools, edition.language, wording)} if first.publishes(INDEX) else {}
        documents |= {
            path: calculator(each) for path, each in edition.versions("calculator", wording.languages).items()
        }
        pages[edition.locale] = {
            path: page_bytes(path, page, edition) for path, page in (documents | references).items()
        }
    return pages
