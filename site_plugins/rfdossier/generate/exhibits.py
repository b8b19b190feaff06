"""The PDFs of many devices, each typeset only if the cache does not hold it."""

from collections.abc import Sequence
from functools import partial
from importlib.metadata import version
from typing import NamedTuple

from rfdossier.generate.cache import Cache, installed_fonts, key_of
from rfdossier.generate.options import Options
from rfdossier.generate.paperwork import own_text, pdf_exhibit
from rfdossier.generate.workers import Workers
from rfdossier.reading import DeviceFile, InputError, InputProblem

_TYPESETTING_S = 0.2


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
    devices: Sequence[DeviceFile], options: Options, cache: Cache, workers: Workers, *, signed: bool = False
) -> tuple[dict[str, bytes], int]:
    """Return the PDFs by their paths in the section, and how many had to be typeset. Raises `InputError`.

    `signed` adds the signatories' images. Such PDFs are never for a site, and so never enter the cache.
    """
    cache = Cache() if signed else cache
    typesetter = version("typst")
    jobs = [
        _Job(file, rules, _key(file, rules, options, typesetter)) for file in devices for rules in file.device.rules
    ]
    found = {job.path: cache.get(job.entry, job.key) for job in jobs}
    missing = [job for job in jobs if found[job.path] is None]
    problems: list[InputProblem] = []
    made = workers.map(partial(_typeset, options, cache, signed), missing, _TYPESETTING_S, "Typesetting")
    for job, outcome in zip(missing, made, strict=True):
        if isinstance(outcome, bytes):
            found[job.path] = outcome
        else:
            problems += outcome.problems
    if problems:
        raise InputError(problems)
    return {path: pdf for path, pdf in found.items() if pdf}, len(missing)


def _key(file: DeviceFile, rules: str, options: Options, typesetter: str) -> str:
    fonts = "" if own_text(file).isascii() else installed_fonts()
    return key_of(file.fingerprint, rules, options.paper, options.checked, typesetter, fonts)


def _typeset(options: Options, cache: Cache, signed: bool, job: _Job) -> bytes | InputError:
    try:
        pdf = pdf_exhibit(job.file, job.rules, options, signed=signed)
    except InputError as error:
        return error
    cache.put(job.entry, job.key, pdf)  # Here and now, so that an interrupted build keeps what it has made.
    return pdf
