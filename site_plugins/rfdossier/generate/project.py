"""Find the project to which a device file belongs."""

from pathlib import Path

_PROJECT_MARKS = ("mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "zensical.toml", ".git")


def project_of(path: Path) -> Path:
    """Return the folder that a device's table and logo may not leave, for a file or folder given by itself."""
    path = path.resolve() if path.is_dir() else path.parent.resolve()
    for parent in (path, *path.parents):
        if any((parent / mark).exists() for mark in _PROJECT_MARKS):
            return parent
    return Path.cwd() if path.is_relative_to(Path.cwd()) else path
