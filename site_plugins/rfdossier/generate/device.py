"""One device's pages and data."""

import json
import zlib
from typing import NamedTuple

from rfdossier import runtime
from rfdossier.document import Link
from rfdossier.generate.cache import key_of
from rfdossier.generate.gate import Objection, objection_to
from rfdossier.generate.layout import INDEX, in_language, json_bytes, page_files
from rfdossier.generate.options import Options
from rfdossier.pages.dossier import dossier_page
from rfdossier.pages.index import Listing, listing_of
from rfdossier.pages.manual import manual_languages, manual_page
from rfdossier.pages.wording import words_in
from rfdossier.reading import DeviceFile
from rfexposure import assess, assessment_data


class DevicePages(NamedTuple):
    """A device's line in the index, any objection to it, and its files by their paths in the section."""

    listing: Listing
    objection: Objection | None
    files: dict[str, bytes]


def pages_key(file: DeviceFile, options: Options) -> str:
    """Return a key that covers all that `compose` reads."""
    engine = runtime.engine_manifest()
    return key_of(file.fingerprint, file.data, options.pdf, options.checked, options.directory_urls, engine)


def compose(options: Options, file: DeviceFile) -> bytes:
    """Assess a device and write its pages, packed for the cache and for the way back from another process."""
    assessment = assess(file.device)
    languages = manual_languages(assessment)
    documents = {
        INDEX: dossier_page(
            assessment,
            file.fingerprint,
            checked=options.checked,
            manuals=[Link(words_in(each)("language.name"), in_language("manual", each)) for each in languages],
            published=lambda target: options.pdf or not target.endswith(".pdf"),
        )
    }
    for language in languages:
        documents[in_language("manual", language)] = manual_page(
            assessment, file.data, language, runtime.engine_manifest()
        )
    files = {f"{file.device.id}/assessment.json": json_bytes(assessment_data(assessment, options.checked))}
    for name, document in documents.items():
        files |= page_files(f"{file.device.id}/{name}", document, directory_urls=options.directory_urls)
    manuals = [(language, in_language("manual", language)) for language in languages]
    sizes = {path: len(content) for path, content in files.items()}
    head = json.dumps([listing_of(assessment, manuals), objection_to(assessment), sizes]).encode()
    return zlib.compress(b"".join([head, b"\n", *files.values()]), level=1)


def unpack(packed: bytes) -> DevicePages:
    """Read what `compose` returned."""
    head, _, body = zlib.decompress(packed).partition(b"\n")
    listing, objection, sizes = json.loads(head)
    files, start = {}, 0
    for path, size in sizes.items():
        files[path] = body[start : start + size]
        start += size
    return DevicePages(Listing(*listing), objection and Objection(*objection), files)
