"""The calculator of a device, and the general one. Each opens with the answer that the browser would give."""

import base64
import hashlib
import json
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from rfdossier.archives import content_hash
from rfdossier.document import Block, Document, Html, Link, Paragraph
from rfdossier.pages import controls
from rfdossier.pages.antennas import needs_list
from rfdossier.pages.embedded import embedded
from rfdossier.pages.notice import stated_distances
from rfdossier.pages.wording import BUILT_IN, Wording, language_links, words_in
from rfdossier.pages.words import joined
from rfdossier.writers.calculator import write_calculator
from rfdossier.writers.form import Calculator, Choice, Control
from rfexposure.calculator import Words, over_caps, radios_of, read_setup, view_of
from rfexposure.device import TIERS, Device
from rfexposure.verdict import Assessment

STYLESHEETS = ("rfdossier.css", "calculator.css")

_BUILD_ONLY = ("page.", "notice.", "label.", "form.", "module.")
_MOST_TABLE_ROWS = 12


def calculator_block(
    assessment: Assessment,
    data: Mapping[str, Any],
    language: str,
    manifest: Mapping[str, Any],
    wording: Wording = BUILT_IN,
) -> Html:
    """Return a device's calculator. Its page must load `calculator.js`, and link `STYLESHEETS`."""
    device, words = assessment.device, words_in(language, wording)
    calculator = Calculator(
        key=device.id,
        device=" · ".join((device.name, *identifiers(device, words))),
        controls=controls.device_controls(device, words),
        groups=controls.device_groups(device, words),
        question=controls.device_question(device, words),
        view=view_of(assessment, {}, words),
        table=_at_a_glance(assessment, words),
        config=_config(language, manifest, wording) | {"device": embedded(data)},
    )
    return Html(write_calculator(calculator, words))


def general_calculator_page(
    language: str,
    manifest: Mapping[str, Any],
    wording: Wording = BUILT_IN,
    *,
    others: Sequence[Link] | None = None,
    index: bool = True,
) -> Document:
    """Return the page that takes any transmitters. It lies beside the `index` of devices, if there is one.

    `others` replaces the links to its versions in other languages.
    """
    words = words_in(language, wording)
    choices, group = controls.general_controls(words), controls.general_group(words)
    entries = dict(map(_opening, choices)) | {"groups": [dict(map(_opening, (*group.controls, *group.more)))]}
    view = view_of(None, entries, words)
    question = controls.general_question(words)
    calculator = Calculator("rf", "", choices, [group], question, view, (), _config(language, manifest, wording))
    if others is None:
        others = language_links("calculator", language, wording.languages, wording)
    blocks: list[Block] = [
        *link_line([*others, *[Link(words("page.devices"), "index.md")] * index]),
        Paragraph(words("page.general-intro")),
        Html(write_calculator(calculator, words)),
    ]
    return Document(words("page.general-title"), blocks, language)


def calculator_assets(wording: Wording = BUILT_IN) -> dict[str, bytes]:
    """Return the wording that calculators fetch when they start, by its path in the assets folder."""
    return dict(_wording_asset(language, wording) for language in wording.languages)


def link_line(links: Sequence[Link]) -> list[Block]:
    """Return a line of links, or nothing if there are none."""
    return [Paragraph(joined(links, " · "))] if links else []


def identifiers(device: Device, words: Words) -> list[str]:
    """Return the model and certification numbers that the device has, each with its label."""
    numbers = {"model": device.model, "fcc_id": device.fcc_id, "ic": device.ic}
    return [words(f"page.{key}", value=value) for key, value in numbers.items() if value]


@lru_cache(maxsize=64)
def _wording_asset(language: str, wording: Wording) -> tuple[str, bytes]:
    needed = {
        key: text for key, text in words_in(language, wording).catalogue.items() if not key.startswith(_BUILD_ONLY)
    }
    content = json.dumps(needed, ensure_ascii=False, separators=(",", ":")).encode()
    return f"wording-{language}-{content_hash({'': content})}.json", content


def _config(language: str, manifest: Mapping[str, Any], wording: Wording) -> dict[str, Any]:
    path, content = _wording_asset(language, wording)
    integrity = f"sha256-{base64.b64encode(hashlib.sha256(content).digest()).decode()}"
    return {"manifest": dict(manifest), "wording": {"path": path, "integrity": integrity}}


def _opening(control: Control) -> tuple[str, Any]:
    return control.name, control.options[0].value if isinstance(control, Choice) else control.value


def _at_a_glance(assessment: Assessment, words: Words) -> Sequence[Sequence[str]]:
    """Tabulate the approved distances, which serve where the calculator cannot run."""
    device = assessment.device
    distance = stated_distances(assessment, device.tier, words)
    if not distance or device.body == "implant":
        return ()
    if device.use == "portable":
        if any(over_caps(assessment, words)):
            return ()
        distance = distance if device.separation_cm or assessment.kept_farther(device.tier) else words("answer.touch")
        labels = controls.rule_labels(device.rules, words)
        statuses = [(labels[each.rules.id], distance, words(f"verdict.{each.verdict}")) for each in assessment.results]
        return [(words("field.rules"), words(f"answer.from-body-{device.tier}"), words("form.result")), *statuses]
    first, *others = radios_of(device)
    choice = "form.all-radios" if others else "antenna.any"
    cases = [(words(choice if any(map(needs_list, (first, *others))) else "notice.as-supplied"), assessment)]
    if not others and first.editable and 1 < len(first.antennas) <= _MOST_TABLE_ROWS:
        setups = ((name, read_setup(assessment, {"groups": [{"antenna": name}]}, words)) for name in first.antennas)
        cases += ((name, setup.assessment) for name, setup in setups)
    if not (cases := [(name, case) for name, case in cases if not any(over_caps(case, words))]):
        return ()
    tiers = TIERS if device.use == "fixed" or device.tier == "occupational" else (device.tier,)
    rows = [[name, *(stated_distances(case, tier, words) or "—" for tier in tiers)] for name, case in cases]
    return [[words("form.setup"), *(words(f"tier.{tier}") for tier in tiers)], *rows]
