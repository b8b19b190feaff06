"""The commands and their options. docs/commands.md describes them."""

import io
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from rfdossier.archives import read_files
from rfdossier.cli import check as checking
from rfdossier.cli.summary import summary
from rfdossier.cli.terminal import annotate, progress_bar, report, say, show
from rfdossier.generate import Cache, Options, Workers, generate_section, project_of
from rfdossier.generate.exhibits import exhibits
from rfdossier.generate.export import carry_out, plan_export
from rfdossier.generate.gate import NotPublishableError, objection_to
from rfdossier.generate.layout import SCHEMA_NAME, json_bytes
from rfdossier.generate.options import DEFAULT_SECTION, PAPERS, Paper, valid_checked, valid_section
from rfdossier.reading import InputError, find_device_files, read_device, read_devices
from rfdossier.reading.errors import Place
from rfdossier.schema import device_schema
from rfexposure import assess as assess_device
from rfexposure import assessment_data

_FAILED, _BAD_INPUT = 1, 2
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
                annotate("error", error.problems)
            ctx.exit(_BAD_INPUT)
        except BrokenPipeError:
            raise  # Click ends quietly.
        except OSError as error:
            place = Place(Path(error.filename2 or error.filename or "."))
            report("error", [place.problem(f"{error.strerror or error}.", "Check the path, its rights and the disk.")])
            ctx.exit(_BAD_INPUT)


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
    default=PAPERS[0],
    show_default=True,
    help="The PDFs' paper size.",
)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="mkdocs-rfdossier", prog_name="rfdossier")
def main() -> None:
    """RF-exposure exhibits, manual notices and a live calculator from one device file."""


@main.command()
@click.argument("folder", metavar="[DIR]", type=_PATH, default=".")
def init(folder: Path) -> None:
    """Start a site with one commented device. No existing file is replaced."""
    files = read_files(Path(__file__).with_name("starter"), "**/*") | {SCHEMA_NAME: json_bytes(device_schema())}
    if taken := [folder / name for name in files if (folder / name).exists() or (folder / name).is_symlink()]:
        remedy = "Start in another folder, or add rfdossier to the plugins of the site that is here."
        raise InputError(Place(path).problem("The file exists already.", remedy) for path in taken)
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
        say(f"Wrote {folder / name}")
    say(f"Describe your device in {folder / 'devices' / 'my-device.yml'}, then run mkdocs serve in {folder.resolve()}")


@main.command()
@click.argument("file", type=_PATH)
@click.option("--json", "as_json", is_flag=True, help="Print all of it as JSON, with the working.")
@_checked
def assess(file: Path, as_json: bool, checked: tuple[str, ...]) -> None:
    """Print one device's assessment.

    Exits with 0 whatever the verdict, and with 2 for bad input.
    """
    assessment = assess_device(read_device(file, project_of(file)).device)
    if as_json:
        click.echo(json_bytes(assessment_data(assessment, checked)), nl=False)
    else:
        show(summary(assessment, checked))


@main.command()
@click.argument("paths", metavar="PATH...", type=_PATH, nargs=-1, required=True)
@click.option("--against", type=_PATH, help="List what has moved since these saved assessments, or this built site.")
@click.option("--save", type=_PATH, metavar="DIR", help="Save the assessments, for a later --against.")
@click.option("--skip-drafts", is_flag=True, help="Leave out devices marked draft: true.")
@_checked
def check(paths: tuple[Path, ...], checked: tuple[str, ...], **options: Any) -> None:
    """Check device files, or folders of them: the gate for CI.

    Exits with 0 if every device passes, with 1 if any does not, and with 2 for bad input.
    """
    sys.exit(0 if checking.check(paths, checked, **options) else _FAILED)


@main.command()
@click.argument("file", type=_PATH)
@click.option("--output", "-o", type=_PATH, metavar="DIR", default=".", help="Where to write.  [default: here]")
@_paper
@_checked
def pdf(file: Path, output: Path, paper: Paper, checked: tuple[str, ...]) -> None:
    """Write one device's PDFs, one for each rule set, without a site."""
    device_file = read_device(file, project_of(file))
    with Workers(progress_bar) as workers:
        pdfs, _ = exhibits([device_file], Options(paper=paper, checked=checked), Cache(), workers)
    output.mkdir(parents=True, exist_ok=True)
    for path, content in pdfs.items():
        target = output / path.replace("/", "-")
        target.write_bytes(content)
        say(f"Wrote {target}")
    if objection := objection_to(assess_device(device_file.device)):
        report("warning", objection.problems(device_file))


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
@click.option("--pdf/--no-pdf", default=True, help="Whether to make the PDFs.")
@_paper
@_checked
@click.option("--strict", is_flag=True, help="Write nothing if a device needs an evaluation.")
@click.option("--check", "dry", is_flag=True, help="Write nothing, and exit with 1 if OUT is not up to date.")
@click.option("--force", is_flag=True, help="Replace exported files even if they were edited since.")
@click.option("--cache/--no-cache", default=True, help="Whether to use the project's .cache/rfdossier.")
def export(
    devices: Path, out: Path, section: str, strict: bool, dry: bool, force: bool, cache: bool, **options: Any
) -> None:
    """Write the pages and assets under OUT/rf-exposure/, for any site generator.

    Exits with 1 if a device is over a limit or its separation is too short, and with 2 for bad input.
    """
    project = project_of(devices)
    files = read_devices([devices] if devices.is_file() else find_device_files(devices), project)
    with Workers(progress_bar) as workers:
        made = generate_section(files, Options(**options), Cache.of(project) if cache else Cache(), workers)
    if strict and made.warnings:
        raise NotPublishableError(made.warnings)
    report("warning", made.warnings)
    plan = plan_export(made.files, out / section, force=force)
    if dry:
        for path in (*plan.write, *plan.remove):
            say(f"Out of date: {plan.folder / path}")
        sys.exit(_FAILED if plan.write or plan.remove else 0)
    carry_out(plan)
    say(f"{made.tally} Files written: {len(plan.write)}, removed: {len(plan.remove)}, in {plan.folder}")


@main.command()
def schema() -> None:
    """Print the JSON Schema of a device file, for completion in an editor."""
    click.echo(json_bytes(device_schema()), nl=False)
