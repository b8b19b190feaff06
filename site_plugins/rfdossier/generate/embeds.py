"""The parts of an assessment that a handwritten page may embed."""

from collections.abc import Callable, Collection, Sequence
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from rfdossier import runtime
from rfdossier.document import Block, Figure, Note, Paragraph
from rfdossier.generate.edition import catalogue_for
from rfdossier.generate.gate import objection_to
from rfdossier.generate.layout import asset_urls
from rfdossier.generate.wording import read_wording
from rfdossier.pages.calculator import calculator_block
from rfdossier.pages.drawings import drawings
from rfdossier.pages.modular import gain_table_blocks
from rfdossier.pages.notice import distance_text, notice_blocks
from rfdossier.pages.wording import Wording
from rfdossier.pages.words import verdict_badge
from rfdossier.reading import DeviceFile
from rfdossier.writers.markdown import asset_tags, write_blocks
from rfexposure import Assessment, assess
from rfexposure.device import TIERS
from rfexposure.parse import suggest

Choice = TypeVar("Choice", bound=str)

_DRAWINGS = ("curve", "keep-out", "shares")
_BLOCKS = ("notice", "gains", "calculator", *_DRAWINGS)
_IDENTIFIERS = ("name", "model", "fcc_id", "ic", "hvin")
_PARTS = (*_BLOCKS, "distance", "verdict", *_IDENTIFIERS)

_assess = lru_cache(maxsize=16)(assess)


@lru_cache(maxsize=4)
def _wording(catalogues: tuple[tuple[Path, str], ...]) -> Wording:
    return read_wording(dict(catalogues))


class EmbedError(Exception):
    """A marker asks for something that does not exist, or may not be published."""


def is_block(words: Sequence[str]) -> bool:
    """Whether a marker's words name a part that stands by itself."""
    return len(words) > 1 and words[1] in _BLOCKS


class Embed:
    """A marker's words: a device's id, a part, and then any choices of language, tier or rule set.

    `locale` is that of the page, and stands for a language that the marker does not name.
    """

    def __init__(
        self,
        words: Sequence[str],
        ids: Collection[str],
        read: Callable[[str], DeviceFile],
        *,
        shows_drafts: bool,
        locale: str,
    ) -> None:
        if len(words) < 2:
            raise EmbedError("Name a device and a part, as in [[rf: my-device distance]].")
        device_id, self._part, *choices = words
        if device_id not in ids:
            remedy = suggest(device_id, ids) if ids else "The devices folder is empty."
            raise EmbedError(f"No device has the id {device_id!r}. {remedy}")
        if self._part not in _PARTS:
            raise EmbedError(f"{self._part!r} is nothing that can be embedded. {suggest(self._part, _PARTS)}")
        self._file = read(device_id)
        self._draft = self._file.device.draft
        if self._draft and not shows_drafts:
            raise EmbedError(
                "The device is a draft, so no published page may quote it. Leave this page out of the build, as "
                "MkDocs's draft_docs does, or remove draft from the device file."
            )
        self._previewed = shows_drafts
        self._choices = choices
        self._wording = _wording(tuple(self._file.project.wording.items()))
        self._locale = catalogue_for(locale, self._wording) or locale

    def text(self) -> str:
        """Return a part that stands in running text, as plain text."""
        if self._part in _BLOCKS:
            raise EmbedError(f"The {self._part} needs a line of its own.")
        return self._text() + " (draft)" * self._draft

    def markdown(self, section_link: str, assets_url: str, published: Callable[[str], bool]) -> str:
        """Return a part that stands by itself, with the tags that load what it needs.

        A drawing whose path in the section is not known to be `published` goes into the page itself.
        """
        blocks, folder = self._blocks(), self._file.device.id
        linked = all(published(f"{folder}/{block.name}") for block in blocks if isinstance(block, Figure))
        if self._draft:
            blocks.insert(0, Note("Draft: not for publication.", "warn"))
        tags = asset_tags(*asset_urls(blocks, assets_url))
        language = "en" if self._part in _DRAWINGS else self._language()
        figures_url = f"{section_link}/{folder}/" if linked else None
        body = write_blocks(blocks, language=language, site_language=self._locale, figures_url=figures_url)
        return f"<div hidden>{tags}</div>\n\n{body}"

    def _text(self) -> str:
        device = self._file.device
        if self._part == "distance":
            tier = self._choose(TIERS, *self._wording.languages) or "public"
            distance = distance_text(self._assessment(), tier, self._language(*TIERS), self._wording)
            if not distance and not self._previewed:
                raise EmbedError(f"No distance can be stated for the {tier} tier. Run rfdossier assess to see why.")
            return distance or "(no distance can be stated)"
        if self._part == "verdict":
            rules, assessment = self._choose(device.rules), self._assessment()
            verdicts = (result.verdict for result in assessment.results if result.rules.id == rules)
            return verdict_badge(next(verdicts, assessment.verdict)).text
        self._choose(())
        if not (identifier := str(getattr(device, self._part))):
            raise EmbedError(f"The device file gives no {self._part}. Add it there.")
        return identifier

    def _blocks(self) -> list[Block]:
        assessment = self._assessment()
        if self._part == "notice":
            return list(notice_blocks(assessment, self._language(), self._wording))
        if self._part == "gains":
            if not assessment.device.modular:
                raise EmbedError("Only a module has a table of gains. Add modular: true to the device file.")
            table = gain_table_blocks(assessment, self._language(), self._wording)
            if not table and not self._previewed:
                raise EmbedError("No gain can be stated for this module. Run rfdossier assess to see why.")
            return table or [Paragraph("(no gain can be stated)")]
        if self._part == "calculator":
            manifest = runtime.engine_manifest()
            return [calculator_block(assessment, self._file.data, self._language(), manifest, self._wording)]
        rule_sets = assessment.device.rules
        rules = self._choose(rule_sets) or (rule_sets[0] if len(rule_sets) == 1 else None)
        if rules is None:
            raise EmbedError(f"Each rule set has its own drawing. Add one of {', '.join(rule_sets)}.")
        figure = drawings(assessment, assessment.results[rule_sets.index(rules)]).get(self._part)
        if figure is None:
            raise EmbedError(f"The device has no {self._part} drawing under {rules}.")
        return [figure]

    def _language(self, *others: str) -> str:
        languages = self._wording.languages
        return self._choose(languages, *others) or (self._locale if self._locale in languages else "en")

    def _assessment(self) -> Assessment:
        """The extension may be a site's only gate, so it refuses what the plugin would."""
        assessment = _assess(self._file.device)
        objection = objection_to(assessment)
        if objection and objection.stops and not self._previewed:
            raise EmbedError(" ".join(objection.reasons))
        return assessment

    def _choose(self, options: Sequence[Choice], *others: str) -> Choice | None:
        """Return which option the marker names. Every word must be one of them or of the `others`."""
        for word in self._choices:
            if word not in (*options, *others):
                remedy = suggest(word, (*options, *others)) if options else "Remove it."
                raise EmbedError(f"{word!r} is not a choice for the {self._part}. {remedy}")
        named = [option for option in options if option in self._choices]
        if len(named) > 1:
            raise EmbedError(f"Choose only one of {' and '.join(named)}.")
        return named[0] if named else None
