"""The RF-exposure notice of a user manual. It stands alone, so that any page or PDF can hold it."""

from collections.abc import Iterator

from rfdossier.document import Block, Bullets, Note, Paragraph, Strong, Table
from rfdossier.pages.antennas import antenna_blocks
from rfdossier.pages.modular import gain_table_blocks
from rfdossier.pages.wording import BUILT_IN, Wording, words_in
from rfexposure.calculator import (
    Distance,
    Words,
    basis,
    conditions,
    ground_distance,
    headroom,
    hides_its_antennas,
    listed_exceptions,
    own_distances,
    radios_of,
    stated_distance,
)
from rfexposure.device import Device, Tier
from rfexposure.rules import passes
from rfexposure.verdict import Assessment, dish_studies


def notice_blocks(assessment: Assessment, language: str, wording: Wording = BUILT_IN) -> list[Block]:
    """Return the notice. For a device that does not pass it claims nothing and gives no distance.

    A module's has the conditions for a host, its table of gains, and the words for the host's own manual.
    """
    device, words = assessment.device, words_in(language, wording)
    distance = stated_distance(assessment, device.tier, words)
    if distance is None:
        unmet = [result for result in assessment.results if not passes(result.verdict)] or assessment.results
        return [Note(Strong(words("notice.not-shown", limits=words.limits(each.rules for each in unmet))), "fail")]
    instructions = _instructions(assessment, distance, words)
    claim = [Paragraph(" ".join(_claim(assessment, words)))]
    advisory = list(_advisory(assessment, language, wording)) if device.tier == "occupational" else []
    for_use = [*conditions(assessment, device.tier, words), *_use(device, words)]
    beam, antennas = _under_the_beam(assessment, words), antenna_blocks(assessment, words)
    if not device.modular:
        return [*instructions, *claim, *advisory, Bullets([*for_use, *_together(device, words)]), *beam, *antennas]
    return [
        Note(Strong(_for_the_host(assessment, distance, words))),
        Paragraph(Strong(words("module.for-maker"))),
        Bullets([*for_use, *_together(device, words), words("module.otherwise")]),
        *gain_table_blocks(assessment, language, wording),
        *antennas,
        Paragraph([Strong(words("module.for-users")), f" {words('module.give-users')}"]),
        *instructions,
        Note(" ".join((*_claim(assessment, words), *for_use, words("module.users-antennas")))),
        *advisory,
        *beam,
    ]


def label_text(assessment: Assessment, language: str, wording: Wording = BUILT_IN) -> str:
    """Return the label that a device for occupational use must carry, or nothing if none applies."""
    words = words_in(language, wording)
    if assessment.device.tier != "occupational" or stated_distance(assessment, "occupational", words) is None:
        return ""
    authorities = words.listed(words.term(result.rules.authority) for result in assessment.results)
    return words("label.text", authorities=authorities)


def distance_text(assessment: Assessment, tier: Tier, language: str, wording: Wording = BUILT_IN) -> str:
    """Return a tier's distance as the manual prints it, or nothing if none may be printed."""
    return stated_distances(assessment, tier, words_in(language, wording))


def stated_distances(assessment: Assessment, tier: Tier, words: Words) -> str:
    """Print the stated distance where it stands alone, so with each antenna that needs more. It may be empty."""
    distance = stated_distance(assessment, tier, words)
    if distance is None:
        return ""
    own = listed_exceptions(assessment, tier, words)
    return words("list.but", usual=distance, exceptions=own) if own else str(distance)


def _instructions(assessment: Assessment, distance: Distance, words: Words) -> list[Block]:
    device = assessment.device
    texts = [" ".join((_instruction(device, distance, words), *own_distances(assessment, device.tier, words)))]
    if device.tier == "occupational":
        texts.append(_for_the_public(assessment, words))
    return [Note(Strong(text)) for text in texts]


def _claim(assessment: Assessment, words: Words) -> Iterator[str]:
    device, results = assessment.device, assessment.results
    yield words(f"notice.meets-{device.tier}", limits=words.limits(result.rules for result in results))
    separation = assessment.separations[device.tier]
    if separation.stated_cm == separation.computed_cm and len(separation.governed_by) < len(results):
        yield basis(assessment, device.tier, words)
    if device.use == "portable" and assessment.verdict == "exempt":
        yield words("notice.exempt")


def _for_the_host(assessment: Assessment, distance: Distance, words: Words) -> str:
    """Say what kind of host the module was assessed for, with the distances that the host must keep."""
    device = assessment.device
    use = "workers" if device.tier == "occupational" else device.use if distance.cm else "touching"
    sentences = [words(f"module.host-{use}", distance=distance), *own_distances(assessment, device.tier, words)]
    if device.tier == "occupational":
        sentences.append(_for_the_public(assessment, words))
    if device.body == "limb":
        sentences.append(words("condition.limb"))
    return " ".join(sentences)


def _instruction(device: Device, distance: Distance, words: Words) -> str:
    if device.body == "implant":
        key = "implant"
    elif device.use == "portable":
        key = f"{'keep' if distance.cm else 'touch'}-{device.body}"
    elif device.tier == "occupational":
        key = "keep-workers"
    elif hides_its_antennas(device):
        key = "keep-device"
    else:
        key = "keep-several" if len(radios_of(device)) > 1 else "keep"
    return words(f"notice.{key}", distance=distance)


def _for_the_public(assessment: Assessment, words: Words) -> str:
    if assessment.device.use == "portable":
        return words("statement.not-for-public")
    distance = stated_distance(assessment, "public", words)
    return words("statement.public", distance=distance) if distance else words("statement.no-public")


def _advisory(assessment: Assessment, language: str, wording: Wording) -> Iterator[Block]:
    words, applicant = words_in(language, wording), assessment.device.applicant
    advisory = [words("notice.advisory")]
    if contact := ", ".join(filter(None, (applicant.name, applicant.contact or applicant.address))):
        advisory.append(words("notice.contact", contact=contact.rstrip(".")))
    yield Paragraph(" ".join(advisory))
    yield Note([Strong(words("notice.label")), f" {label_text(assessment, language, wording)}"], "warn")


def _under_the_beam(assessment: Assessment, words: Words) -> Iterator[Block]:
    """Tabulate, by the elevation of a dish, where people may stand."""
    if not (studies := dish_studies(assessment, assessment.results[0])):
        return
    steepest = max(studies, key=lambda study: study.clearances[0].elevation_deg)
    tiers: dict[Tier, None] = dict.fromkeys(("public", assessment.device.tier))
    rows = []
    for elevation_deg, _ in steepest.clearances:
        cells = [ground_distance(assessment, tier, words, elevation_deg) for tier in tiers]
        if any(cells):
            shown = (cell or stated_distance(assessment, tier, words) for tier, cell in zip(tiers, cells, strict=True))
            rows.append([f"{words.number(elevation_deg)}°", *(str(each or "—") for each in shown)])
    if rows:
        height = words.distance(max(study.height_cm for study in studies))
        yield Paragraph(words("notice.under-the-beam", height=height, tall=headroom(words)))
        yield Table([words("notice.elevation"), *(words(f"tier.{tier}") for tier in tiers)], rows)


def _use(device: Device, words: Words) -> Iterator[str]:
    if device.use == "portable" and device.body == "trunk" and device.separation_cm:
        yield words("notice.accessories")
    if tested := [mode.radio for mode in device.transmitters if mode.evaluated]:
        yield words("notice.tested", radios=words.listed(tested))
    if measured := [mode.radio for mode in device.transmitters if mode.measured]:
        yield words("notice.measured", radios=words.listed(measured))


def _together(device: Device, words: Words) -> Iterator[str]:
    radios = [radio.name for radio in radios_of(device)]
    if len(radios) == 1:
        yield words("notice.alone")
        return
    if any(len(group) == len(radios) for group in device.simultaneous):
        yield words("notice.together", radios=words.listed(radios))
    yield words("notice.no-others")
