"""The work of `export`."""

from pathlib import Path

from rfdossier.cli.terminal import progress_bar, report, say
from rfdossier.generate import Cache, Options, Workers, generate_section
from rfdossier.generate.export import carry_out, plan_export
from rfdossier.generate.gate import NotPublishableError
from rfdossier.generate.holdings import HOLDINGS, holdings_bytes, holdings_of, other_devices
from rfdossier.reading import device_files_at, project_of, read_devices, read_project


def export(
    given: Path, out: Path, section: str, options: Options, *, strict: bool, dry: bool, force: bool, cache: bool
) -> bool:
    """Bring an export up to date or, if `dry`, return whether it is. Raises `InputError` or `NotPublishableError`."""
    paths = device_files_at(given)
    project = read_project(project_of(given))
    devices = read_devices(paths, project)
    options = options._replace(checked=project.checked_with(options.checked))
    others = other_devices(out / section, given, devices, options, project.root)
    with Workers(progress_bar) as workers:
        made = generate_section(devices, options, Cache.of(project.root) if cache else Cache(), workers)
    if strict and made.warnings:
        raise NotPublishableError(made.warnings)
    report("warning", made.warnings)
    holdings = holdings_bytes(others | holdings_of(devices, made.listings, options, project.root))
    plan = plan_export(made.files | {HOLDINGS: holdings}, out / section, force=force, kept=others)
    if dry:
        for path in (*plan.write, *plan.remove):
            say(f"Out of date: {plan.folder / path}")
        return not (plan.write or plan.remove)
    carry_out(plan)
    say(f"{made.tally} Files written: {len(plan.write)}, removed: {len(plan.remove)}, in {plan.folder}")
    return True
