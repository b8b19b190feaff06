"""What `check` finds out about one device, in a worker process."""

from pathlib import Path
from typing import NamedTuple

from rfdossier.cli.changes import Figures, figures_of
from rfdossier.generate import Options
from rfdossier.generate.gate import objection_to, place_of
from rfdossier.generate.layout import json_bytes
from rfdossier.generate.paperwork import print_problems
from rfdossier.generate.sourcing import Sourcing, sourcing_of
from rfdossier.pages.index import Listing, listing_of
from rfdossier.reading import DeviceFile, InputError, InputProblem, Project, read_device
from rfexposure import Assessment, assess, assessment_data
from rfexposure.review import Comparison, cross_check
from rfexposure.rules import Verdict

_WARNING_FINDINGS = ("over-cap", "module-conditions")


class Demands(NamedTuple):
    """The provisions that flags call checked, whether the JSON is needed, and which warnings fail a device."""

    checked: tuple[str, ...]
    with_data: bool
    strict_filed: bool
    strict_pdf: bool


class Outcome(NamedTuple):
    """A device passes if it has no `errors`. `remarks` say how doubtful inputs were read."""

    path: Path
    listing: Listing
    verdict: Verdict
    errors: list[InputProblem]
    warnings: list[InputProblem]
    remarks: list[str]
    comparisons: tuple[Comparison, ...]
    sourcing: Sourcing
    figures: Figures
    json: bytes


def outcome_of(demands: Demands, job: tuple[Path, Project]) -> Outcome | InputError:
    """Read and assess a device. Bad input is returned, so that one bad file does not hide the faults of the rest."""
    path, project = job
    try:
        file = read_device(path, project)
    except InputError as error:
        return error
    checked = project.checked_with(demands.checked)
    # A named band brings a cap into the largest gain, and so a provision into what the exhibit rests on.
    inverse = demands.with_data or any(transmitter.band_name for transmitter in file.device.transmitters)
    assessment = assess(file.device, inverse=inverse)
    objection = objection_to(assessment)
    if objection and not inverse:  # Only a device that fails needs the slow search for what would pass.
        objection = objection_to(assess(file.device))
    data = assessment_data(assessment, checked) if demands.with_data else None
    comparisons = cross_check(assessment)
    errors: list[InputProblem] = objection.problems(file) if objection else []
    warnings = _beyond_exposure(file, assessment)
    (errors if demands.strict_filed else warnings).extend(_understated(file, comparisons))
    if not file.device.draft:  # A build leaves it out.
        refusals = print_problems([file], Options(checked=checked))
        (errors if demands.strict_pdf else warnings).extend(
            problem._replace(message=f"Its PDFs cannot be made here. {problem.message}") for problem in refusals
        )
    return Outcome(
        path=path,
        listing=listing_of(assessment, ()),
        verdict=assessment.verdict,
        errors=errors,
        warnings=warnings,
        remarks=[message for _, message in file.device.remarks],
        comparisons=comparisons,
        sourcing=sourcing_of(assessment, checked),
        figures=figures_of(data) if data else {},
        json=json_bytes(data) if data else b"",
    )


def _beyond_exposure(file: DeviceFile, assessment: Assessment) -> list[InputProblem]:
    """These leave the verdict alone, but a certification body would not."""
    rules_of: dict[str, list[str]] = {}
    for code, message, rules, _ in assessment.findings:
        if code in _WARNING_FINDINGS:
            rules_of.setdefault(message, []).extend(filter(None, [rules]))
    place = place_of(file, "transmitters")
    return [place.problem(message, "", ", ".join(rules)) for message, rules in rules_of.items()]


def _understated(file: DeviceFile, comparisons: tuple[Comparison, ...]) -> list[InputProblem]:
    if not (count := sum(comparison.unsafe for comparison in comparisons)):
        return []
    message = f"Filed figures on the unsafe side of ours: {count} of {len(comparisons)}."
    place = place_of(file, "filed" if file.line_of("filed") else "transmitters")
    return [place.problem(message, "rfdossier assess and the dossier list them all.")]
