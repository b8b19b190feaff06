"""What the dossier's sections are composed from."""

from collections.abc import Collection
from typing import NamedTuple

from rfdossier.pages.claim import Claim
from rfexposure.device import Device
from rfexposure.verdict import Assessment, RuleAssessment


class Scope(NamedTuple):
    """An assessment with its claim under each rule set.

    `checked` holds the ids of the provisions that the project records as checked against the official text.
    """

    assessment: Assessment
    claims: tuple[Claim, ...]
    checked: Collection[str]

    @property
    def device(self) -> Device:
        """The device that was assessed."""
        return self.assessment.device

    @property
    def results(self) -> tuple[RuleAssessment, ...]:
        """The result under each rule set."""
        return self.assessment.results
