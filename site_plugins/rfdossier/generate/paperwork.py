"""A device's exhibit in its house style, as PDF or DOCX, and what would stop it from being printed."""

import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from rfdossier.document import Cover, Document, Logo, Stationery
from rfdossier.generate.gate import place_of
from rfdossier.generate.options import Options
from rfdossier.pages.exhibit import exhibit
from rfdossier.reading import DeviceFile, InputError, InputProblem
from rfdossier.reading.errors import Place, gathered
from rfdossier.reading.files import read_bytes
from rfdossier.reading.logo import read_logo
from rfdossier.reading.yaml_data import value_at
from rfdossier.writers.glyphs import MissingGlyphsError, lettered, lettering, texts_of
from rfdossier.writers.pdf import write_pdf
from rfdossier.writers.pictures import check_images
from rfdossier.writers.typesetter import PrintError
from rfexposure import assess
from rfexposure.parse import KeyPath, Problem
from rfexposure.particulars import Paper


def pdf_exhibit(file: DeviceFile, rules: str, options: Options, *, signed: bool) -> bytes:
    """Return one rule set's PDF, with the signatories' images if `signed`. Raises `InputError`."""
    with _placed(file):
        return write_pdf(*_composed(file, options, signed=signed, only=rules)[rules], paper=_paper(file, options))


def docx_exhibits(file: DeviceFile, options: Options, template: Path | None = None) -> dict[str, bytes]:
    """Return the DOCX under each rule set, signed, in this template or else the house style's. Raises `InputError`."""
    # Importing python-docx would slow every other command.
    from rfdossier.writers.docx import write_docx
    from rfdossier.writers.docx_template import TemplateError

    if template is None and file.device.exhibit.template:
        template = _private(file, file.device.exhibit.template)
    content = read_bytes(template) if template else None
    with _placed(file):
        try:
            return {
                rules: write_docx(document, cover, paper=_paper(file, options), template=content)
                for rules, (document, cover) in _composed(file, options, signed=True).items()
            }
        except TemplateError as error:
            raise Place(template or file.path).error(str(error), "") from error


def print_problems(devices: Iterable[DeviceFile], options: Options | None = None) -> list[InputProblem]:
    """Return what a build would refuse in the devices' PDFs, without typesetting them."""
    problems: list[InputProblem] = []
    for file in devices:
        with gathered(problems), _placed(file):
            check_images(Cover("", [], "", "", logo=file.logo, stationery=_stationery(file, signed=False)))
            if lettering(own_text(file)).missing:  # It may still stand only where no exhibit prints it.
                lettered(list(_composed(file, options or Options(), signed=False).values()))
    return list(dict.fromkeys(problems))


def own_text(file: DeviceFile) -> str:
    """Return all the user's text that an exhibit might print."""
    drawn = texts_of([file.logo, *file.images.values()])
    return "".join([json.dumps(file.data, ensure_ascii=False), *drawn, *file.project.wording.values()])


def _composed(file: DeviceFile, options: Options, *, signed: bool, only: str = "") -> dict[str, tuple[Document, Cover]]:
    assessment, stationery = assess(file.device), _stationery(file, signed=signed)
    composed = {}
    for result in assessment.results:
        if only in ("", result.rules.id):
            document, cover = exhibit(
                assessment, result, file.fingerprint, file.logo, checked=options.checked, wording=options.wording
            )
            composed[result.rules.id] = document, cover._replace(stationery=stationery)
    return composed


def _stationery(file: DeviceFile, *, signed: bool) -> Stationery:
    style = file.device.exhibit
    paths = (person.signature for person in style.signatories if signed and person.signature)
    signatures: dict[str, Logo] = {path: read_logo(_private(file, path)) for path in paths}
    return Stationery(
        letterhead=file.images.get(style.letterhead),
        accreditation_mark=file.images.get(style.accreditation_mark),
        header=style.header,
        footer=style.footer,
        form=style.form,
        signatures=tuple(signatures.items()),
    )


def _private(file: DeviceFile, typed: str) -> Path:
    found = file.private[typed]
    if isinstance(found, InputProblem):
        raise InputError([found])
    return found


def _paper(file: DeviceFile, options: Options) -> Paper:
    return options.paper or file.device.exhibit.paper or "letter"


@contextmanager
def _placed(file: DeviceFile) -> Iterator[None]:
    """Turn a writer's refusal into an `InputError`, at the key that holds the text if that is the cause."""
    try:
        yield
    except PrintError as error:
        characters = error.characters if isinstance(error, MissingGlyphsError) else ""
        path = next(_keys_holding(file.data, characters[:1], ()), None) if characters else None
        if not path:
            raise Place(file.path).error(str(error), "") from error
        shared = file.project.source
        is_shared = shared and value_at(shared.data, path) == value_at(file.data, path)
        place = shared.place(path) if shared and is_shared else place_of(file, str(path[0]))
        raise place.error(str(error), "", Problem(path, "", "", "").key) from error


def _keys_holding(data: object, character: str, path: KeyPath) -> Iterator[KeyPath]:
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _keys_holding(value, character, (*path, key))
    elif isinstance(data, str) and character in data:
        yield path
