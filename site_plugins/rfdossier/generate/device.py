"""One device's pages and data."""

import json
import zlib
from functools import cache
from typing import NamedTuple

from rfdossier import runtime
from rfdossier.document import Document, Link
from rfdossier.generate.cache import key_of
from rfdossier.generate.edition import INDEX, JSON, Edition, version_paths
from rfdossier.generate.gate import Objection, objection_to
from rfdossier.generate.layout import figure_files, json_bytes, page_bytes
from rfdossier.generate.options import Options
from rfdossier.generate.sourcing import Sourcing, sourcing_of
from rfdossier.pages.dossier import dossier_page
from rfdossier.pages.index import Listing, listing_of
from rfdossier.pages.manual import manual_languages, manual_page
from rfdossier.pages.wording import language_links
from rfdossier.reading import DeviceFile
from rfexposure import Assessment, Device, assess, assessment_data


class Job(NamedTuple):
    """A device, and the site's first edition, which knows what is left out of its files and the shared ones."""

    file: DeviceFile
    edition: Edition


class DevicePages(NamedTuple):
    """A device's line in the index if any of it is published, any objection to it, and its files by locale and path."""

    listing: Listing | None
    objection: Objection | None
    sourcing: Sourcing
    files: dict[str, dict[str, bytes]]


def exhibit_paths(device: Device) -> list[str]:
    """Return the paths in the section of a device's PDFs, in the order of its rule sets."""
    return [f"{device.id}/exhibit-{rules}.pdf" for rules in device.rules]


def device_paths(device: Device, options: Options) -> list[str]:
    """Return every path in the section that a device's pages could link to."""
    own = (f"{device.id}/{name}" for name in (INDEX, JSON, *version_paths("manual", options)))
    return [*own, *exhibit_paths(device)]


def pages_key(job: Job) -> str:
    """Return a key that covers all that `compose` reads."""
    file, (options, _, left_out) = job
    read = options._replace(paper=None, preview=False, offline=False)
    return key_of(file.fingerprint, file.data, read, sorted(left_out), runtime.engine_manifest())


def compose(job: Job) -> bytes:
    """Assess a device and write its pages, packed for the cache and for the way back from another process."""
    file, edition = job
    assessment, checked = assess(file.device), edition.options.checked
    listing, files = _published(file, assessment, edition)
    sizes = [(locale, path, len(content)) for locale, own in files.items() for path, content in own.items()]
    head = json.dumps([listing, objection_to(assessment), sourcing_of(assessment, checked), sizes]).encode()
    contents = (content for own in files.values() for content in own.values())
    return zlib.compress(b"".join([head, b"\n", *contents]), level=1)


def unpack(packed: bytes) -> DevicePages:
    """Read what `compose` returned."""
    head, _, body = zlib.decompress(packed).partition(b"\n")
    listing, objection, sourcing, sizes = json.loads(head)
    files: dict[str, dict[str, bytes]] = {}
    start = 0
    for locale, path, size in sizes:
        files.setdefault(locale, {})[path] = body[start : start + size]
        start += size
    return DevicePages(listing and Listing(*listing), objection and Objection(*objection), sourcing, files)


def _published(
    file: DeviceFile, assessment: Assessment, first: Edition
) -> tuple[Listing | None, dict[str, dict[str, bytes]]]:
    device, options, wording = file.device, first.options, first.options.wording
    dossier_path, json_path = f"{device.id}/{INDEX}", f"{device.id}/{JSON}"
    wanted = {*manual_languages(assessment, wording), *(edition.language for edition in first.every())}
    languages = [language for language in wording.languages if language in wanted]

    def published(target: str) -> bool:
        return first.resolve(dossier_path, target) is not None

    links = zip(languages, language_links("manual", "", languages, wording), strict=True)
    manuals: dict[str, Link] = {language: link for language, link in links if published(link.target)}

    @cache
    def manual(language: str) -> Document:
        others = [link for other, link in manuals.items() if other != language]
        manifest = runtime.engine_manifest()
        return manual_page(assessment, file.data, language, manifest, wording, dossier=published(INDEX), others=others)

    dossiers = {}
    if published(INDEX):
        dossiers[dossier_path] = dossier_page(
            assessment,
            file.fingerprint,
            checked=options.checked,
            manuals=list(manuals.values()),
            published=published,
            wording=wording,
        )
    files: dict[str, dict[str, bytes]] = {}
    shared = {json_path: json_bytes(assessment_data(assessment, options.checked))} if published(JSON) else {}
    for edition in first.every():
        versions = edition.versions(f"{device.id}/manual", languages)
        documents = dossiers | {path: manual(language) for path, language in versions.items()}
        files[edition.locale] = {path: page_bytes(path, document, edition) for path, document in documents.items()}
        for document in documents.values():
            shared |= figure_files(device.id, document)
    files[first.locale] |= shared

    titles = [*(f"{result.rules.title} (PDF)" for result in assessment.results), "JSON"]
    paths = [*exhibit_paths(device), json_path]
    downloads = [(title, path) for title, path in zip(titles, paths, strict=True) if first.publishes(path)]
    if not (dossiers or manuals or downloads):
        return None, files
    pages = [(language, link.target) for language, link in manuals.items()]
    return listing_of(assessment, pages, downloads, dossier=bool(dossiers), wording=wording), files
