"""What the reader should know beside the answer: cautions next to the figure, and the engineer's findings reworded."""

from collections.abc import Iterator

from rfexposure.calculator.entries import MOST_LOSS_CREDIT_DB
from rfexposure.calculator.radios import loss_is_cut, moves_radiated
from rfexposure.calculator.setup import Setup
from rfexposure.calculator.statements import ground_distance, stated_distance
from rfexposure.calculator.words import Distance, Words
from rfexposure.device import Tier
from rfexposure.rules import passes

# Findings that other parts of the answer word with their figures, for whichever tier is chosen.
_WORDED_AS_CONDITIONS = frozenset(
    {"over-cap", "own-separation", "stopped-beam", "within-swing", "dish-axis", "on-air-credited", "occupational-only"}
)
# These describe the declared separation, so they are beside the point once a greater distance is shown.
_AT_DECLARED = frozenset({"limit-exceeded", "sum-exceeded", "separation-too-short"})
# The manual of a device that does not pass must give no distance, not even one that would do.
_NAME_A_DISTANCE = frozenset({"qualifies-farther", "needs-20-cm"})
# These tell how to describe or to file a device, which only the reader of the general calculator does.
_FOR_THE_MAKER = frozenset(
    {"small-antenna", "cylinder-range", "time-shared", "unused-key", "half-limit", "coil-farther"}
)
# These stay true of the filed figures after the reader has chosen an antenna or typed a gain.
_OF_FILED = frozenset({"gain-assumed", "radiated-for-all"})


def cautions(setup: Setup, words: Words) -> Iterator[str]:
    """Say where a slip of the reader's could have shortened the distance."""
    for radio, change in setup.radios:
        if any(loss_is_cut(mode, change) for mode in radio.modes):
            yield words("caution.loss", name=radio.name, most=words.number(MOST_LOSS_CREDIT_DB))
    if uncapped := setup.approval.uncapped:
        yield words("caution.uncapped", name=words.listed(uncapped))
    for tier, manual in undercut(setup, words).items():
        yield words(f"caution.shorter-{tier}", distance=manual)


def undercut(setup: Setup, words: Words) -> dict[Tier, Distance]:
    """Return each distance in the manual that is longer than the answer's."""
    filed, separations = setup.filed, setup.assessment.separations
    if filed is None or filed.device.use == "portable":
        return {}
    # Each tier that the answer shows, with the manual's that stands for it: a consumer's manual has the public's alone.
    shown: dict[Tier, Tier] = {"public": "public"}
    if setup.tier == "occupational":
        shown["occupational"] = filed.device.tier
    found = {}
    for tier, in_manual in shown.items():
        if tier not in separations or not (manual := stated_distance(filed, in_manual, words)):
            continue
        shortest = words.distance(separations[tier].stated_cm)
        if shortest.cm >= manual.cm and (ground := ground_distance(setup.assessment, tier, words)):
            shortest, manual = ground, ground_distance(filed, in_manual, words) or manual
        if shortest.cm < manual.cm:
            found[in_manual] = manual
    return found


def findings(setup: Setup, distance: Distance | None, words: Words) -> Iterator[str]:
    """Yield what bears on the set-up.

    A finding that the catalogue does not word stays in English if a rule set made it, so that a new rule set needs no
    wording. One about the device file is for its maker alone.
    """
    assessment, filed = setup.assessment, setup.filed
    if distance and _needs_more_than_manual(setup, words):
        yield words("finding.farther-than-manual")
    if any(moves_radiated(mode, change) for radio, change in setup.radios for mode in radio.modes):
        yield words("finding.radiated-moved")
    hidden = _hidden(setup, distance)
    kept = [finding for finding in filed.findings if finding.code in _OF_FILED] if filed else []
    results = {result.rules.id: result for result in assessment.results}
    for finding in (*assessment.findings, *kept):
        if finding.code in hidden or (filed and finding.doubts):  # Checking a filed device's tables is its maker's job.
            continue
        if f"finding.{finding.code}" not in words.catalogue:
            if finding.rules or not filed:
                yield finding.message
            continue
        result = results.get(finding.rules)
        qualifying = words.distance((result and result.qualifies_at_cm) or 0.0, portable=True)
        region = words.names(result.rules).region if result else ""
        yield words(f"finding.{finding.code}", region=region, distance=qualifying)
    if filed is None and any(mode.power and mode.power.kind != "power" for mode in assessment.device.transmitters):
        yield words("finding.radiated-typed")


def _hidden(setup: Setup, distance: Distance | None) -> frozenset[str]:
    hidden = _WORDED_AS_CONDITIONS | _AT_DECLARED if distance else _WORDED_AS_CONDITIONS
    if filed := setup.filed:
        hidden |= _FOR_THE_MAKER
        if not passes(filed.verdict):
            hidden |= _NAME_A_DISTANCE
    return hidden


def _needs_more_than_manual(setup: Setup, words: Words) -> bool:
    assessment, filed = setup.assessment, setup.filed
    if not filed or filed.device.use == "portable" or not (manual := stated_distance(filed, setup.tier, words)):
        return False
    if promised := ground_distance(filed, setup.tier, words):
        ground = ground_distance(assessment, setup.tier, words)
        if ground and ground.cm > promised.cm:
            return True
    own_cm = filed.kept_farther(setup.tier)
    promised_cm = min(own_cm.get(mode.name, manual.cm) for mode in assessment.device.transmitters)
    return words.distance(assessment.separations[setup.tier].stated_cm).cm > words.distance(promised_cm).cm
