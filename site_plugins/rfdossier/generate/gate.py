"""What stands in the way of publishing a device."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from rfdossier.reading import DeviceFile, InputProblem
from rfdossier.reading.errors import Place, at_line
from rfexposure import Assessment
from rfexposure.rules import passes

_STOPPING = ("separation-too-short", "limit-exceeded", "sum-exceeded")
_EXPLAINING = (
    *_STOPPING,
    *("no-route", "out-of-range", "nerve-stimulation", "sum-needs-evaluation", "needs-20-cm", "qualifies-farther"),
    "small-antenna",
)
# GitHub obeys `::` at the start of a line of its log, and `##[` anywhere; Azure obeys `##vso[`.
_LOG_COMMAND = re.compile(r"(?<=:)(?=:)|(?<=##)(?=\[|vso\[)")


class Objection(NamedTuple):
    """Why a device does not pass. One that `stops` would make its manual untrue; any other leaves the question open."""

    stops: bool
    reasons: tuple[str, ...]

    def problems(self, file: DeviceFile) -> list[InputProblem]:
        """Place each reason in the device file."""
        place = place_of(file, "separation" if self.stops and file.line_of("separation") else "transmitters")
        return [place.problem(reason, "") for reason in self.reasons]


class NotPublishableError(Exception):
    """Some devices are over a limit, or declare a separation that is too short."""

    def __init__(self, problems: Iterable[InputProblem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)


def objection_to(assessment: Assessment) -> Objection | None:
    """Return why a device does not pass, if it does not."""
    stops = assessment.too_close or assessment.verdict == "not-compliant"
    if not stops and passes(assessment.verdict):
        return None
    verdicts = {result.rules.id: result.verdict for result in assessment.results}
    reasons = [
        f"{verdicts[rules]} under {rules}: {message}" if rules else f"{assessment.verdict}: {message}"
        for code, message, rules, _ in assessment.findings
        if code in _EXPLAINING and (code != "small-antenna" or not passes(verdicts.get(rules, "compliant")))
    ]
    return Objection(stops, tuple(reasons) or (f"{assessment.verdict}: Run rfdossier assess to see why.",))


def place_of(file: DeviceFile, key: str) -> Place:
    """Return the line of a top-level key, or else the whole file."""
    line = file.line_of(key)
    return at_line(file.path, line) if line else Place(file.path)


def for_log(text: object) -> str:
    """Return one line that can neither move a terminal's cursor nor give a CI service a command."""
    line = "".join(
        character if character.isprintable() or character in "\xa0\u202f" else repr(character)[1:-1]
        for character in str(text).rstrip()
    )
    return _LOG_COMMAND.sub(" ", line)
