"""What the engineer must know beside the figures: findings, assumptions and unchecked values."""

from collections.abc import Iterator

from rfdossier.document import Block, Bullets, Heading, Paragraph, Strong, Table, Text
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import STANDING_NAMES
from rfexposure.device import Device
from rfexposure.review import unchecked_values
from rfexposure.rules import RULE_SETS

_MOST_VALUES = 6


def findings(scope: Scope) -> Iterator[Block]:
    """Yield the section."""
    yield Heading(2, "Findings and assumptions")
    several = len(scope.results) > 1
    items = [
        f"{RULE_SETS[finding.rules].title}: {finding.message}"
        if several and finding.rules and finding.code != "superseded"
        else finding.message
        for finding in scope.assessment.open_findings(scope.checked)
    ]
    yield Bullets(items) if items else Paragraph("There are no findings.")
    yield Heading(3, "Assumptions")
    yield Bullets([*scope.device.assumptions, *_standing_assumptions(scope.device)])
    yield from _unchecked(scope)


def _standing_assumptions(device: Device) -> Iterator[str]:
    yield "The inputs are as the applicant declares them, and no unit exceeds them."
    if device.use != "portable" and any(each.power and not each.evaluated for each in device.transmitters):
        free_space = "Free space is assumed, with no reflection. " if device.reflection == "none" else ""
        yield f"{free_space}A person is taken to be in the main beam of every antenna at once."


def _unchecked(scope: Scope) -> Iterator[Block]:
    entries = {entry.provision: entry for result in scope.results for entry in unchecked_values(result, scope.checked)}
    if not entries:
        return
    yield Heading(3, "Values to check")
    recalled = any(entry.standing == "recalled" for entry in entries.values())
    yield Paragraph(
        "The verdict and the distances rest on these values, which nobody has compared with the official text. "
        + "A recalled value comes from a language model's memory, and makes a draft of an exhibit that uses it. "
        * recalled
        + "Once one is checked, list its id under “checked” in rfdossier.yml and it leaves this table."
    )
    rows: list[list[Text]] = [
        [
            [Strong(provision.title), f" ({provision.id}): {_some(values)}"],
            f"{STANDING_NAMES[standing]}. Compare with {provision.clause}, in: {provision.found_at}",
        ]
        for provision, values, standing in entries.values()
    ]
    yield Table(("Value and its id", "Standing, and where to check it"), rows)


def _some(values: tuple[str, ...]) -> str:
    more = f"; and {len(values) - _MOST_VALUES} more, in the marked rows" if len(values) > _MOST_VALUES else ""
    return "; ".join(value.rstrip(".") for value in values[:_MOST_VALUES]) + more
