"""Names and small phrases that the dossier and the exhibit share."""

from collections.abc import Iterable
from importlib.metadata import version

from rfdossier.document import Badge, Link, Span, Tone
from rfexposure.device import Body, Tier
from rfexposure.parse import DEFAULT_ANTENNA
from rfexposure.physics import Source
from rfexposure.rules import STIMULATION, Check, RuleSet, Verdict
from rfexposure.working import Standing, quantity

VERSION = version("mkdocs-rfdossier")

TIER_NAMES: dict[Tier, str] = {"public": "Public", "occupational": "Occupational"}
EXPOSURE_NAMES: dict[Tier, str] = {
    "public": "general population/uncontrolled",
    "occupational": "occupational/controlled",
}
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
_COMPARED_UNITS = {
    "mW/cm2": ("Power density", "power density"),
    "W/kg": ("SAR", "SAR"),
    "%": ("Reported share", "the reported share of the limit"),
    "V/m": ("E-field", "electric field strength"),
    "A/m": ("H-field", "magnetic field strength"),
    "A·turns": ("Ampere-turns", "the coil's ampere-turns"),
    "": (
        "Exclusion value",
        "the exclusion value, from power and distance rounded to whole mW and mm, and at least 5 mm",
    ),
}
_COMPARED_POWERS = {"P_avg": "conducted power", "P_ant": "power into the antenna", "ERP": "ERP", "EIRP": "EIRP"}


def verdict_badge(verdict: Verdict) -> Badge:
    """Show a verdict."""
    return Badge(*_VERDICTS[verdict])


def to_rule_unit(unit: str, rules: RuleSet) -> tuple[float, str]:
    """Return the factor to the unit that the authority uses, and that unit."""
    return (10, "W/m2") if unit == "mW/cm2" and rules.density_unit == "W/m2" else (1, unit)


def in_rule_unit(number: float, unit: str, rules: RuleSet) -> str:
    """Print a check's figure, with power density in the unit that the authority uses."""
    factor, unit = to_rule_unit(unit, rules)
    return quantity(number * factor, unit)


def compared_name(check: Check) -> tuple[str, str]:
    """Name the value that a check holds against its limit: for a column, and for a sentence."""
    if (kind := check.source.transmitter.evaluated_as) and check.unit in ("W/kg", "mW/cm2"):
        name = f"{kind} {_COMPARED_UNITS[check.unit][1]}"
        return name[0].upper() + name[1:], name
    if check.reading:
        name = _COMPARED_UNITS[check.unit][0] + ", instantaneous" * (STIMULATION.id in check.terms)
        return name, name
    if check.unit != "mW":
        return _COMPARED_UNITS.get(check.unit, ("Value", "the value"))
    symbols = {name for line in check.steps if line.symbol in ("P", "R") for name in line.inputs}
    names = [name for symbol, name in _COMPARED_POWERS.items() if symbol in symbols] or ["power"]
    if len(names) > 1:
        return f"Greater of power and {names[-1]}", f"the greater of time-averaged {listed(names)}"
    return names[0][0].upper() + names[0][1:], f"time-averaged {names[0]}"


def source_name(source: Source) -> str:
    """Name a mode with its antenna, if that has a name."""
    mode, antenna = source.key
    return mode if antenna == DEFAULT_ANTENNA else f"{mode}, {antenna}"


def case_name(source: Source, check: Check | None) -> str:
    """Name a source or, for a reading, the mode and the place."""
    if check and check.reading:
        return ", ".join(filter(None, (source.transmitter.name, check.reading.place)))
    return source_name(source)


def listed(names: list[str]) -> str:
    """Join names as a sentence would."""
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


def joined(links: Iterable[Link], separator: str = ", ") -> list[Span]:
    """Put a separator between links."""
    spans: list[Span] = [part for link in links for part in (separator, link)]
    return spans[1:]
