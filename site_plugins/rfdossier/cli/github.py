"""What `check` tells GitHub Actions, which keeps only the first ten annotations of each level in a step."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import click

from rfdossier.cli.terminal import Level, report
from rfdossier.generate.gate import for_log
from rfdossier.reading import InputProblem
from rfdossier.reading.errors import Place
from rfdossier.writers.escaping import escape_markdown

_MOST_LINES = 12
_MOST_SUMMARY_BYTES = 900_000  # GitHub drops the whole of a summary that is larger than 1 MiB.


class Annotation(NamedTuple):
    """All that there is to say of one device or file, the most important line first."""

    level: Level
    place: Place
    title: str
    lines: Sequence[str]


def annotate(annotations: Iterable[Annotation]) -> None:
    """Attach each annotation to its file and line, in the order given."""
    if os.environ.get("GITHUB_ACTIONS") != "true":
        return
    for level, place, title, lines in annotations:
        line = f",line={place.line}" if place.line else ""
        message = "%0A".join(for_log(each).replace("%", "%25") for each in _first(lines))
        click.echo(f"::{level} file={_property(_in_workspace(place.file))}{line},title={_property(title)}::{message}")


def summarise(lead: str, header: Sequence[str], rows: Sequence[Sequence[Sequence[str]]]) -> None:
    """Add a table to the job's summary. Each cell is some lines of plain text."""
    path = os.environ.get("GITHUB_STEP_SUMMARY")
    if not path or os.environ.get("GITHUB_ACTIONS") == "false":
        return
    lines = [
        "",
        "## RF exposure",
        "",
        escape_markdown(lead),
        "",
        _row([each] for each in header),
        "|---" * len(header) + "|",
    ]
    size = 0
    for number, row in enumerate(map(_row, rows)):
        if (size := size + len(row.encode(errors="replace"))) > _MOST_SUMMARY_BYTES:
            lines += ["", f"The log has the other {len(rows) - number} rows."]
            break
        lines.append(row)
    try:
        with Path(path).open("a", encoding="utf-8", errors="replace") as summary:
            summary.write("\n".join([*lines, ""]))
    except OSError as error:  # The devices' standing is the exit code's to tell, whatever becomes of the summary.
        report("warning", [Place(Path(path)).problem(f"The summary cannot be written: {error.strerror}.", "")])


def tell_of_bad_input(problems: Iterable[InputProblem]) -> None:
    """Give each file one annotation, at its first problem, and a row in the summary."""
    by_file: dict[Path, list[InputProblem]] = {}
    for problem in problems:
        by_file.setdefault(problem.file, []).append(problem)
    annotations = [
        Annotation("error", Place(file, "", found[0].line), "RF exposure: bad input", list(map(_without_file, found)))
        for file, found in by_file.items()
    ]
    annotate(annotations)
    rows = [([_in_workspace(each.place.file)], each.lines) for each in annotations]
    summarise("Nothing was judged, because some files cannot be used.", ("File", "Problems"), rows)


def _first(lines: Sequence[str]) -> Sequence[str]:
    if len(lines) <= _MOST_LINES:
        return lines
    return [*lines[: _MOST_LINES - 1], f"And {len(lines) - _MOST_LINES + 1} more, which the log lists."]


def _without_file(problem: InputProblem) -> str:
    return ": ".join(filter(None, (problem.place, problem.key, f"{problem.message} {problem.remedy}")))


def _in_workspace(path: Path) -> str:
    root, path = Path(os.environ.get("GITHUB_WORKSPACE", ".")).resolve(), path.resolve()
    return (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()


def _property(text: str) -> str:
    return for_log(text).replace("%", "%25").replace(":", "%3A").replace(",", "%2C")


def _row(cells: Iterable[Sequence[str]]) -> str:
    return (
        "| " + " | ".join("<br>".join(escape_markdown(for_log(line)) for line in _first(cell)) for cell in cells) + " |"
    )
