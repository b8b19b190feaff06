"""The users' own files that no site may hold. A site generator copies whatever lies among the pages."""

from collections.abc import Collection, Iterable
from pathlib import Path

from rfdossier.generate.edition import INDEX
from rfdossier.reading import DeviceFile, Project


def private_files(devices: Iterable[DeviceFile], project: Project) -> set[Path]:
    """Return the signatures and templates, with those of the project that every device has replaced."""
    paths = [path for file in devices for path in file.private.values() if isinstance(path, Path)]
    signatories = project.shared.get("exhibit", {}).get("signatories", ())
    named = (each.get("signature") for each in signatories if isinstance(each, dict))
    return {path.resolve() for path in (*paths, *(project.file.parent / name for name in named if name))}


def confidential_inputs(devices: Iterable[DeviceFile], left_out: Collection[str], *, shows_drafts: bool) -> set[Path]:
    """Return the files that describe a draft, or a device whose dossier is left out. A picture gives nothing away."""
    found = set()
    for file in devices:
        if f"{file.device.id}/{INDEX}" in left_out or (file.device.draft and not shows_drafts):
            pictures = {Path(name).name for name in (file.device.report.logo, *file.images)}
            found |= {path.resolve() for path in file.inputs if path.name not in pictures}
    return found
