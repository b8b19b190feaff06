"""MkDocs's events, in the order in which they come."""

import posixpath
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import Files, InclusionLevel, get_files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page

from rfdossier import runtime
from rfdossier.extension import DossierExtension, Host
from rfdossier.generate import Cache, Options, Workers, generate_section
from rfdossier.generate.edition import named_language
from rfdossier.generate.gate import NotPublishableError, for_log
from rfdossier.generate.secrecy import confidential_inputs, private_files
from rfdossier.generate.sourcing import sourcing_notes
from rfdossier.generate.wording import read_wording, untranslated
from rfdossier.generate.workers import WorkerLostError
from rfdossier.plugin.config import DossierConfig
from rfdossier.plugin.locales import PLUGIN, Locales
from rfdossier.plugin.markers import marker_faults, pages_with_markers
from rfdossier.plugin.navigation import graft, without
from rfdossier.plugin.placement import Placement, excluded_by
from rfdossier.plugin.print_page import readdress_copies
from rfdossier.plugin.reuse import Renderings
from rfdossier.plugin.search import Hidden, cut_for_search
from rfdossier.plugin.watching import Watcher
from rfdossier.reading import DeviceFile, InputError, find_device_files, read_devices, read_project
from rfdossier.reading.errors import Place

log = get_plugin_logger("rfdossier")

_EXTENSION_NAMES = ("rfdossier", "rfdossier.extension", "rfdossier.extension:DossierExtension")
_PAGE_LANGUAGE = re.compile(r'(<html\b[^>]*? lang=")[^"]*')


class DossierPlugin(BasePlugin[DossierConfig]):  # type: ignore[no-untyped-call]
    """Adds a section with each device's dossier, manual pages and PDFs."""

    def __init__(self) -> None:
        self._preview = self._dirty = False
        self._watcher: Watcher | None = None
        self._renderings = Renderings()
        self._devices: dict[str, DeviceFile] = {}
        self._shortened: set[str] = set()
        self._hidden: Hidden | None = None

    def on_startup(self, *, command: str, dirty: bool) -> None:
        """Having this event also keeps the plugin alive from one build of `serve` to the next."""
        self._preview, self._dirty, self._watcher = command == "serve", dirty, None

    def on_config(self, config: MkDocsConfig) -> None:
        """Enable the Markdown extension, in place of any that the site lists itself."""
        self._root = Path(config.config_file_path or "mkdocs.yml").absolute().parent
        self._folder = self._root / self.config.devices
        self._i18n: Any = config.plugins.get(PLUGIN)
        extensions: list[Any] = config.markdown_extensions
        extensions[:] = [
            each for each in extensions if each not in _EXTENSION_NAMES and not isinstance(each, DossierExtension)
        ]
        self._extension = DossierExtension.hosted(Host(self._devices, self._preview, PluginError), self.config.section)
        extensions.append(self._extension)

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """Do all that can fail now, because MkDocs removes the previous site next."""
        if self._i18n and self._i18n.building:  # A further locale, within the build of the first.
            return
        try:
            self._generate(config)
        except InputError as error:
            self._watch(problem.file for problem in error.problems)
            raise _stop("The project's files cannot be used:", error.problems) from None
        except NotPublishableError as error:
            raise _stop("A device may not be published as it stands:", error.problems) from None
        except WorkerLostError as error:
            raise _stop(error.message, ()) from None
        files = get_files(config)
        self._refuse_collisions(files)
        self._try_markers(files, config)
        if self._preview:
            self._renderings.start_build(config, files, self._inputs())
        self._report()

    def _add_files(self, /, files: Files, *, config: MkDocsConfig, **_: Any) -> None:
        self._refuse_collisions(files)
        self._withhold(files, config)
        self._placement.add_pages(files)
        if not self._i18n:
            self._placement.add_others(files)

    @event_priority(-99)  # mkdocs-static-i18n comes between this and the next.
    def _before_i18n(self, /, files: Files, *, config: MkDocsConfig, **_: Any) -> None:
        if self._i18n:
            self._placement.pass_as_sources(files)

    @event_priority(-101)
    def _after_i18n(self, /, files: Files, *, config: MkDocsConfig, **_: Any) -> None:
        if self._i18n:
            self._placement.fill_again(files)
            self._placement.add_others(files)
        if self._dirty:  # MkDocs would skip a page whose source is unchanged, and so keep an old distance.
            for page in pages_with_markers(files.documentation_pages(inclusion=InclusionLevel.is_in_serve)):
                Path(page.abs_dest_path).unlink(missing_ok=True)

    on_files = CombinedEvent(_add_files, _before_i18n, _after_i18n)

    @event_priority(-75)  # After plugins that make a navigation of their own.
    def on_nav(self, nav: Navigation, *, config: MkDocsConfig, files: Files) -> None:
        """List the section, unless another plugin has taken its pages over."""
        found = list(self._placement.found(files))
        paths = {source.path for source in self._placement.pages.values()}
        if found and len(found) == len(paths):
            pages = {source.path: file.page for file, source in found if file.page}
            shortened = graft(nav, pages, self._section.listings, found[0][1].edition)
            self._shortened = {page.file.src_uri for page in shortened}

    @event_priority(-1000)  # Last, to see the Markdown as it would be rendered.
    def on_page_markdown(self, markdown: str, *, page: Page, **_: Any) -> str:
        """In `serve`, skip the rendering of a generated page that has not changed."""
        return self._renderings.markdown_to_render(page, markdown) if self._reuses(page) else markdown

    @event_priority(1000)  # First, so that no other plugin sees the gap.
    def on_page_content(self, html: str, *, page: Page, **_: Any) -> str:
        """Put in the rendering that was skipped."""
        return self._renderings.rendered(page, html) if self._reuses(page) else html

    def on_env(self, env: object, *, config: MkDocsConfig, files: Files) -> None:
        """Every page has been rendered, and nothing is written yet."""
        pages = [file.page for file in files.documentation_pages(inclusion=InclusionLevel.all) if file.page]
        readdress_copies(pages, config)
        if not self._placement.pages and not any(runtime.browser_path("") in (page.content or "") for page in pages):
            self._placement.drop_assets(files)

    @event_priority(0.5)  # The search plugins come between this and the next.
    def _before_search(self, /, context: object, *, page: Page, **_: Any) -> None:
        source = self._placement.pages.get(page.file.src_uri)
        self._hidden = cut_for_search(
            page,
            tables=source is None or "/" in source.path,
            shortened=page.file.src_uri in self._shortened,
        )

    @event_priority(-0.5)
    def _after_search(self, /, context: object, *, page: Page, **_: Any) -> None:
        if self._hidden:
            self._hidden.restore(page)

    on_page_context = CombinedEvent(_before_search, _after_search)

    def on_post_page(self, output: str, *, page: Page, **_: Any) -> str:
        """A theme may take a page's title from the navigation, and takes its language from the site."""
        if page.file.src_uri in self._shortened and (whole := f"<title>{page.meta.get('title')}") not in output:
            output = output.replace(f"<title>{page.title}", whole, 1)
        source = self._placement.pages.get(page.file.src_uri)
        if source and self._i18n and (language := named_language(source.path)):
            output = _PAGE_LANGUAGE.sub(rf"\g<1>{language}", output, count=1)
        return output

    def on_serve(self, server: LiveReloadServer, **_: Any) -> None:
        """Build again when anything changes that a device or the project reads."""
        self._watcher = Watcher(server, self._folder)
        self._watch(self._inputs())

    def _generate(self, config: MkDocsConfig) -> None:
        settings = self.config
        self._project = project = read_project(self._root, self._folder)
        self._watch(project.inputs)
        wording = read_wording(project.wording)
        devices = read_devices(find_device_files(self._folder), project)
        self._devices.clear()
        self._devices |= {file.device.id: file for file in devices}
        self._watch(self._inputs())
        locales = Locales.of(self._i18n.config, Path(config.docs_dir)) if self._i18n else Locales()
        locales.check(settings.section, Path(config.config_file_path))
        offline = any(
            posixpath.basename(name) == "offline" and plugin.config["enabled"]
            for name, plugin in config.plugins.items()
        )
        self._options = options = Options(
            pdf=settings.pdf,
            paper=settings.paper,
            checked=project.checked_with(settings.checked),
            directory_urls=config.use_directory_urls,
            preview=self._preview,
            publish=tuple(settings.publish),
            offline=offline if settings.offline is None else settings.offline,
            wording=wording,
            section=settings.section,
            locales=locales.codes,
        )
        cache = Cache.of(self._root) if settings.cache else Cache()
        patterns = (config.exclude_docs, None if self._preview else config.draft_docs)
        excluded = excluded_by(patterns, settings.section, locales)
        with Workers() as workers:
            self._section = generate_section(devices, options, cache, workers, excluded=excluded)
        self._placement = Placement(self._section, options, locales, config)

    def _report(self) -> None:
        """What is only a note is no warning, since that would fail a strict build."""
        if not self._devices:
            remedy = "Add one, or point the plugin's devices option at the folder that holds them."
            log.warning(for_log(Place(self._folder).problem("The folder holds no device file.", remedy)))
        for problem in self._section.errors:
            log.error(for_log(problem))
        for problem in self._section.warnings:
            log.warning(for_log(problem))
        notes = (*untranslated(self._options.wording), *sourcing_notes(self._section.sourcing, self._project))
        for note in (*notes, self._section.tally):
            log.info(for_log(note))

    def _reuses(self, page: Page) -> bool:
        return self._preview and self.config.cache and page.file.src_uri in self._placement.pages

    def _inputs(self) -> set[Path]:
        return {*self._project.inputs, *(path for file in self._devices.values() for path in file.inputs)}

    def _watch(self, paths: Iterable[Path]) -> None:
        if self._watcher:
            self._watcher.watch(paths)

    def _refuse_collisions(self, files: Files) -> None:
        if taken := self._placement.collisions(files):
            raise _stop(
                "These files of the site have the addresses of generated ones. Move them, or set the plugin's section "
                "to another folder:",
                taken,
            )

    def _try_markers(self, files: Files, config: MkDocsConfig) -> None:
        inclusion = InclusionLevel.is_in_serve if self._preview else InclusionLevel.is_included
        pages = pages_with_markers(files.documentation_pages(inclusion=inclusion))
        if faults := list(marker_faults(pages, self._extension, config)):
            raise _stop("These markers cannot be filled:", faults)

    def _withhold(self, files: Files, config: MkDocsConfig) -> None:
        """MkDocs would publish a secret file that lies in `docs_dir`, and the title that `nav` gives a missing page."""
        devices, left_out = self._devices.values(), self._section.left_out
        secret = private_files(devices, self._project)
        secret |= confidential_inputs(devices, left_out, shows_drafts=self._preview)
        for file in list(files) if secret else ():
            if file.abs_src_path and Path(file.abs_src_path).resolve() in secret:
                files.remove(file)
        drafts = [file.device.id for file in devices if file.device.draft and not self._preview]
        gone = set(map(self._placement.uri, (*left_out, *drafts)))
        if config.nav:
            config.nav = without(config.nav, lambda uri: not gone.isdisjoint((uri, posixpath.dirname(uri)))) or []


def _stop(heading: str, lines: Iterable[object]) -> PluginError:
    return PluginError("\n".join([f"rfdossier: {heading}", *map(for_log, lines)]))
