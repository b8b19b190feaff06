"""What a terminal says of the values that nobody has compared with the official text."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from rfdossier.pages.claim import claim_of
from rfdossier.pages.draft import recalled_values
from rfdossier.reading import Project
from rfexposure import Assessment
from rfexposure.review import unchecked_values
from rfexposure.working import Provision

# For each provision that a device rests on: its rule set, id, clause, and its standing, or that it makes a draft.
Sourcing = Sequence[tuple[str, str, str, str]]

_MOST_NAMED = 10
_DRAFT = "draft"
_OTHERS = {
    "recalled": "Recalled by a language model, but used by no exhibit",
    "secondary": "From secondary sources, not yet checked against the official text",
}


def sourcing_of(assessment: Assessment, checked: Collection[str]) -> Sourcing:
    """List a device's unchecked provisions, as data that survives JSON."""
    found = []
    for result in assessment.results:
        standings: dict[Provision, str] = {each.provision: each.standing for each in unchecked_values(result, checked)}
        standings |= dict.fromkeys(recalled_values(claim_of(assessment.device, result), checked), _DRAFT)
        found += [(result.rules.id, each.id, each.clause, standing) for each, standing in standings.items()]
    return found


def sourcing_notes(devices: Mapping[str, Sourcing], project: Project, *, clauses: bool = False) -> list[str]:
    """Say, in lines, which exhibits are drafts and how to finish them, then what else is unchecked."""
    rows = [(device, *row) for device, sourcing in devices.items() for row in sourcing]
    recalled = {provision: clause for _, _, provision, clause, standing in rows if standing == _DRAFT}
    lines = []
    if recalled:
        exhibits = _exhibits((device, rules) for device, rules, _, _, standing in rows if standing == _DRAFT)
        lines += [
            f"Marked as drafts, because they rest on values recalled by a language model: the exhibits of {exhibits}.",
            *(f"  {provision}: {clause}" for provision, clause in sorted(recalled.items()) if clauses),
            f"Compare the values on a draft's first sheet with the official text, then put in {project.file.name}:",
            f"  checked: [{', '.join(project.checked_with(recalled))}]",
        ]
    for wanted, words in _OTHERS.items():
        if ids := {provision for _, _, provision, _, standing in rows if standing == wanted} - recalled.keys():
            lines.append(f"{words}: {', '.join(sorted(ids))}.")
    return lines


def _exhibits(pairs: Iterable[tuple[str, str]]) -> str:
    by_device: dict[str, list[str]] = {}
    for device, rules in dict.fromkeys(pairs):
        by_device.setdefault(device, []).append(rules)
    names = [f"{device} ({', '.join(rules)})" for device, rules in by_device.items()]
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")
