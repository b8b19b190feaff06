"""Print documents, problems and progress. Every text passes through `for_log` and is never read as markup."""

import sys
from collections.abc import Iterable
from typing import Any, Literal

import click
from rich import box, progress, table, text
from rich.console import Console

from rfdossier.document import Badge, Block, Bullets, Facts, Heading, Paragraph, Strong, Table, Text
from rfdossier.generate.gate import for_log
from rfdossier.reading import InputProblem

Level = Literal["error", "warning", "notice"]

_COLOURS = {"pass": "green", "warn": "yellow", "fail": "red", "info": "blue"}
_LEVEL_COLOURS = {"error": "red", "warning": "yellow", "notice": "blue"}
_LOG_WIDTH = 200


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """Rich would exit with 1, which says that a device does not pass."""
        raise BrokenPipeError


def show(blocks: Iterable[Block]) -> None:
    """Print blocks on standard output. A log or a pipe gets long lines, so that a search finds whole phrases."""
    console = _Console(width=None if sys.stdout.isatty() else _LOG_WIDTH, highlight=False)

    def prose(words: Text) -> None:
        console.print(_styled(words), soft_wrap=not console.is_terminal)

    for block in blocks:
        match block:
            case Heading(_, title):
                console.print()
                console.print(_styled(Strong(title)), soft_wrap=True)
            case Paragraph(words):
                prose(words)
            case Bullets(items):
                for item in items:
                    prose(["- ", *item] if isinstance(item, list) else ["- ", item])
            case Facts(rows):
                console.print(_table(Table(("", ""), rows), headed=False))
            case Table():
                if block.caption:
                    prose(block.caption)
                console.print(_table(block, headed=True))
                for words in block.notes:
                    prose(words)


def say(line: object) -> None:
    """Print one line on standard output."""
    click.echo(for_log(line))


def say_apart(lines: Iterable[object]) -> None:
    """Print some lines, if there are any, after an empty one."""
    for number, line in enumerate(lines):
        click.echo("\n" * (number == 0) + for_log(line))


def report(level: Level, problems: Iterable[InputProblem]) -> None:
    """Print problems on standard error."""
    for problem in problems:
        click.echo(f"{click.style(level, _LEVEL_COLOURS[level])}: {for_log(problem)}", err=True)


def progress_bar(results: Iterable[Any], total: int, label: str) -> Iterable[Any]:
    """Show a bar on a terminal, and nothing in a log."""
    if not sys.stderr.isatty():
        return results
    return progress.track(results, label, total, console=Console(stderr=True), transient=True)


def _styled(words: Text) -> text.Text:
    if isinstance(words, list):
        return text.Text().join(map(_styled, words))
    plain = words if isinstance(words, str) else words.text
    style = _COLOURS[words.tone] if isinstance(words, Badge) else "bold" if isinstance(words, Strong) else ""
    return text.Text(for_log(plain) + " " * plain.endswith(" "), style)


def _table(block: Table, *, headed: bool) -> table.Table:
    grid = table.Table(box=box.SIMPLE_HEAD if headed else None, show_header=headed, show_edge=False, pad_edge=False)
    grid.collapse_padding = headed
    for column, title in enumerate(block.header):
        grid.add_column(_styled(title), justify="right" if column in block.numeric else "left", overflow="fold")
    for row in block.rows:
        grid.add_row(*map(_styled, row))
    return grid
