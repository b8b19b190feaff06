"""The PDFs of many devices, each typeset only if the cache does not hold it."""

import json
from collections.abc import Sequence
from functools import partial
from importlib.metadata import version
from typing import NamedTuple

from rfdossier.generate.cache import Cache, installed_fonts, key_of
from rfdossier.generate.options import Options
from rfdossier.generate.workers import Workers
from rfdossier.pages.exhibit import exhibit
from rfdossier.reading import DeviceFile, InputError, InputProblem
from rfdossier.reading.errors import Place
from rfdossier.writers.pdf import write_pdf
from rfdossier.writers.typesetter import PrintError
from rfexposure import assess

_TYPESETTING_S = 0.4


class _Job(NamedTuple):
    file: DeviceFile
    rules: str
    key: str

    @property
    def path(self) -> str:
        return f"{self.file.device.id}/exhibit-{self.rules}.pdf"

    @property
    def entry(self) -> str:
        return f"{self.file.device.id}@{self.rules}"


def exhibits(
    devices: Sequence[DeviceFile], options: Options, cache: Cache, workers: Workers
) -> tuple[dict[str, bytes], int]:
    """Return the PDFs by their paths in the section, and how many had to be typeset. Raises `InputError`."""
    typesetter = version("typst")
    jobs = [
        _Job(file, rules, _key(file, rules, options, typesetter)) for file in devices for rules in file.device.rules
    ]
    found = {job.path: cache.get(job.entry, job.key) for job in jobs}
    missing = [job for job in jobs if found[job.path] is None]
    problems = []
    made = workers.map(partial(_typeset, options, cache), missing, _TYPESETTING_S, "Typesetting")
    for job, outcome in zip(missing, made, strict=True):
        if isinstance(outcome, bytes):
            found[job.path] = outcome
        else:
            problems.append(outcome)
    if problems:
        raise InputError(problems)
    return {path: pdf for path, pdf in found.items() if pdf}, len(missing)


def _key(file: DeviceFile, rules: str, options: Options, typesetter: str) -> str:
    own_fonts_do = json.dumps(file.data, ensure_ascii=False).isascii() and not (file.logo and file.logo.format == "svg")
    fonts = "" if own_fonts_do else installed_fonts()
    return key_of(file.fingerprint, rules, options.paper, options.checked, typesetter, fonts)


def _typeset(options: Options, cache: Cache, job: _Job) -> bytes | InputProblem:
    file = job.file
    assessment = assess(file.device)
    result = next(result for result in assessment.results if result.rules.id == job.rules)
    document, cover = exhibit(assessment, result, file.fingerprint, file.logo, checked=options.checked)
    try:
        pdf = write_pdf(document, cover, paper=options.paper or file.device.exhibit.paper or "letter")
    except PrintError as error:
        return Place(file.path).problem(str(error), "")
    cache.put(job.entry, job.key, pdf)  # Here and now, so that an interrupted build keeps what it has made.
    return pdf
