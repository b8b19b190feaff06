"""The work of `export`."""

from pathlib import Path

from rfdossier.cli.terminal import progress_bar, report, say, say_apart
from rfdossier.generate import Cache, Options, Workers, generate_section
from rfdossier.generate.export import carry_out, plan_export
from rfdossier.generate.gate import NotPublishableError
from rfdossier.generate.holdings import HOLDINGS, devices_among, holdings_bytes, holdings_of, other_devices
from rfdossier.generate.sourcing import sourcing_notes
from rfdossier.generate.wording import read_wording, untranslated
from rfdossier.reading import InputError, Project, device_files_at, project_of, read_devices, read_project


def with_project(flags: Options, project: Project) -> Options:
    """Add what the project file sets to what the flags do. Raises `InputError`."""
    return flags._replace(checked=project.checked_with(flags.checked), wording=read_wording(project.wording))


def export(
    given: Path, out: Path, section: str, flags: Options, *, strict: bool, dry: bool, force: bool, cache: bool
) -> bool:
    """Bring an export up to date or, if `dry`, return whether it is. Raises `InputError` or `NotPublishableError`."""
    # Importing MkDocs would slow every other command.
    from rfdossier.plugin.destination import Destination

    paths = device_files_at(given)
    project = read_project(project_of(given))
    devices = read_devices(paths, project)
    place = Destination.find(out, section)
    options = place.options(with_project(flags, project))
    others = other_devices(place.folder, given, devices, options, project.root)
    with Workers(progress_bar) as workers:
        store, listed = Cache.of(project.root) if cache else Cache(), [each.listing for each in others.values()]
        made = generate_section(devices, options, store, workers, excluded=place.excluded, others=listed)
    if exposed := place.exposed(devices, project, made):
        raise InputError(exposed)
    if strict and made.warnings:
        raise NotPublishableError(made.warnings)
    report("warning", made.warnings)

    holdings = others | holdings_of(devices, made.listings, options, project.root)
    folders = place.folders(made)
    folders[place.folder][HOLDINGS] = holdings_bytes(holdings)
    plans = [plan_export(files, folder, force=force, kept=others) for folder, files in folders.items()]
    if dry:
        stale = [plan.folder / path for plan in plans for path in (*plan.write, *plan.remove)]
        for path in stale:
            say(f"Out of date: {path}")
        return not stale
    carry_out(plans)
    written, removed = sum(len(plan.write) for plan in plans), [path for plan in plans for path in plan.remove]
    for device_id in sorted(devices_among(removed) - holdings.keys()):
        say(f"Removed the pages of {device_id}.")
    say(f"{made.tally} Files written: {written}, removed: {len(removed)}, in {', '.join(map(str, folders))}")
    say_apart([*sourcing_notes(made.sourcing, project), *untranslated(options.wording)])
    return True
