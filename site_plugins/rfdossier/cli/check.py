"""The work of `check`."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from rfdossier.cli.changes import Figures, changes, figures_of, saved_figures
from rfdossier.cli.summary import filed_table
from rfdossier.cli.terminal import annotate, progress_bar, report, say, show
from rfdossier.document import Heading, Table, Text
from rfdossier.generate import Workers, project_of
from rfdossier.generate.gate import objection_to, place_of
from rfdossier.generate.layout import json_bytes
from rfdossier.pages.index import Listing, listing_of
from rfdossier.pages.words import verdict_badge
from rfdossier.reading import DeviceFile, InputError, InputProblem, check_ids, find_device_files, read_device
from rfdossier.reading.errors import Place, gathered
from rfexposure import assess, assessment_data
from rfexposure.review import Comparison, cross_check

_CHECKING_S = 0.008


class _Outcome(NamedTuple):
    path: Path
    listing: Listing
    objections: list[InputProblem]
    comparisons: tuple[Comparison, ...]
    understated: list[InputProblem]
    figures: Figures
    json: bytes


def check(
    places: Sequence[Path], checked: tuple[str, ...], *, against: Path | None, save: Path | None, skip_drafts: bool
) -> bool:
    """Print how every device stands, and return whether all of them pass. Raises `InputError`."""
    problems: list[InputProblem] = []
    paths = _device_files(places, problems)
    saved = None
    with gathered(problems):
        check_ids(paths)
    with gathered(problems):
        saved = against and saved_figures(against)
    with Workers(progress_bar) as workers:
        results = workers.map(partial(_check, checked, bool(against or save)), paths, _CHECKING_S, "Checking")
    problems += (problem for result in results if isinstance(result, InputError) for problem in result.problems)
    if problems:
        raise InputError(problems)

    outcomes = [each for each in results if isinstance(each, _Outcome) and not (skip_drafts and each.listing.draft)]
    _show(outcomes)
    if saved:
        gone = saved.keys() - {path.stem for path in paths} if all(map(Path.is_dir, places)) else set()
        _show_changes(saved, outcomes, gone)
    if save:
        _save(outcomes, save)
    objections = [problem for outcome in outcomes for problem in outcome.objections]
    annotate("warning", (problem for outcome in outcomes for problem in outcome.understated))
    say("")
    report("error", objections)
    annotate("error", objections)
    say(f"Devices that pass: {sum(not outcome.objections for outcome in outcomes)} of {len(outcomes)}.")
    return not objections


def _device_files(places: Sequence[Path], problems: list[InputProblem]) -> list[Path]:
    """Name each file once. An empty folder is an error, since a gate that checks nothing must not pass."""
    paths: dict[Path, Path] = {}
    for place in places:
        with gathered(problems):
            found = find_device_files(place) if place.is_dir() else [place]
            if not found:
                raise Place(place).error("No device file is here.", "Give the folder that holds the .yml files.")
            paths |= {path.parent.resolve() / path.name: path for path in found}
    return list(paths.values())


def _check(checked: tuple[str, ...], with_data: bool, path: Path) -> _Outcome | InputError:
    try:
        file = read_device(path, project_of(path))
    except InputError as error:
        return error
    assessment = assess(file.device, inverse=with_data)
    objection = objection_to(assessment)
    if objection and not with_data:  # Only a device that fails needs the slow search for what would pass.
        objection = objection_to(assess(file.device))
    data = assessment_data(assessment, checked) if with_data else None
    comparisons = cross_check(assessment)
    return _Outcome(
        path,
        listing_of(assessment, ()),
        objection.problems(file) if objection else [],
        comparisons,
        _understated(file, comparisons),
        figures_of(data) if data else {},
        json_bytes(data) if data else b"",
    )


def _understated(file: DeviceFile, comparisons: Sequence[Comparison]) -> list[InputProblem]:
    if not (count := sum(comparison.unsafe for comparison in comparisons)):
        return []
    message = f"Filed figures on the unsafe side of ours: {count} of {len(comparisons)}."
    return [place_of(file, "filed").problem(message, "The log and the dossier list them.")]


def _show(outcomes: Sequence[_Outcome]) -> None:
    rows: list[list[Text]] = [
        [each.id + " (draft)" * each.draft, each.name, verdict_badge(each.verdict), each.distance]
        for each in (outcome.listing for outcome in outcomes)
    ]
    show([Table(("Device", "Name", "Verdict", "Public distance"), rows)])
    for outcome in outcomes:
        if outcome.comparisons:
            show([Heading(2, f"{outcome.listing.id}: filed figures beside ours"), filed_table(outcome.comparisons)])


def _show_changes(saved: dict[str, Figures], outcomes: Sequence[_Outcome], gone: set[str]) -> None:
    moved = list(changes(saved, {outcome.listing.id: outcome.figures for outcome in outcomes}))
    show([Heading(2, "Changes from the saved assessments")])
    lines = [f"{device_id}: {change}" for device_id, change in moved]
    for line in lines + [f"{device_id}: removed" for device_id in sorted(gone)] or ["No verdict or distance moved."]:
        say(line)
    paths = {outcome.listing.id: outcome.path for outcome in outcomes}
    annotate("notice", (Place(paths[device_id]).problem(change, "") for device_id, change in moved))


def _save(outcomes: Sequence[_Outcome], folder: Path) -> None:
    for outcome in outcomes:
        target = folder / outcome.listing.id / "assessment.json"
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(outcome.json)
