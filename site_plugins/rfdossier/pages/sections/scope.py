"""What a document covers."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from rfdossier.document import Heading
from rfexposure.device import Device
from rfexposure.verdict import Assessment, RuleAssessment


class Scope(NamedTuple):
    """An assessment and the rule sets to show: all for the dossier, one for an exhibit.

    `checked` holds the ids of the provisions that the site records as checked against the official text.
    """

    assessment: Assessment
    results: tuple[RuleAssessment, ...]
    checked: Collection[str]

    @property
    def device(self) -> Device:
        """The device that was assessed."""
        return self.assessment.device

    @property
    def level(self) -> int:
        """The level of a heading within one rule set's part of a section."""
        return 4 if len(self.results) > 1 else 3

    def rule_heading(self, result: RuleAssessment) -> Iterator[Heading]:
        """Head a rule set's part of a section, unless it is the only one."""
        if len(self.results) > 1:
            yield Heading(3, result.rules.title)

    def covers(self, rules_id: str) -> bool:
        """Whether something that belongs to a rule set, or to all if the id is empty, is shown."""
        return not rules_id or any(result.rules.id == rules_id for result in self.results)
