"""The commands and their options. docs/commands.md describes them."""

import io
import os
import sys
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from rfdossier.cli import check as checking
from rfdossier.cli import exporting
from rfdossier.cli.filing import deliver
from rfdossier.cli.github import tell_of_bad_input
from rfdossier.cli.outcome import Demands
from rfdossier.cli.start import project_schema, start
from rfdossier.cli.summary import summary
from rfdossier.cli.terminal import progress_bar, report, say_apart, show
from rfdossier.generate import Cache, Options, Workers
from rfdossier.generate.exhibits import exhibits
from rfdossier.generate.gate import NotPublishableError, for_log
from rfdossier.generate.layout import json_bytes
from rfdossier.generate.options import DEFAULT_SECTION, PAPERS, PARTS, valid_checked, valid_publish, valid_section
from rfdossier.generate.paperwork import docx_exhibits
from rfdossier.generate.sourcing import sourcing_notes, sourcing_of
from rfdossier.reading import DeviceFile, InputError, project_of, read_device
from rfdossier.reading.errors import Place
from rfdossier.schema import device_schema
from rfexposure import assess as assess_device
from rfexposure import assessment_data

# Only a verdict on the devices or on an export gives the first. A CI job must never take a mishap for one.
_FAILED, _COULD_NOT, _INTERRUPTED, _NOBODY_READS = 1, 2, 130, 141
_PATH = click.Path(path_type=Path, readable=False)


class _Commands(click.Group):
    """Turns the product's errors into messages and exit codes."""

    def invoke(self, ctx: click.Context) -> None:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="backslashreplace")  # Not every console can show every name.
        try:
            super().invoke(ctx)
        except NotPublishableError as error:
            report("error", error.problems)
            ctx.exit(_FAILED)
        except InputError as error:
            report("error", error.problems)
            if ctx.invoked_subcommand == "check":
                tell_of_bad_input(error.problems)
            ctx.exit(_COULD_NOT)
        except (click.ClickException, click.exceptions.Exit):
            raise  # Click ends with a message of its own, or quietly.
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes once more as it ends.
            ctx.exit(_NOBODY_READS)
        except KeyboardInterrupt:
            click.echo("\nInterrupted.", err=True)
            ctx.exit(_INTERRUPTED)
        except MemoryError:
            click.echo("error: There is not enough memory. Run it again with more, or on fewer cores.", err=True)
            ctx.exit(_COULD_NOT)
        except OSError as error:
            _report_refusal(error)
            ctx.exit(_COULD_NOT)
        except Exception:
            traceback.print_exc()  # A fault of the product's own, which its maintainers will want to see.
            ctx.exit(_COULD_NOT)


def _report_refusal(error: OSError) -> None:
    reason = f"{error.strerror or error}".rstrip(".") + "."
    if name := error.filename2 or error.filename:
        report("error", [Place(Path(name)).problem(reason, "Check the path, its rights and the disk.")])
    else:
        click.echo(f"error: {for_log(reason)}", err=True)


def _through(check: Callable[[Any], object]) -> Callable[[click.Context, click.Parameter, Any], object]:
    def callback(_context: click.Context, _parameter: click.Parameter, value: Any) -> object:
        try:
            return check(value)
        except ValueError as error:
            raise click.BadParameter(str(error)) from None

    return callback


_checked = click.option(
    "--checked",
    metavar="ID",
    multiple=True,
    callback=_through(valid_checked),
    help="A provision that you have compared with the official text. May be repeated.",
)
_paper = click.option(
    "--paper",
    type=click.Choice(PAPERS, case_sensitive=False),
    help="The exhibits' paper size.  [default: the house style's, or letter]",
)
_output = click.option(
    "--output", "-o", type=_PATH, metavar="DIR", default=".", help="Where to write.  [default: here]"
)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="mkdocs-rfdossier", prog_name="rfdossier")
def main() -> None:
    """RF-exposure exhibits, manual notices and a live calculator from one device file."""


@main.command()
@click.argument("folder", metavar="[DIR]", type=_PATH, default=".")
def init(folder: Path) -> None:
    """Start a site with one commented device. No existing file is replaced or hidden."""
    start(folder)


@main.command()
@click.argument("file", type=_PATH)
@click.option("--json", "as_json", is_flag=True, help="Print all of it as JSON, with the working.")
@_checked
def assess(file: Path, as_json: bool, checked: tuple[str, ...]) -> None:
    """Print one device's assessment.

    Exits with 0 whatever the verdict, and with 2 for bad input.
    """
    device_file = read_device(file, project_of(file))
    assessment, checked = assess_device(device_file.device), device_file.project.checked_with(checked)
    if as_json:
        click.echo(json_bytes(assessment_data(assessment, checked)), nl=False)
    else:
        show(summary(assessment, device_file.columns, checked))
        say_apart(sourcing_notes({file.stem: sourcing_of(assessment, checked)}, device_file.project, clauses=True))


@main.command()
@click.argument("paths", metavar="PATH...", type=_PATH, nargs=-1, required=True)
@click.option("--against", type=_PATH, help="List what has moved since these saved assessments, or this built site.")
@click.option("--save", type=_PATH, metavar="DIR", help="Save the assessments, for a later --against.")
@click.option("--skip-drafts", is_flag=True, help="Leave out devices marked draft: true.")
@click.option("--strict-filed", is_flag=True, help="Fail if a filed figure differs from ours on the unsafe side.")
@click.option("--strict-pdf", is_flag=True, help="Fail if this machine would refuse to make a device's PDFs.")
@_checked
def check(paths: tuple[Path, ...], checked: tuple[str, ...], strict_filed: bool, strict_pdf: bool, **rest: Any) -> None:
    """Check device files, or folders of them: the gate for CI.

    Exits with 0 if every device passes, with 1 if any does not, and with 2 for bad input.
    """
    demands = Demands(checked, bool(rest["against"] or rest["save"]), strict_filed, strict_pdf)
    sys.exit(0 if checking.check(paths, demands, **rest) else _FAILED)


@main.command()
@click.argument("file", type=_PATH)
@_output
@_paper
@_checked
def pdf(file: Path, output: Path, **flags: Any) -> None:
    """Write one device's exhibits as PDF, one for each rule set, without a site."""
    device_file, options = _with_options(file, flags)
    with Workers(progress_bar) as workers:
        pdfs, _ = exhibits([device_file], options, Cache(), workers, signed=True)
    deliver(device_file, dict(zip(device_file.device.rules, pdfs.values(), strict=True)), ".pdf", output, options)


@main.command()
@click.argument("file", type=_PATH)
@click.option("--template", type=_PATH, metavar="FILE", help="A Word file whose letterhead and styles to take.")
@_output
@_paper
@_checked
def docx(file: Path, template: Path | None, output: Path, **flags: Any) -> None:
    """Write one device's exhibits as Word documents, one for each rule set."""
    device_file, options = _with_options(file, flags)
    deliver(device_file, docx_exhibits(device_file, options, template), ".docx", output, options)


def _with_options(path: Path, flags: dict[str, Any]) -> tuple[DeviceFile, Options]:
    file = read_device(path, project_of(path))
    return file, exporting.with_project(Options(**flags), file.project)


@main.command()
@click.argument("devices", type=_PATH)
@click.argument("out", type=_PATH)
@click.option(
    "--section",
    metavar="PATH",
    default=DEFAULT_SECTION,
    show_default=True,
    callback=_through(valid_section),
    help="The folder under OUT.",
)
@click.option(
    "--publish",
    metavar="PART",
    multiple=True,
    callback=_through(lambda typed: valid_publish(typed) if typed else PARTS),
    help=f"Write only these parts: {', '.join(PARTS)}. May be repeated, or hold commas.  [default: all]",
)
@click.option("--offline", is_flag=True, help="Let the calculator start from a file: address too.")
@click.option("--pdf/--no-pdf", default=True, help="Whether to make the PDFs.")
@_paper
@_checked
@click.option("--strict", is_flag=True, help="Write nothing if a device needs an evaluation.")
@click.option("--check", "dry", is_flag=True, help="Write nothing, and exit with 1 if OUT is not up to date.")
@click.option("--force", is_flag=True, help="Replace exported files even if they were edited since.")
@click.option("--cache/--no-cache", default=True, help="Whether to use the project's .cache/rfdossier.")
def export(
    devices: Path, out: Path, section: str, strict: bool, dry: bool, force: bool, cache: bool, **flags: Any
) -> None:
    """Write the pages and assets under OUT/rf-exposure/, for any site generator.

    DEVICES is a folder, or one file to export again. Exits with 1 if a device is over a limit or its separation is too
    short, and with 2 for bad input.
    """
    done = exporting.export(devices, out, section, Options(**flags), strict=strict, dry=dry, force=force, cache=cache)
    sys.exit(0 if done else _FAILED)


@main.command()
@click.option("--project", is_flag=True, help="Print that of rfdossier.yml instead.")
def schema(project: bool) -> None:
    """Print the JSON Schema of a device file, for completion in an editor."""
    click.echo(json_bytes(project_schema() if project else device_schema()), nl=False)
