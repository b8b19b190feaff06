"""Which devices an export holds, so that exporting some of them again costs none of the others."""

import json
import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from rfdossier.generate.export import read_record
from rfdossier.generate.layout import json_bytes
from rfdossier.generate.options import Options
from rfdossier.pages.index import Listing
from rfdossier.reading import DeviceFile
from rfdossier.reading.errors import Place

HOLDINGS = ".rfdossier-devices.json"

_DEVICE_FILES = ("index.", "manual", "assessment.json", "exhibit-")


class Holding(NamedTuple):
    """An exported device: its file's path in the project, the parts that were published, and its line in the index."""

    source: str
    publish: Sequence[str]
    listing: Listing


def holdings_of(
    devices: Iterable[DeviceFile], listings: Iterable[Listing], options: Options, root: Path
) -> dict[str, Holding]:
    """Return what an export of these devices adds to a folder, by id."""
    paths = {file.device.id: os.path.relpath(_real(file.path), root.resolve()) for file in devices}
    return {each.id: Holding(Path(paths[each.id]).as_posix(), options.publish, each) for each in listings}


def holdings_bytes(holdings: dict[str, Holding]) -> bytes:
    """Return the content of `HOLDINGS`."""
    return json_bytes(dict(sorted(holdings.items())))


def other_devices(
    folder: Path, given: Path, devices: Iterable[DeviceFile], options: Options, root: Path
) -> dict[str, Holding]:
    """Return the devices in a folder of which the file or folder `given` says nothing. Raises `InputError`.

    A folder speaks for the files that lie in it, and for those that are gone. A file speaks only for itself.
    """
    known = _read(folder / HOLDINGS)
    held = devices_among(read_record(folder))
    others = {}
    for device_id in sorted((held | known.keys()) - {file.device.id for file in devices}):
        holding = known.get(device_id)
        if given.is_dir() and not (holding and _lies_elsewhere(root / holding.source, given)):
            continue
        if not holding or tuple(holding.publish) != options.publish:
            message = f"This export also holds {device_id}, which was written by another version or with other parts."
            raise Place(folder).error(message, "Export the whole folder of devices once.")
        others[device_id] = holding
    return others


def devices_among(paths: Iterable[str]) -> set[str]:
    """Return the ids of the devices to which some paths of a section belong."""
    return {path.partition("/")[0] for path in paths if path.partition("/")[2].startswith(_DEVICE_FILES)}


def _lies_elsewhere(source: Path, folder: Path) -> bool:
    return source.is_file() and not _real(source).is_relative_to(folder.resolve())


def _real(path: Path) -> Path:
    """A device file may be a link, and is then where the link is."""
    return path.parent.resolve() / path.name


def _read(path: Path) -> dict[str, Holding]:
    with suppress(OSError, ValueError, TypeError, AttributeError, RecursionError):
        entries: Any = json.loads(path.read_bytes())
        return {
            key: Holding(str(source), list(parts), Listing(*line)) for key, (source, parts, line) in entries.items()
        }
    return {}
