"""Compare today's verdicts and distances with saved assessments."""

import json
from pathlib import Path
from typing import Any, NamedTuple

from rfdossier.reading.errors import Place
from rfexposure.calculator import Words
from rfexposure.rules import passes
from rfexposure.working import computed_cm, quantity

# A device's verdicts and distances, as they are printed, by their labels.
Figures = dict[str, str]


class Change(NamedTuple):
    """A sentence on one thing that has moved."""

    words: str
    of_verdict: bool


def figures_of(data: Any) -> Figures:
    """Pick the verdicts and distances from an assessment's JSON."""
    figures = {"verdict": str(data["verdict"])}
    for tier, distance_cm in data["separation_cm"].items():
        figures[f"{tier} least distance"] = "none" if distance_cm is None else quantity(distance_cm, "cm")
    for tier, distance_cm in data["manual_cm"].items() if passes(data["verdict"]) else ():
        figures[f"{tier} distance in the manual"] = "none" if distance_cm is None else _as_printed(distance_cm)
    for tier, own_cm in data.get("own_separation_cm", {}).items():
        figures |= {f"{tier} distance from {name}": quantity(cm, "cm") for name, cm in own_cm.items()}
    if stopped_cm := data.get("stopped_cm"):
        figures["distance with the beam stopped"] = computed_cm(stopped_cm)
    for result in data["assessments"]:
        figures[f"{result['rules']} verdict"] = str(result["verdict"])
        for tier, distance_cm in result["computed_cm"].items():
            if distance_cm is not None:
                figures[f"{result['rules']} computed {tier} distance"] = computed_cm(distance_cm)
    return figures


def _as_printed(distance_cm: float) -> str:
    """From a few metres on, a manual rounds further than the JSON does."""
    printed = Words({}).distance(distance_cm).metric
    return quantity(distance_cm, "cm") if printed.endswith("cm") else printed


def saved_figures(path: Path) -> dict[str, Figures]:
    """Read one saved assessment, or those of a folder from `check --save`, `export` or a site's build, by id."""
    paths = [path] if path.is_file() else sorted(path.rglob("assessment.json")) or sorted(path.glob("*.json"))
    if not paths:
        raise Place(path).error("No saved assessment is here.", "Save some with rfdossier check --save.")
    saved = {}
    for each in paths:
        try:
            data = json.loads(each.read_bytes())
            saved[str(data["id"])] = figures_of(data)
        except (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError):
            remedy = "Save it again with rfdossier check --save or rfdossier assess --json."
            raise Place(each).error("This is not a saved assessment.", remedy) from None
    return saved


def changes(before: Figures | None, now: Figures) -> list[Change]:
    """List everything of one device that has moved."""
    if before is None:
        return [Change("new device", of_verdict=False)]
    return [
        Change(f"{label} was {old}, is now {new}", of_verdict=label.endswith(" verdict") or label == "verdict")
        for label in before | now
        if (old := before.get(label, "none")) != (new := now.get(label, "none"))
    ]
