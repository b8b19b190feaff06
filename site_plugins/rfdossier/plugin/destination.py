"""Fit an export to the MkDocs site that it lies in, if there is one."""

import posixpath
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, Self

import yaml
from mkdocs.config.base import ValidationError
from mkdocs.config.config_options import PathSpec
from mkdocs.exceptions import ConfigurationError
from mkdocs.utils.yaml import get_yaml_loader, yaml_load

from rfdossier.generate import Options, Section
from rfdossier.generate.edition import INDEX, Excluded, none_excluded
from rfdossier.generate.layout import ASSETS, forwarders
from rfdossier.generate.secrecy import private_files
from rfdossier.plugin.locales import PLUGIN, Locales
from rfdossier.plugin.placement import excluded_by
from rfdossier.reading import DeviceFile, InputProblem, Project
from rfdossier.reading.errors import Place

_CONFIGURATIONS = ("mkdocs.yml", "mkdocs.yaml", "properdocs.yml")
_MISSHAPEN = (TypeError, LookupError, AttributeError, ValueError)


class Destination(NamedTuple):
    """Where an export goes: `folder` holds the default locale and the assets, and `section` is its address.

    `docs` is the folder of all the site's pages. `excluded` is what its `exclude_docs` and `draft_docs` say.
    """

    folder: Path
    section: str
    docs: Path
    locales: Locales = Locales()
    directory_urls: bool = True
    offline: bool = False
    excluded: Excluded = none_excluded

    @classmethod
    def find(cls, out: Path, section: str) -> Self:
        """Look for the site whose `docs_dir` holds `out`. A fault in its settings is left for the build to name."""
        folder = out / section
        for file in (parent / name for parent in folder.resolve().parents for name in _CONFIGURATIONS):
            with suppress(OSError, ConfigurationError, ValidationError, *_MISSHAPEN):
                return cls._in_site(folder, file)
        return cls(folder, section, out.resolve())

    @classmethod
    def _in_site(cls, folder: Path, file: Path) -> Self:
        """Raises `ValueError` if the folder is not among the site's pages."""
        config = _read(file)
        docs = (file.parent / config.get("docs_dir", "docs")).resolve()
        path, plugins = folder.resolve().relative_to(docs), _plugins(config)
        locales = Locales.of(plugins[PLUGIN], docs) if PLUGIN in plugins else Locales()
        within = locales.by_folder and bool(path.parts) and path.parts[0] in locales.codes
        locales = locales._replace(home=locales.codes[0] if within else "")
        section = Path(*path.parts[within:]).as_posix()
        locales.check(section, file)
        folder = docs / locales.home / section if within else folder
        offline = "offline" in plugins
        patterns = [PathSpec().validate(config[key]) for key in ("exclude_docs", "draft_docs") if config.get(key)]
        excluded = excluded_by(patterns, section, locales)
        if excluded(INDEX):  # Such a site may still preview the files, or include them in pages of its own.
            excluded = none_excluded
        directory_urls = config.get("use_directory_urls", True) and not offline
        return cls(folder, section, docs, locales, directory_urls, offline, excluded)

    def options(self, chosen: Options) -> Options:
        """Add to a user's options what the site decides."""
        return chosen._replace(
            section=self.section,
            locales=self.locales.codes,
            directory_urls=self.directory_urls,
            offline=chosen.offline or self.offline,
            any_generator=True,
        )

    def exposed(self, devices: Iterable[DeviceFile], project: Project) -> list[InputProblem]:
        """Name the signatures and templates that the site would publish, since no plugin of ours can take them out."""
        private = () if project.root.resolve().is_relative_to(self.docs) else private_files(devices, project)
        among = (path for path in private if self.docs in path.parents)
        message = "This signature or template lies among the site's pages, so the site would publish it."
        return [Place(path).problem(message, "Move it out of that folder.") for path in sorted(among) if path.is_file()]

    def folders(self, section: Section) -> dict[Path, dict[str, bytes | Path]]:
        """Return each folder to write, with its files by their paths in it."""
        folders: dict[Path, dict[str, bytes | Path]] = {self.folder: {**section.files, **forwarders(section.files)}}
        # The figures and downloads, which a locale cannot otherwise link to.
        linked = [path for path in section.files if not path.endswith(".md") and not path.startswith(f"{ASSETS}/")]
        copies = {} if self.locales.fallback else {path: section.files[path] for path in linked}
        for locale, pages in section.translations.items():
            files = {**copies, **pages}
            if self.locales.by_folder:
                folders[self.docs / locale / self.section] = files
            else:
                folders[self.folder] |= {self.locales.source(locale, path): each for path, each in files.items()}
        return folders


def _read(file: Path) -> Mapping[str, Any]:
    """Follow `INHERIT` and `!ENV` as MkDocs does, but run none of the Python that other tags name."""
    loader = get_yaml_loader(yaml.SafeLoader)
    loader.add_constructor(None, lambda *_: None)
    with file.open("rb") as source:
        return yaml_load(source, loader)


def _plugins(config: Mapping[str, Any]) -> dict[str, Mapping[str, Any]]:
    """Return the settings of the plugins that are enabled, by their names without a theme's."""
    listed = config.get("plugins") or []
    entries = (
        [listed] if isinstance(listed, dict) else [{each: {}} if isinstance(each, str) else each for each in listed]
    )
    plugins = {posixpath.basename(name): settings or {} for entry in entries for name, settings in entry.items()}
    return {name: settings for name, settings in plugins.items() if settings.get("enabled", True)}
