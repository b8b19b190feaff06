"""Fit an export to the MkDocs site that it lies in, if there is one."""

import posixpath
from collections.abc import Mapping, Sequence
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
from rfdossier.generate.secrecy import confidential_inputs, private_files
from rfdossier.plugin.locales import PLUGIN, Locales
from rfdossier.plugin.placement import excluded_by
from rfdossier.reading import DeviceFile, InputProblem, Project
from rfdossier.reading.errors import Place
from rfdossier.reading.project import SITE_SETTINGS

_MISSHAPEN = (TypeError, LookupError, AttributeError, ValueError)


class Destination(NamedTuple):
    """Where an export goes: `folder` holds the default locale and the assets, and `section` is its address.

    `docs` is the folder of all the site's pages. `patterns` are its `exclude_docs` and `draft_docs`, and `excluded` is
    what they say of the section.
    """

    folder: Path
    section: str
    docs: Path
    locales: Locales = Locales()
    directory_urls: bool = True
    offline: bool = False
    excluded: Excluded = none_excluded
    patterns: Sequence[Any] = ()

    @classmethod
    def find(cls, out: Path, section: str) -> Self:
        """Look for the site whose `docs_dir` holds `out`. A fault in its settings is left for the build to name."""
        folder = out / section
        for file in (parent / name for parent in folder.resolve().parents for name in SITE_SETTINGS):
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
        return cls(folder, section, docs, locales, directory_urls, offline, excluded, patterns)

    def options(self, chosen: Options) -> Options:
        """Add to a user's options what the site decides."""
        return chosen._replace(
            section=self.section,
            locales=self.locales.codes,
            directory_urls=self.directory_urls,
            offline=chosen.offline or self.offline,
            any_generator=True,
        )

    def exposed(self, devices: Sequence[DeviceFile], project: Project, section: Section) -> list[InputProblem]:
        """Name the secret files that the site would publish, since no plugin of ours can take them out."""
        if project.root.resolve().is_relative_to(self.docs):
            return []
        inputs = confidential_inputs(devices, section.left_out, shows_drafts=True)
        kinds = dict.fromkeys(inputs, "This file tells what is in a dossier that is left out, but it")
        kinds |= dict.fromkeys(private_files(devices, project), "This signature or template")
        remedy = "Move it out of that folder, or name it in the site's exclude_docs."
        return [
            Place(path).problem(f"{kind} lies among the site's pages, so the site would publish it.", remedy)
            for path, kind in sorted(kinds.items())
            if self._copies(path)
        ]

    def _copies(self, path: Path) -> bool:
        if self.docs not in path.parents or not path.is_file():
            return False
        return not any(each.match_file(path.relative_to(self.docs).as_posix()) for each in self.patterns)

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
