"""What the dossier's sections are composed from."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from rfdossier.pages.claim import Claim
from rfexposure.device import Device
from rfexposure.verdict import Assessment, DishStudy, RuleAssessment


class Scope(NamedTuple):
    """An assessment with its claim under each rule set, and the studies of its dishes by the rule set's id.

    `checked` holds the ids of the provisions that the project records as checked against the official text.
    """

    assessment: Assessment
    claims: tuple[Claim, ...]
    studies: Mapping[str, Sequence[DishStudy]]
    checked: Collection[str]

    @property
    def device(self) -> Device:
        """The device that was assessed."""
        return self.assessment.device

    @property
    def results(self) -> tuple[RuleAssessment, ...]:
        """The result under each rule set."""
        return self.assessment.results
