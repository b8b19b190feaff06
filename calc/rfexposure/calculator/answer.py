"""The calculator's answer, as the texts that fill its slots. The build and the browser show the same record."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from rfexposure.calculator.drawing import drawing
from rfexposure.calculator.entries import FieldError
from rfexposure.calculator.radios import moves_radiated
from rfexposure.calculator.record import record, working_of
from rfexposure.calculator.setup import Setup
from rfexposure.calculator.statements import basis, conditions, listed_exceptions, own_distances, stated_distance
from rfexposure.calculator.words import Distance, Words
from rfexposure.device import Tier
from rfexposure.rules import passes
from rfexposure.verdict import Assessment

View = dict[str, Any]

# Findings that the sentence and the conditions word with their figures, for whichever tier is chosen.
_WORDED_AS_CONDITIONS = frozenset(
    {"own-separation", "stopped-beam", "within-swing", "dish-axis", "on-air-credited", "occupational-only"}
)
# These describe the declared separation, so they are beside the point once a greater distance is shown.
_AT_DECLARED = frozenset({"limit-exceeded", "sum-exceeded", "separation-too-short"})
# The manual of a device that does not pass must give no distance, not even one that would do.
_NAME_A_DISTANCE = frozenset({"qualifies-farther", "needs-20-cm"})
# These stay true of the filed figures after the reader has chosen an antenna or typed a gain.
_OF_FILED = frozenset({"gain-assumed", "radiated-for-all"})


class _Outcome(NamedTuple):
    """The heart of an answer. Without a distance, `sentence` says why there is none."""

    sentence: str
    distance: Distance | None = None
    basis: str = ""
    beyond: Sequence[str] = ()


def answer(setup: Setup, words: Words, *, working: bool = False) -> View:
    """Answer a set-up. `cm` is the distance shown, or none; `text` and `lists` hold what goes in each named slot."""
    portable = setup.assessment.device.use == "portable"
    outcome = _portable(setup, words) if portable else _distant(setup, words)
    distance = outcome.distance
    enough, check = _check(setup, distance, words)
    unfit = [name for radio, change in setup.radios for name in radio.modes_without(change.antenna)]
    beyond = [*setup.beyond, *outcome.beyond]
    if setup.filed and distance and enough is False:
        beyond.append(words("beyond.distance"))
    standing = "beyond" if beyond else "approved" if distance else "uncovered"
    approval = standing if setup.filed else "estimate"
    text = {"sentence": outcome.sentence, "basis": outcome.basis, "check": check}
    text["approval"] = words(f"approval.{approval}")
    if unfit and distance:
        text["sentence"] += " " + words("answer.other-antenna", name=words.listed(unfit))
    if unfit and approval == "approved":
        text["approval"] = words("approval.partly")
    if distance is None:
        text["headline"] = words("answer.none")
    elif setup.assessment.device.body == "implant":
        text["headline"] = words("answer.implant")
    else:
        lead = words("answer.from-body" if portable else "answer.keep")
        text |= {"lead": lead, "metric": distance.metric, "imperial": f"({distance.imperial})"}
    return {
        "cm": distance.cm if distance else None,
        "approval": approval,
        "enough": enough,
        "text": text,
        "lists": {
            "beyond": beyond,
            "conditions": [*_audience(setup, words), *conditions(setup.assessment, setup.tier, words)]
            if distance
            else [],
            "findings": list(dict.fromkeys(_findings(setup, distance, words))),
        },
        "drawing": drawing(distance.cm) if distance and not portable else None,
        "record": record(setup, words),
        "working": working_of(setup, words) if working else [],
    }


def refusal(errors: Sequence[FieldError], words: Words) -> View:
    """Answer a form that has faults: messages for its fields, and no figure."""
    return {"cm": None, "text": {"sentence": words("answer.mend")}, "errors": [error._asdict() for error in errors]}


def _distant(setup: Setup, words: Words) -> _Outcome:
    assessment, filed, tier = setup.assessment, setup.filed, setup.tier
    device, separations = assessment.device, assessment.separations
    # A stronger set-up of a sound device fails at the declared separation, and passes at the one that it needs.
    farther = assessment.too_close and filed is not None and passes(filed.verdict)
    if tier not in separations or not (passes(assessment.verdict) or farther):
        return _Outcome(words("answer.not-shown"))
    usual = words.distance(separations[tier].stated_cm)
    beyond = []
    if filed and device.use == "mobile" and device.tier == "public" and tier == "occupational":
        public = separations.get("public")
        if public is None or words.distance(public.stated_cm).cm > usual.cm:
            beyond.append(words("beyond.tier"))
    if not (exceptions := listed_exceptions(assessment, tier, words)):
        return _Outcome(words(f"answer.{tier}"), usual, basis(assessment, tier, words), beyond)
    sentence = words("answer.farthest", each=exceptions, distance=usual)
    return _Outcome(sentence, _farthest(assessment, tier, words), _judged(assessment, words), beyond)


def _judged(assessment: Assessment, words: Words) -> str:
    return words("basis.judged", limits=words.limits(result.rules for result in assessment.results))


def _farthest(assessment: Assessment, tier: Tier, words: Words) -> Distance:
    """The figure that stands out must be enough for every antenna, also one with a separation of its own."""
    return words.distance(max(assessment.kept_farther(tier).values(), default=assessment.separations[tier].stated_cm))


def _portable(setup: Setup, words: Words) -> _Outcome:
    assessment, device = setup.assessment, setup.assessment.device
    filed = setup.filed.device if setup.filed else device
    at_cm, declared_cm = device.separation_cm or 0.0, filed.separation_cm or 0.0
    beyond = [words("beyond.tier")] if device.tier != filed.tier else []
    if setup.tier == "public" and device.tier == "occupational":
        return _Outcome(words("statement.not-for-public"), beyond=[words("beyond.public")])
    verdict = assessment.verdict
    if at_cm < declared_cm:
        beyond.append(words("beyond.distance"))
        if any(transmitter.evaluated for transmitter in device.transmitters):
            return _Outcome(words("answer.tested-farther", distance=_mm(declared_cm, words)), beyond=beyond)
    where = words(f"where.{device.body}", distance=_mm(at_cm, words).metric)
    # Coming closer than declared shortens no distance that is stated.
    stating = setup.filed if setup.filed and at_cm < declared_cm else assessment
    own = own_distances(stating, device.tier, words) if passes(verdict) else ()
    sentence = " ".join((words(f"status.{verdict}", where=where), *own))
    distance = _mm(max(at_cm, declared_cm), words) if passes(verdict) else None
    return _Outcome(sentence, distance, _judged(assessment, words), beyond)


def _mm(distance_cm: float, words: Words) -> Distance:
    return words.distance(distance_cm, portable=True)


def _check(setup: Setup, distance: Distance | None, words: Words) -> tuple[bool | None, str]:
    """Say whether the reader's distance is enough. It must reach a printed figure, or the two would disagree."""
    if setup.asked_cm is None or setup.assessment.device.use == "portable":
        return None, ""
    if distance is None:
        return False, words("check.unknown")
    enough = round(setup.asked_cm - distance.least_cm, 9) >= 0
    return enough, words("check.enough" if enough else "check.too-close", distance=distance)


def _audience(setup: Setup, words: Words) -> Iterator[str]:
    if setup.tier == "public":
        return
    yield words("condition.occupational-only")
    if setup.assessment.device.use == "portable":
        return
    if "public" in setup.assessment.separations:
        yield words("statement.public", distance=_farthest(setup.assessment, "public", words))
    else:
        yield words("statement.no-public")


def _findings(setup: Setup, distance: Distance | None, words: Words) -> Iterator[str]:
    assessment, filed = setup.assessment, setup.filed
    manual = filed and stated_distance(filed, setup.tier, words)
    if filed and distance and manual and assessment.device.use != "portable":
        needed_cm, own_cm = assessment.separations[setup.tier].stated_cm, filed.kept_farther(setup.tier)
        promised_cm = min(own_cm.get(mode.name, manual.cm) for mode in assessment.device.transmitters)
        if words.distance(needed_cm).cm > words.distance(promised_cm).cm:
            yield words("finding.farther-than-manual")
    if any(moves_radiated(mode, change) for radio, change in setup.radios for mode in radio.modes):
        yield words("finding.radiated-moved")
    hidden = _WORDED_AS_CONDITIONS | _AT_DECLARED if distance else _WORDED_AS_CONDITIONS
    if filed and not passes(filed.verdict):
        hidden |= _NAME_A_DISTANCE
    kept = [finding for finding in filed.findings if finding.code in _OF_FILED] if filed else []
    qualifying_cm = {result.rules.id: result.qualifies_at_cm for result in assessment.results}
    regions = {result.rules.id: words.names(result.rules).region for result in assessment.results}
    for code, message, rules, doubts in (*assessment.findings, *kept):
        if code in hidden or (filed and doubts):  # Checking a filed device's tables is its maker's job.
            continue
        if f"finding.{code}" not in words.catalogue:
            yield message
            continue
        qualifying = _mm(qualifying_cm.get(rules) or 0.0, words)
        yield words(f"finding.{code}", region=regions.get(rules, ""), distance=qualifying)
    if filed is None and any(mode.power and mode.power.kind != "power" for mode in assessment.device.transmitters):
        yield words("finding.radiated-typed")
