"""The values behind a verdict that nobody has compared with the official text."""

from collections.abc import Collection
from typing import NamedTuple

from rfexposure.physics import CHAINS, MODELS
from rfexposure.rules import RULE_SETS
from rfexposure.verdict import RuleAssessment
from rfexposure.working import Provision, Standing


class Unchecked(NamedTuple):
    """The values of one provision that are still to be checked, with the standing of the least well sourced."""

    provision: Provision
    values: tuple[str, ...]
    standing: Standing


def unchecked_values(result: RuleAssessment, checked: Collection[str] = ()) -> tuple[Unchecked, ...]:
    """List what a verdict rests on, leaving out the provisions whose ids are recorded as `checked`."""
    found: dict[Provision, dict[str, Standing]] = {}
    for citation in result.citations():
        if citation.unchecked and citation.provision.id not in checked:
            found.setdefault(citation.provision, {})[citation.value] = citation.standing
    return tuple(
        Unchecked(provision, tuple(values), "recalled" if "recalled" in values.values() else "secondary")
        for provision, values in found.items()
    )


def provision_ids() -> frozenset[str]:
    """Return every id that may be recorded as checked."""
    provisions = (provision for rules in RULE_SETS.values() for provision in rules.all_provisions)
    return frozenset(provision.id for provision in (*MODELS, CHAINS, *provisions))
