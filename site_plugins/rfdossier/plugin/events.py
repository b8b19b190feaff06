"""MkDocs's events, in the order in which they come."""

import posixpath
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import File, Files, InclusionLevel, get_files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page

from rfdossier.extension import DossierExtension, Host
from rfdossier.generate import Cache, Options, Section, Workers, generate_section
from rfdossier.generate.gate import NotPublishableError, for_log
from rfdossier.generate.layout import INDEX
from rfdossier.plugin.config import DossierConfig
from rfdossier.plugin.markers import marker_faults, pages_with_markers
from rfdossier.plugin.navigation import graft, without
from rfdossier.plugin.reuse import Renderings
from rfdossier.plugin.search import Hidden, cut_for_search
from rfdossier.reading import DeviceFile, InputError, find_device_files, read_devices
from rfdossier.reading.errors import Place

log = get_plugin_logger("rfdossier")

_EXTENSION_NAMES = ("rfdossier", "rfdossier.extension", "rfdossier.extension:DossierExtension")


class DossierPlugin(BasePlugin[DossierConfig]):  # type: ignore[no-untyped-call]
    """Adds a section with each device's dossier, manual pages and PDFs."""

    _section: Section

    def __init__(self) -> None:
        self._preview = self._dirty = False
        self._server: LiveReloadServer | None = None
        self._watched: set[Path] = set()
        self._renderings = Renderings()
        self._devices: dict[str, DeviceFile] = {}
        self._pages: dict[str, str] = {}
        self._hidden: Hidden | None = None

    def on_startup(self, *, command: str, dirty: bool) -> None:
        """Having this event also keeps the plugin alive from one build of `serve` to the next."""
        self._preview, self._dirty = command == "serve", dirty
        self._server, self._watched = None, set()

    def on_config(self, config: MkDocsConfig) -> None:
        """Enable the Markdown extension, in place of any that the site lists itself."""
        self._project = Path(config.config_file_path or "mkdocs.yml").absolute().parent
        self._folder = self._project / self.config.devices
        extensions: list[Any] = config.markdown_extensions
        extensions[:] = [
            each for each in extensions if each not in _EXTENSION_NAMES and not isinstance(each, DossierExtension)
        ]
        self._extension = DossierExtension.hosted(Host(self._devices, self._preview, PluginError), self.config.section)
        extensions.append(self._extension)

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """Do all that can fail now, because MkDocs removes the previous site next."""
        settings = self.config
        offline = any(
            name.rpartition("/")[2] == "offline" and plugin.config["enabled"] for name, plugin in config.plugins.items()
        )
        options = Options(
            pdf=settings.pdf,
            paper=settings.paper,
            checked=tuple(settings.checked),
            directory_urls=config.use_directory_urls,
            preview=self._preview,
            offline=offline if settings.offline is None else settings.offline,
        )
        cache = Cache.of(self._project) if settings.cache else Cache()
        try:
            devices = read_devices(find_device_files(self._folder), self._project)
            self._devices.clear()
            self._devices |= {file.device.id: file for file in devices}
            self._watch(self._inputs())
            with Workers() as workers:
                self._section = section = generate_section(devices, options, cache, workers)
        except InputError as error:
            self._watch({problem.file for problem in error.problems if problem.file.is_file()})
            raise _stop("The device files cannot be used:", error.problems) from None
        except NotPublishableError as error:
            raise _stop("A device may not be published as it stands:", error.problems) from None
        files = get_files(config)
        self._refuse_collisions(files, config)
        self._try_markers(files, config)
        if not devices:
            remedy = "Add one, or point the plugin's devices option at the folder that holds them."
            log.warning(for_log(Place(self._folder).problem("The folder holds no device file.", remedy)))
        for problem in section.errors:
            log.error(for_log(problem))
        for problem in section.warnings:
            log.warning(for_log(problem))
        log.info(section.tally)

    def on_files(self, files: Files, *, config: MkDocsConfig) -> None:
        """Add the section's files, and keep drafts out of a build."""
        self._refuse_collisions(files, config)
        if self._preview:
            self._renderings.start_build(config, files, self._inputs())
        else:
            self._withhold_drafts(files, config)
        self._pages = {self._uri(path): path for path in self._section.files if path.endswith(".md")}
        for path, content in self._section.files.items():
            unlisted = path.endswith(".md") and (path != INDEX or config.nav is not None)
            inclusion = InclusionLevel.NOT_IN_NAV if unlisted else InclusionLevel.INCLUDED
            if isinstance(content, Path):
                files.append(File.generated(config, self._uri(path), abs_src_path=str(content), inclusion=inclusion))
            else:
                files.append(File.generated(config, self._uri(path), content=content, inclusion=inclusion))

    @event_priority(-75)  # After plugins that make a navigation of their own.
    def on_nav(self, nav: Navigation, *, config: MkDocsConfig, files: Files) -> None:
        """List the section."""
        found = {path: files.get_file_from_path(uri) for uri, path in self._pages.items()}
        pages = {path: file.page for path, file in found.items() if file and file.page}
        if len(pages) == len(found):  # Otherwise another plugin has taken the pages over.
            graft(nav, pages, self._section.listings, self._section.shared_pages)

    @event_priority(-1000)  # Last, to see the Markdown as it would be rendered.
    def on_page_markdown(self, markdown: str, *, page: Page, **_: Any) -> str:
        """In `serve`, skip the rendering of a generated page that has not changed."""
        return self._renderings.markdown_to_render(page, markdown) if self._reuses(page) else markdown

    @event_priority(1000)  # First, so that no other plugin sees the gap.
    def on_page_content(self, html: str, *, page: Page, **_: Any) -> str:
        """Put in the rendering that was skipped."""
        return self._renderings.rendered(page, html) if self._reuses(page) else html

    @event_priority(0.5)  # The search plugins come between this and the next.
    def _before_search(self, /, context: object, *, page: Page, **_: Any) -> None:
        path = self._pages.get(page.file.src_uri)
        self._hidden = cut_for_search(page, tables=path is None or "/" in path)

    @event_priority(-0.5)
    def _after_search(self, /, context: object, *, page: Page, **_: Any) -> None:
        if self._hidden:
            self._hidden.restore(page)

    on_page_context = CombinedEvent(_before_search, _after_search)

    def on_serve(self, server: LiveReloadServer, **_: Any) -> None:
        """Build again when a device file, table or logo changes."""
        self._server = server
        server.watch(str(self._folder))
        self._watch(self._inputs())

    def _uri(self, path: str) -> str:
        return posixpath.normpath(f"{self.config.section}/{path}")

    def _reuses(self, page: Page) -> bool:
        return self._preview and self.config.cache and page.file.src_uri in self._pages

    def _inputs(self) -> set[Path]:
        return {path for file in self._devices.values() for path in file.inputs}

    def _watch(self, inputs: set[Path]) -> None:
        """Watch the tables and logos that lie outside the devices folder."""
        if self._server:
            folder = self._folder.resolve()
            for path in inputs - self._watched:
                self._watched.add(path)
                if not path.resolve().is_relative_to(folder):
                    self._server.watch(str(path.resolve()))

    def _refuse_collisions(self, files: Files, config: MkDocsConfig) -> None:
        theirs = {file.dest_uri.casefold(): file.src_uri for file in files if file.inclusion != InclusionLevel.EXCLUDED}
        uris = map(self._uri, self._section.files)
        ours = (File(uri, None, "", config.use_directory_urls).dest_uri if uri.endswith(".md") else uri for uri in uris)
        if taken := [theirs[uri.casefold()] for uri in ours if uri.casefold() in theirs]:
            raise _stop(
                "These files of the site have the addresses of generated ones. Move them, or set the plugin's section "
                "to another folder:",
                taken,
            )

    def _try_markers(self, files: Files, config: MkDocsConfig) -> None:
        inclusion = InclusionLevel.is_in_serve if self._preview else InclusionLevel.is_included
        pages = list(pages_with_markers(files.documentation_pages(inclusion=inclusion)))
        if faults := list(marker_faults(pages, self._extension, config)):
            raise _stop("These markers cannot be filled:", faults)
        if self._dirty:  # MkDocs would skip a page whose source is unchanged, and so keep an old distance.
            for page in pages:
                Path(page.abs_dest_path).unlink(missing_ok=True)

    def _withhold_drafts(self, files: Files, config: MkDocsConfig) -> None:
        """MkDocs would publish a draft's source if it lies in `docs_dir`, and its title if `nav` lists it."""
        if drafts := [file for file in self._devices.values() if file.device.draft]:
            logos = {Path(file.device.report.logo).name for file in drafts}
            secret = {path.resolve() for file in drafts for path in file.inputs if path.name not in logos}
            for file in list(files):
                if file.abs_src_path and Path(file.abs_src_path).resolve() in secret:
                    files.remove(file)
            if config.nav:
                config.nav = without(config.nav, {self._uri(file.device.id) for file in drafts}) or []


def _stop(heading: str, lines: Iterable[object]) -> PluginError:
    return PluginError("\n".join([f"rfdossier: {heading}", *map(for_log, lines)]))
