"""Sets of files, as mappings from name to content. The package build uses this too, so it imports nothing of ours."""

import hashlib
import io
import tarfile
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path


def zipped(files: Mapping[str, bytes]) -> bytes:
    """Return an archive whose bytes depend on neither the time nor the order of the files."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0  # Otherwise it records whether this is Windows.
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED, compresslevel=9)
    return buffer.getvalue()


def unzipped(data: bytes) -> dict[str, bytes]:
    """Return the files of an archive."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(files: Mapping[str, bytes]) -> bytes:
    """Return a gzipped tar archive whose bytes depend on neither the time nor the order of the files.

    It is smaller than a zip, and a browser unpacks it faster than Python there would. It is served as `.bin`, because
    some hosts declare a `.gz` to be compressed for transfer only.
    """
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w", format=tarfile.USTAR_FORMAT) as archive:
        for name in sorted(files):
            entry = tarfile.TarInfo(name)
            entry.size = len(files[name])
            archive.addfile(entry, io.BytesIO(files[name]))
    return gzipped(buffer.getvalue())


def gzipped(data: bytes) -> bytes:
    """Compress in the format that browsers can unpack, with no time in the header."""
    return zlib.compress(data, wbits=16 + zlib.MAX_WBITS)


def read_files(folder: Path, pattern: str) -> dict[str, bytes]:
    """Return the files that match a glob pattern, leaving out editors' hidden files."""
    paths = (path for path in sorted(folder.glob(pattern)) if path.is_file() and not path.name.startswith("."))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def content_hash(files: Mapping[str, bytes]) -> str:
    """Return a name that changes whenever a file's name or content does."""
    digest = hashlib.sha256()
    for name in sorted(files):
        digest.update(f"{name}\0{len(files[name])}\0".encode())
        digest.update(files[name])
    return digest.hexdigest()[:16]


def bytecode_name(name: str, source: bytes) -> str:
    """Return the name under which the package build keeps the bytecode of exactly this source."""
    return f"{content_hash({name: source})}.pyc"
