"""The work of `check`."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from rfdossier.cli import github
from rfdossier.cli.changes import Change, changes, saved_figures
from rfdossier.cli.filed import filed_audit
from rfdossier.cli.outcome import Demands, Outcome, outcome_of
from rfdossier.cli.terminal import Level, progress_bar, report, say, say_apart, show
from rfdossier.document import Bullets, Heading, Table, Text
from rfdossier.generate import Workers
from rfdossier.generate.saving import save_together
from rfdossier.generate.sourcing import sourcing_notes
from rfdossier.generate.wording import read_wording, untranslated
from rfdossier.pages.words import verdict_badge
from rfdossier.reading import InputError, InputProblem, Project, check_ids, device_files_at
from rfdossier.reading.catalogue import refuse_other_projects
from rfdossier.reading.errors import Place, gathered
from rfdossier.reading.project import project_of, read_project

_CHECKING_S = 0.008
_MOST_REMARKS = 5
_HEADER = ("Device", "Name", "Verdict", "Public distance")

_Changes = Mapping[str, Sequence[Change]]


def check(
    places: Sequence[Path], demands: Demands, *, against: Path | None, save: Path | None, skip_drafts: bool
) -> bool:
    """Print how every device stands, and return whether all of them pass. Raises `InputError`."""
    problems: list[InputProblem] = []
    jobs = _device_files(places, problems)
    projects = list({project.file: project for project in jobs.values()}.values())
    saved, gaps = None, []
    with gathered(problems):
        check_ids(jobs)
    with gathered(problems):
        saved = against and saved_figures(against)
    for project in projects:
        with gathered(problems):
            gaps += untranslated(read_wording(project.wording))
    with Workers(progress_bar) as workers:
        results = workers.map(partial(outcome_of, demands), list(jobs.items()), _CHECKING_S, "Checking")
    problems += (problem for result in results if isinstance(result, InputError) for problem in result.problems)
    if problems:
        raise InputError(problems)

    outcomes = [each for each in results if isinstance(each, Outcome) and not (skip_drafts and each.listing.draft)]
    _show(outcomes)
    moved: _Changes = {}
    gone: list[str] = []
    if saved:
        moved = {each.listing.id: changes(saved.get(each.listing.id), each.figures) for each in outcomes}
        gone = sorted(saved.keys() - {path.stem for path in jobs}) if all(map(Path.is_dir, places)) else []
        _show_changes(moved, gone)
    for project in projects:
        own = {each.listing.id: each.sourcing for each in outcomes if jobs[each.path].file == project.file}
        say_apart(sourcing_notes(own, project))
    say_apart(gaps)
    tally = f"Devices that pass: {sum(not each.errors for each in outcomes)} of {len(outcomes)}."
    _tell_github(outcomes, moved, gone, tally)
    say("")
    report("warning", (problem for each in outcomes for problem in each.warnings))
    report("error", (problem for each in outcomes for problem in each.errors))
    if save:
        save_together({save / each.listing.id / "assessment.json": each.json for each in outcomes})
    say(tally)
    return not any(each.errors for each in outcomes)


def _device_files(places: Sequence[Path], problems: list[InputProblem]) -> dict[Path, Project]:
    """Name each file once, with its project."""
    paths: dict[Path, Path] = {}
    for place in places:
        with gathered(problems):
            found = device_files_at(place)
            paths |= {path.parent.resolve() / path.name: path for path in found}
            with gathered(problems):
                if (outer := read_project(project_of(place))).source:
                    refuse_other_projects(found, outer)
    roots = {folder: project_of(folder) for folder in {path.parent for path in paths.values()}}
    projects = {}
    for root in sorted(set(roots.values())):
        with gathered(problems):
            projects[root] = read_project(root)
    return {path: projects[roots[path.parent]] for path in paths.values() if roots[path.parent] in projects}


def _cells(outcome: Outcome) -> tuple[str, str, str, str]:
    each = outcome.listing
    return each.id + " (draft)" * each.draft, each.name, verdict_badge(outcome.verdict).text, each.distance


def _show(outcomes: Sequence[Outcome]) -> None:
    rows: list[list[Text]] = []
    for each in outcomes:
        device, name, _, distance = _cells(each)
        rows.append([device, name, verdict_badge(each.verdict), distance])
    show([Table(_HEADER, rows)])
    for each in outcomes:
        if remarks := each.remarks[:_MOST_REMARKS]:
            more = len(each.remarks) - len(remarks)
            remarks += [f"And {more} more, which rfdossier assess lists."] * (more > 0)
            show([Heading(2, f"{each.listing.id}: how doubtful inputs were read"), Bullets(remarks)])
        if each.comparisons:
            show([Heading(2, f"{each.listing.id}: filed figures beside ours"), *filed_audit(each.comparisons)])


def _show_changes(moved: _Changes, gone: Sequence[str]) -> None:
    found = [(device_id, change) for device_id, own in moved.items() for change in own]
    lines = [
        f"{device_id}: {change.words}" for device_id, change in sorted(found, key=lambda pair: not pair[1].of_verdict)
    ]
    show([Heading(2, "Changes from the saved assessments")])
    for line in lines + [f"{device_id}: removed" for device_id in gone] or ["No verdict or distance moved."]:
        say(line)


def _tell_github(outcomes: Sequence[Outcome], moved: _Changes, gone: Sequence[str], tally: str) -> None:
    """Give each device one annotation and one row. Changed verdicts come first, then failures, then the rest."""

    def urgency(outcome: Outcome) -> tuple[bool, ...]:
        own = moved.get(outcome.listing.id, ())
        return not any(each.of_verdict for each in own), not outcome.errors, not outcome.warnings, not own

    annotations, rows = [], []
    for each in sorted(outcomes, key=urgency):
        own, problems = moved.get(each.listing.id, ()), [*each.errors, *each.warnings]
        verdicts = [change.words for change in own if change.of_verdict]
        lines = [
            *verdicts,
            *(f"{problem.message} {problem.remedy}".strip() for problem in problems),
            *(change.words for change in own if not change.of_verdict),
        ]
        cells = _cells(each)
        rows.append([*([cell] for cell in cells), ["Fails" if each.errors else "Passes"], lines])
        if lines:
            level: Level = "error" if each.errors else "warning" if each.warnings or verdicts else "notice"
            line = next((problem.line for problem in problems if problem.file == each.path), None)
            title = f"RF exposure of {each.listing.id}: {cells[2]}"
            annotations.append(github.Annotation(level, Place(each.path, "", line), title, lines))
    rows += ([[device_id], [], [], [], [], ["removed"]] for device_id in gone)
    github.annotate(annotations)
    github.summarise(tally, (*_HEADER, "Check", "Notes"), rows)
