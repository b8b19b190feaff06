"""The heart of an answer: the distance that a set-up needs, whom it protects, and what sets it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rfexposure.calculator.setup import Setup
from rfexposure.calculator.statements import (
    basis,
    ground_distance,
    has_only_beams,
    hides_its_antennas,
    listed_exceptions,
    own_distances,
)
from rfexposure.calculator.words import Distance, Words
from rfexposure.device import Tier
from rfexposure.rules import passes
from rfexposure.verdict import Assessment


class Outcome(NamedTuple):
    """Without a `distance`, `sentence` says why there is none. One for workers comes with the `public`'s, if any.

    `ground` holds, for the same tiers, any shorter distance at which people may stand under the beam of a dish.
    """

    sentence: str
    distance: Distance | None = None
    tier: Tier = "public"
    public: Distance | None = None
    ground: Mapping[Tier, Distance] = {}
    basis: str = ""
    beyond: Sequence[str] = ()

    def on_the_ground(self) -> "Outcome":
        """Return the outcome for people who stand on level ground."""
        public = self.public and self.ground.get("public", self.public)
        return self._replace(distance=self.ground.get(self.tier, self.distance), public=public, ground={})


def outcome_of(setup: Setup, words: Words) -> Outcome:
    """Return the outcome of a set-up."""
    return _portable(setup, words) if setup.assessment.device.use == "portable" else _distant(setup, words)


def _distant(setup: Setup, words: Words) -> Outcome:
    assessment, filed, tier = setup.assessment, setup.filed, setup.tier
    device, separations = assessment.device, assessment.separations
    # A stronger set-up of a sound device fails at the declared separation, and passes at the one that it needs.
    farther = assessment.too_close and filed is not None and passes(filed.verdict)
    if tier not in separations or not (passes(assessment.verdict) or farther):
        return Outcome(words("answer.not-shown"))
    usual = words.distance(separations[tier].stated_cm)
    for_consumers = filed is not None and device.use == "mobile" and device.tier == "public"
    laxer = "public" not in separations or words.distance(separations["public"].stated_cm).cm > usual.cm
    beyond = [words("beyond.tier")] if for_consumers and laxer else []
    public = _farthest(assessment, "public", words) if tier != "public" and "public" in separations else None
    exceptions = listed_exceptions(assessment, tier, words)
    how = "beam" if has_only_beams(assessment) else "measure-device" if hides_its_antennas(device) else "measure"
    tiers: tuple[Tier, ...] = (tier, "public")
    return Outcome(
        sentence=words("answer.farthest", each=exceptions, distance=usual) if exceptions else words(f"answer.{how}"),
        distance=_farthest(assessment, tier, words),
        tier=tier,
        public=public,
        ground={each: found for each in tiers if (found := ground_distance(assessment, each, words))},
        basis=_judged(assessment, words) if exceptions or _was_tested(assessment) else basis(assessment, tier, words),
        beyond=beyond,
    )


def _was_tested(assessment: Assessment) -> bool:
    """Nothing is then known of a closer place, so nobody can say that the rules need less."""
    return any(mode.evaluated or mode.measured for mode in assessment.device.transmitters)


def _judged(assessment: Assessment, words: Words) -> str:
    return words("basis.judged", limits=words.limits(result.rules for result in assessment.results))


def _farthest(assessment: Assessment, tier: Tier, words: Words) -> Distance:
    """The figure that stands out must be enough for every antenna, also one with a separation of its own."""
    return words.distance(max(assessment.kept_farther(tier).values(), default=assessment.separations[tier].stated_cm))


def _portable(setup: Setup, words: Words) -> Outcome:
    assessment, device = setup.assessment, setup.assessment.device
    filed = setup.filed.device if setup.filed else device
    at_cm, declared_cm = device.separation_cm or 0.0, filed.separation_cm or 0.0
    beyond = [words("beyond.tier")] if device.tier != filed.tier else []
    if setup.tier == "public" and device.tier == "occupational":
        return Outcome(words("statement.not-for-public"), beyond=[words("beyond.public")])
    verdict = assessment.verdict
    if at_cm < declared_cm:
        beyond.append(words("beyond.distance"))
        if _was_tested(assessment):
            return Outcome(words("answer.tested-farther", distance=_mm(declared_cm, words)), beyond=beyond)
    place = device.body if at_cm or device.body == "implant" else f"touching-{device.body}"
    where = words(f"where.{place}", distance=_mm(at_cm, words).metric)
    # Coming closer than declared shortens no distance that is stated.
    stating = setup.filed if setup.filed and at_cm < declared_cm else assessment
    own = own_distances(stating, device.tier, words) if passes(verdict) else ()
    return Outcome(
        sentence=" ".join((words(f"status.{verdict}", where=where), *own)),
        distance=_mm(max(at_cm, declared_cm), words) if passes(verdict) else None,
        tier=device.tier,
        basis=_judged(assessment, words),
        beyond=beyond,
    )


def _mm(distance_cm: float, words: Words) -> Distance:
    return words.distance(distance_cm, portable=True)
