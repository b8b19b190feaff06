"""Fit an export to the MkDocs site that it lies in, if there is one."""

import posixpath
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, Self

import yaml
from mkdocs.exceptions import ConfigurationError
from mkdocs.utils.yaml import get_yaml_loader, yaml_load

from rfdossier.generate import Options, Section
from rfdossier.generate.layout import ASSETS, forwarders
from rfdossier.generate.secrecy import private_files
from rfdossier.plugin.locales import PLUGIN, Locales
from rfdossier.reading import DeviceFile, InputProblem, Project
from rfdossier.reading.errors import Place

_CONFIGURATIONS = ("mkdocs.yml", "mkdocs.yaml", "properdocs.yml")


class Destination(NamedTuple):
    """Where an export goes: `section` is its path in `docs`, below any locale's folder.

    `published` is the site's `docs_dir`.
    """

    docs: Path
    section: str
    locales: Locales = Locales()
    directory_urls: bool = True
    offline: bool = False
    published: Path | None = None

    @classmethod
    def find(cls, out: Path, section: str) -> Self:
        """Look for the site whose `docs_dir` holds `out`. A fault in its settings is left for the build to name."""
        place = (out / section).resolve()
        for file in (folder / name for folder in place.parents for name in _CONFIGURATIONS):
            with suppress(OSError, ConfigurationError, TypeError, LookupError, AttributeError, ValueError):
                config = _read(file)
                docs = (file.parent / config.get("docs_dir", "docs")).resolve()
                path, plugins = place.relative_to(docs), _plugins(config)
                offline = "offline" in plugins
                if PLUGIN not in plugins:
                    return cls(out, section, offline=offline, published=docs)
                locales = Locales.of(plugins[PLUGIN], docs)
                if locales.by_folder:
                    within = bool(path.parts) and path.parts[0] in locales.codes
                    locales = locales._replace(home=locales.codes[0] if within else "")
                    path = Path(*path.parts[within:])
                directory_urls = config.get("use_directory_urls", True) and not offline
                return cls(docs, path.as_posix(), locales, directory_urls, offline, docs)
        return cls(out, section)

    @property
    def folder(self) -> Path:
        """The folder of the default locale, which also holds the assets."""
        return self.docs / self.locales.home / self.section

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
        among = (path for path in private_files(devices, project) if self.published in path.parents)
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
