"""The records that an assessment returns. Pages, JSON and the calculator display them and compute nothing."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rfexposure.device import Device, Tier
from rfexposure.groups import Group
from rfexposure.inverse import Allowance
from rfexposure.provisions import Reliance
from rfexposure.reach import Field
from rfexposure.results import Check, Finding, Verdict
from rfexposure.rules.model import RuleSet, Sign
from rfexposure.sources import Emitter
from rfexposure.sums import Sum
from rfexposure.trials import Trial


class Boundary(NamedTuple):
    """The distance within which a sign's category applies."""

    sign: Sign
    distance_cm: float


class RuleAssessment(NamedTuple):
    """A device under one rule set.

    `computed_cm` is where a fixed or mobile device meets the limits, before rounding and without the 20 cm floor; it
    is none if no distance can be shown to. `other_checks` are the field checks of the tier that is not the device's.
    `qualifies_at_cm` is a separation at which a portable device that does not pass would.
    """

    rules: RuleSet
    verdict: Verdict
    trials: tuple[Trial, ...]
    groups: tuple[Group, ...]
    other_checks: tuple[Check, ...]
    computed_cm: Mapping[Tier, float | None]
    fields: Mapping[Tier, Field]
    allowances: tuple[Allowance, ...] = ()
    boundaries: tuple[Boundary, ...] = ()
    qualifies_at_cm: float | None = None

    @property
    def checks(self) -> tuple[Check, ...]:
        """Every check, those of the device's tier first."""
        return (*(check for trial in self.trials for check in trial.checks), *self.other_checks)

    @property
    def sums(self) -> tuple[Sum, ...]:
        """The sums on which the verdict and the distances rest."""
        return tuple(total for group in self.groups for total in group.sums)

    @property
    def ratio(self) -> float | None:
        """The highest ratio on which the verdict rests, alone or summed; none if nothing could be compared."""
        tier = next((check.tier for trial in self.trials for check in trial.checks), None)
        sums = (total.ratio for total in self.sums if total.tier == tier)
        return max((*sums, *(trial.route.ratio for trial in self.trials if trial.route)), default=None)

    def reliances(self) -> Iterator[Reliance]:
        """Yield the values on which the verdict and the distances rest. A route that was not needed adds none."""
        checks = [trial.route for trial in self.trials if trial.route]
        checks += (check for check in self.checks if check.method.kind in ("evaluation", "condition"))
        for total in self.sums:
            checks += (term.check for term in total.terms)
            if len(total.terms) > 1:
                yield total.rule.provision.used("The method of summing")
        for check in checks:
            yield from check.rests_on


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
    emitters: tuple[Emitter, ...]
    checked_at_cm: Mapping[Tier, float]
    separations: Mapping[Tier, Separation]
    results: tuple[RuleAssessment, ...]
    findings: tuple[Finding, ...]

    @property
    def too_close(self) -> bool:
        """Whether the declared separation is shorter than the one that is needed."""
        return any(finding.code == "separation-too-short" for finding in self.findings)
