"""The records that an assessment returns. Pages, JSON and the calculator display them and compute nothing."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from rfexposure.device import Device, Tier
from rfexposure.physics import CHAINS, Source
from rfexposure.routes import Judgement
from rfexposure.rules import STIMULATION, Check, RuleSet, Sign, Verdict
from rfexposure.verdict.allowances import Allowance
from rfexposure.verdict.distances import CombinedField
from rfexposure.verdict.groups import Group
from rfexposure.verdict.sums import Sum
from rfexposure.working import PRACTICE, Citation, Finding, Provision, Standing, Step


class SignBoundary(NamedTuple):
    """The distance within which a sign's category applies."""

    sign: Sign
    distance_cm: float


class RuleAssessment(NamedTuple):
    """A device under one rule set.

    `computed_cm` is where a fixed or mobile device meets the limits, before rounding and without the 20 cm floor; it
    is none if no distance can be shown to. `other_checks` are the field checks of the tier that is not the device's.
    `stopped` is the public distance of a group with a rotating antenna, if that stops. `qualifies_at_cm` is a
    separation at which a portable device that does not pass would, and `passes_under` another procedure of the
    same authority by which it does. A device that `states_gains` rests on the caps of its allowances too.
    """

    rules: RuleSet
    verdict: Verdict
    judgements: tuple[Judgement, ...]
    groups: tuple[Group, ...]
    other_checks: tuple[Check, ...]
    computed_cm: Mapping[Tier, float | None]
    fields: Mapping[Tier, CombinedField]
    stopped: Step | None = None
    allowances: tuple[Allowance, ...] = ()
    boundaries: tuple[SignBoundary, ...] = ()
    qualifies_at_cm: float | None = None
    passes_under: RuleSet | None = None
    states_gains: bool = False

    @property
    def checks(self) -> tuple[Check, ...]:
        """Every check, those of the device's tier first."""
        return (*(check for judgement in self.judgements for check in judgement.checks), *self.other_checks)

    @property
    def sums(self) -> tuple[Sum, ...]:
        """The sums on which the verdict and the distances rest."""
        return tuple(total for group in self.groups for total in group.sums)

    @property
    def ratio(self) -> float | None:
        """The highest ratio on which the verdict rests, alone or summed; none if nothing could be compared."""
        tier = next((check.tier for judgement in self.judgements for check in judgement.checks), None)
        sums = [total for total in self.sums if total.tier == tier]
        ratios = [judgement.route.ratio for judgement in self.judgements if judgement.route]
        if self.fields and self.verdict == "compliant":  # Exemptions that some sources meet play no part then.
            ratios, sums = [], [total for total in sums if total.rule.verdict == "compliant"]
        return max((*ratios, *(total.ratio for total in sums)), default=None)

    @property
    def practices(self) -> list[Provision]:
        """The accepted practices, beyond the rule's text, on which the result rests."""
        provisions = dict.fromkeys(citation.provision for citation in self.citations())
        return [provision for provision in provisions if provision.clause == PRACTICE]

    def citations(self) -> Iterator[Citation]:
        """Yield the values on which the verdict and the distances rest. A route that was not needed adds none."""
        checks = [judgement.route for judgement in self.judgements if judgement.route]
        checks += (check for check in self.checks if check.terms or check.method.kind in ("evaluation", "condition"))
        for total in self.sums:
            checks += (term.check for term in total.terms)
            if len(total.terms) > 1:
                standing: Standing | None = "recalled" if total.rule.id == STIMULATION.id else None
                yield total.rule.provision.used("The method of summing", standing=standing)
        for check in checks:
            yield from check.rests_on
            if check.source.transmitter.chains:
                yield CHAINS.used("The formulas for chains")
        if self.states_gains:
            yield from (each.cap.citation for each in self.allowances if each.cap and each.cap.citation)


class Separation(NamedTuple):
    """The distance for one tier, over all rule sets.

    `least_cm` is the smallest distance that a manual may print: whole centimetres for a fixed or mobile device, and
    the declared separation for a portable one. `stated_cm` is what the manual states, before rounding: the declared
    separation where that is greater. `governed_by` lists the rule sets that need `computed_cm`.
    """

    computed_cm: float | None
    least_cm: float
    stated_cm: float
    governed_by: tuple[RuleSet, ...]


class Assessment(NamedTuple):
    """A device under all of its rule sets.

    `checked_at_cm` is the separation at which each tier's checks were made. A tier has no entry in `separations` if no
    distance can be shown to protect it.
    """

    device: Device
    verdict: Verdict
    sources: tuple[Source, ...]
    checked_at_cm: Mapping[Tier, float]
    separations: Mapping[Tier, Separation]
    results: tuple[RuleAssessment, ...]
    findings: tuple[Finding, ...] = ()

    @property
    def stopped_cm(self) -> float | None:
        """The distance that protects the public if a rotating antenna stops, with the other radios on."""
        distances_cm = [result.stopped.result for result in self.results if result.stopped]
        checks = (check for result in self.results for check in result.checks)
        distances_cm += (
            cm for check in checks if check.field and not check.reference and (cm := check.field.stopped_distance_cm)
        )
        return max(distances_cm, default=None)

    @property
    def stated_stopped_cm(self) -> float | None:
        """What a document states for a stopped beam, which is never less than for one that turns."""
        if not (stopped_cm := self.stopped_cm):
            return None
        own_cm = (each.transmitter.separation_cm or 0.0 for each in self.sources if each.antenna.rotates)
        return max(stopped_cm, *own_cm, *(separation.stated_cm for separation in self.separations.values()))

    def kept_farther(self, tier: Tier) -> dict[str, float]:
        """Return the transmitters whose own separation exceeds a tier's stated distance, each with that in cm."""
        separation = self.separations.get(tier)
        stated_cm = separation.stated_cm if separation else self.checked_at_cm.get(tier, 0.0)
        own_cm = {each.name: each.separation_cm or 0.0 for each in self.device.transmitters}
        return {name: distance_cm for name, distance_cm in own_cm.items() if distance_cm > stated_cm}

    def open_findings(self, checked: Collection[str]) -> list[Finding]:
        """List the findings, but for those that the `checked` provisions settle."""
        return [each for each in self.findings if not each.doubts or not set(each.doubts).issubset(checked)]

    @property
    def too_close(self) -> bool:
        """Whether the declared separation is shorter than the one that is needed."""
        return any(finding.code == "separation-too-short" for finding in self.findings)
