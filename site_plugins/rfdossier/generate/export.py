"""Write a section into a folder that also holds other people's files.

A record beside the files lists what was written, with a hash of each. Only those files are ever replaced or removed.
"""

import hashlib
import json
import shutil
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from rfdossier.generate.edition import INDEX, address_of
from rfdossier.generate.layout import ASSETS
from rfdossier.generate.saving import errors_naming, uninterrupted
from rfdossier.reading import InputError
from rfdossier.reading.errors import Place

RECORD = ".rfdossier-export.json"
_STAGING = ".rfdossier-staging"

# Each path has one hash, or two while an export is under way.
_Record = dict[str, list[str]]


class Plan(NamedTuple):
    """What an export has to do to a folder: files to `write` and to `remove`, and the record before and after."""

    folder: Path
    write: dict[str, bytes]
    remove: list[str]
    before: _Record
    after: _Record


def plan_export(
    section: Mapping[str, bytes | Path], folder: Path, *, force: bool = False, kept: Collection[str] = ()
) -> Plan:
    """Compare a section with a folder. Raises `InputError` if someone's work would be lost.

    `force` gives up edits to files that an export wrote, but never a file that it did not write. The devices `kept`
    stay as an earlier export left them, and so do the shared files that their pages may load.
    """
    files = {path: content.read_bytes() if isinstance(content, Path) else content for path, content in section.items()}
    before, after = read_record(folder), {path: [_hash(content)] for path, content in files.items()}
    spared_folders = {*kept, ASSETS} if kept else set()
    spared = {path: before[path] for path in before.keys() - after.keys() if path.partition("/")[0] in spared_folders}
    write, remove, problems = {}, [], []
    for path in sorted((before.keys() - spared.keys()) | after.keys()):
        target = folder / path
        present = _hash(target.read_bytes()) if target.is_file() else None
        if present in after.get(path, [None]):
            continue
        if blocker := _in_the_way(folder, path, recorded=path in before):
            if path in files:
                remedy = "Move it, or export to another section."
                problems.append(Place(blocker).problem("The export needs this place, and did not write it.", remedy))
        elif present and present not in before[path] and not force:
            remedy = "Put the change into the device file or a page of your own, then add --force."
            problems.append(Place(target).problem("The file was edited after it was exported.", remedy))
        elif path in files:
            write[path] = files[path]
        else:
            remove.append(path)
    if problems:
        raise InputError(problems)
    return Plan(folder, write, remove, before, after | spared)


def carry_out(plans: Sequence[Plan]) -> None:
    """Write every file aside, then move them all into place. If the process is killed, the next export ends it."""
    with uninterrupted():
        _clear_staging(plans)
        try:
            due = [plan for plan in plans if plan.write or plan.remove or plan.before != plan.after]
            for plan, paths in [(plan, _stage(plan)) for plan in due]:
                _move_in(plan, paths)
        finally:
            _clear_staging(plans)


def _stage(plan: Plan) -> list[str]:
    """Write files named by their numbers, and return where each belongs. The record comes both first and last."""
    during = plan.before | {path: [*plan.before.get(path, []), *hashes] for path, hashes in plan.after.items()}
    files = [(RECORD, _record_bytes(during)), *plan.write.items(), (RECORD, _record_bytes(plan.after))]
    (plan.folder / _STAGING).mkdir(parents=True)
    with errors_naming(plan.folder):
        for number, (_, content) in enumerate(files):
            (plan.folder / _STAGING / str(number)).write_bytes(content)
    return [path for path, _ in files]


def _move_in(plan: Plan, paths: Sequence[str]) -> None:
    folder, staging = plan.folder, plan.folder / _STAGING
    for number, path in enumerate(paths[:-1]):
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (staging / str(number)).replace(folder / path)
    for path in plan.remove:
        _remove(folder, path)
    (staging / str(len(paths) - 1)).replace(folder / RECORD)


def _clear_staging(plans: Sequence[Plan]) -> None:
    for plan in plans:
        shutil.rmtree(plan.folder / _STAGING, ignore_errors=True)


def _hash(content: bytes) -> str:
    """Git may change a text file's line ends, which is no edit."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()[:32]


def _record_bytes(record: _Record) -> bytes:
    lines = (f"{json.dumps(path)}: {json.dumps(hashes)}" for path, hashes in sorted(record.items()))
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()


def read_record(folder: Path) -> _Record:
    """Return what the last export wrote into a folder. Raises `InputError` if the record is damaged."""
    path = folder / RECORD
    if not path.is_file():
        return {}
    with suppress(ValueError, RecursionError):
        record = json.loads(path.read_bytes())
        if isinstance(record, dict) and all(
            _is_inside(name) and isinstance(hashes, list) for name, hashes in record.items()
        ):
            return record
    remedy = "Restore it, or delete it together with the exported files."
    raise Place(path).error("The record of the last export is damaged.", remedy)


def _is_inside(name: str) -> bool:
    path = PureWindowsPath(name)  # It knows both kinds of slash.
    return name.isprintable() and bool(path.parts) and not path.anchor and ".." not in path.parts


def _in_the_way(folder: Path, path: str, *, recorded: bool) -> Path | None:
    """Return what is not ours and stands at a path, above it, or at the same address once the site is built."""
    target = folder / path
    if target.is_symlink() or target.is_dir() or (target.exists() and not recorded):
        return target
    for parent in (folder / above for above in Path(path).parents[:-1]):
        if parent.is_symlink() or parent.is_file():
            return parent
    if recorded or target.suffix != ".md":
        return None
    address = (folder / address_of(path)).absolute()
    rivals = (address / INDEX, address / "README.md", Path(f"{address}.md"))
    return next((rival for rival in rivals if rival.is_file()), None)


def _remove(folder: Path, path: str) -> None:
    (folder / path).unlink(missing_ok=True)
    with suppress(OSError):  # A folder that still holds something stays.
        for parent in Path(path).parents[:-1]:
            (folder / parent).rmdir()
