"""Names and small phrases that several pages of the dossier share."""

from importlib.metadata import version

from rfdossier.document import Badge, Tone
from rfexposure.device import Body, Tier
from rfexposure.rules import RuleSet, Verdict
from rfexposure.working import Standing, quantity

VERSION = version("mkdocs-rfdossier")

TIER_NAMES: dict[Tier, str] = {"public": "Public", "occupational": "Occupational"}
BODY_NAMES: dict[Body, str] = {"trunk": "head or trunk", "limb": "limb", "implant": "body, as a medical implant"}
STANDING_NAMES: dict[Standing, str] = {
    "official": "Official text",
    "secondary": "Secondary source",
    "recalled": "Recalled",
    "own": "Own method",
}
DASH = "–"

_VERDICTS: dict[Verdict, tuple[str, Tone]] = {
    "exempt": ("Exempt", "pass"),
    "compliant": ("Compliant", "pass"),
    "evaluation-required": ("Evaluation required", "warn"),
    "not-compliant": ("Not compliant", "fail"),
}


def verdict_badge(verdict: Verdict) -> Badge:
    """Show a verdict."""
    return Badge(*_VERDICTS[verdict])


def in_rule_unit(number: float, unit: str, rules: RuleSet) -> str:
    """Print a check's figure, with power density in the unit that the authority uses."""
    if unit == "mW/cm2" and rules.density_unit == "W/m2":
        return quantity(number * 10, "W/m2")
    return quantity(number, unit)


def listed(names: list[str]) -> str:
    """Join names as a sentence would."""
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))
