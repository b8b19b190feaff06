"""Make `mkdocs serve` build again when a file outside the devices folder changes."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from mkdocs.livereload import LiveReloadServer


class Watcher:
    """Watches a file through its folder, since MkDocs can watch only a file that exists, and stops when that goes."""

    def __init__(self, server: LiveReloadServer, devices: Path) -> None:
        self._server: Any = server
        self._folders = {devices.resolve()}
        self._files: set[Path] = set()
        server.watch(str(devices))

    def watch(self, paths: Iterable[Path]) -> None:
        """Add some files and folders."""
        for path in {path.resolve() for path in paths} - self._files - self._folders:
            if path.is_dir():
                self._folders.add(path)
                self._server.watch(str(path))
            elif path.parent.is_dir() and not any(map(path.is_relative_to, self._folders)):
                self._files.add(path)
                self._server.observer.schedule(self, str(path.parent), recursive=False)

    def dispatch(self, event: Any) -> None:
        """Take an event from the server's observer, and ask for a build as the server's own handler does."""
        if not self._files.isdisjoint(Path(path) for path in (event.src_path, getattr(event, "dest_path", ""))):
            with self._server._rebuild_cond:
                self._server._want_rebuild = True
                self._server._rebuild_cond.notify_all()
