"""The calculator's answer, as the texts that fill its slots. The build and the browser show the same record."""

from collections.abc import Sequence
from typing import Any, Literal

from rfexposure.calculator.approval import over_caps
from rfexposure.calculator.drawing import Drawing, beam_drawing, zone_drawing
from rfexposure.calculator.entries import FieldError
from rfexposure.calculator.findings import cautions, findings, undercut
from rfexposure.calculator.outcome import Outcome, outcome_of
from rfexposure.calculator.record import radio_rows, record
from rfexposure.calculator.setup import Setup
from rfexposure.calculator.statements import aims, conditions, has_only_beams, headroom, is_dish
from rfexposure.calculator.words import Distance, Words

View = dict[str, Any]
Enough = bool | Literal["partly"] | None


def answer(setup: Setup, words: Words) -> View:
    """Answer a set-up. `cm` is the distance shown, or none; `text` and `lists` hold what goes in each named slot."""
    outcome = outcome_of(setup, words)
    distance = outcome.distance
    enough, check = _check(setup, outcome, words)
    beyond = [*setup.approval.beyond, *over_caps(setup.assessment, words), *outcome.beyond]
    if enough and beyond:
        check += " " + words("check.not-approved")
    if setup.filed and distance and enough is False:
        beyond.append(words("beyond.distance"))
    standing = "beyond" if beyond else "approved" if distance else "uncovered"
    approval = standing if setup.filed else "estimate"
    text = {
        "sentence": outcome.sentence,
        "basis": outcome.basis,
        "check": check,
        "approval": words(f"approval.{approval}"),
    }
    if approval == "approved" and setup.approval.uncapped:
        approval, text["approval"] = "estimate", words("approval.exposure-only")
    if approval == "approved" and outcome.tier == "occupational":
        text["approval"] = words("approval.workers")
    if unfit := [name for radio, change in setup.radios for name in radio.modes_without(change.antenna) if distance]:
        text["sentence"] += " " + words("answer.other-antenna", name=words.listed(unfit))
        if approval == "approved":
            text["approval"] = words("approval.partly")
    text |= _figures(setup, outcome, distance, words) if distance else {"headline": words("answer.none")}
    if setup.example:
        text |= {slot: words(f"general.{slot}") for slot in ("approval", "lead", "sentence")}
    return {
        "cm": distance.cm if distance else None,
        "approval": approval,
        "enough": enough,
        "text": text,
        "lists": {
            "beyond": beyond,
            "cautions": list(cautions(setup, words)) if distance else [],
            "subjects": [] if setup.filed else [" · ".join(row) for row in radio_rows(setup, words)],
            "conditions": _conditions(setup, outcome, words) if distance else [],
            "findings": list(dict.fromkeys(findings(setup, distance, words))),
        },
        "drawing": _drawing(setup, outcome),
        "record": record(setup, words),
    }


def refusal(errors: Sequence[FieldError], words: Words) -> View:
    """Answer a form that has faults: messages for its fields, and no figure."""
    text = dict.fromkeys(("sentence", "brief"), words("answer.mend"))
    return {"cm": None, "text": text, "errors": [error._asdict() for error in errors]}


def _figures(setup: Setup, outcome: Outcome, distance: Distance, words: Words) -> dict[str, str]:
    """Fill the slots that hold a distance. Each says whom it is for, and the workers' has the public's beside it."""
    device, tier, public = setup.assessment.device, outcome.tier, outcome.public
    portable = device.use == "portable"
    whom = {figure: each for each, figure in outcome.ground.items()}  # The public's stands for an equal one of workers.
    ground = (words(f"statement.ground-{each}", distance=figure, tall=headroom(words)) for figure, each in whom.items())
    text = {"public": _for_the_public(setup, outcome, words), "ground": " ".join(ground)}
    if device.body == "implant":
        return text | {"headline": words("answer.implant")}
    brief = [words(f"brief.{tier}")]
    if tier == "occupational":
        brief.append(words("brief.others", distance=public.metric) if public else words("brief.no-others"))
    if undercut(setup, words):
        brief.append(words("brief.shorter"))
    text |= {"brief": " · ".join(brief), **_labels(outcome.on_the_ground(), words)}
    if portable and not distance.cm:
        return text | {"headline": words("answer.touch")}
    keep = "answer.keep" if tier == "public" else "answer.keep-workers"
    lead = words(f"answer.from-body-{tier}" if portable else keep)
    return text | {"lead": lead, "metric": distance.metric, "imperial": f"({distance.imperial})"}


def _labels(drawn: Outcome, words: Words) -> dict[str, str]:
    if drawn.distance and drawn.tier == "public":
        return {"label": drawn.distance.metric}
    figures = {"occupational": drawn.distance, "public": drawn.public}
    return {f"legend-{tier}": words(f"legend.{tier}", distance=each.metric) for tier, each in figures.items() if each}


def _drawing(setup: Setup, outcome: Outcome) -> Drawing | None:
    """A beam alone would hide another antenna's zone, unless the ground to keep clear is drawn too."""
    drawn, sources = outcome.on_the_ground(), setup.assessment.sources
    if not outcome.distance or not drawn.distance or setup.assessment.device.use == "portable":
        return None
    if not outcome.ground and not has_only_beams(setup.assessment):
        return zone_drawing(drawn.distance.cm, drawn.public and drawn.public.cm)
    lowest = min((source.antenna for source in sources if is_dish(source)), key=lambda dish: dish.elevation_deg or 0.0)
    ground_cm = (drawn.public or drawn.distance).cm if outcome.ground else None
    return beam_drawing(lowest, (outcome.public or outcome.distance).cm, ground_cm)


def _for_the_public(setup: Setup, outcome: Outcome, words: Words) -> str:
    if outcome.tier == "public":
        return ""
    if setup.assessment.device.use == "portable":
        return words("statement.not-for-public")
    return words("statement.public", distance=outcome.public) if outcome.public else words("statement.no-public")


def _check(setup: Setup, outcome: Outcome, words: Words) -> tuple[Enough, str]:
    """Say for whom the reader's distance is enough. It must reach a printed figure, or the two would disagree."""
    asked_cm, distance = setup.asked_cm, outcome.distance
    if asked_cm is None or setup.assessment.device.use == "portable":
        return None, ""
    if distance is None:
        return False, words("check.unknown")
    in_beam = outcome.public or distance
    if outcome.ground and not in_beam.is_reached_by(asked_cm):
        enough, check = _check(setup, outcome.on_the_ground(), words)
        return "partly" if enough else False, words("check.on-the-ground", answer=check, distance=in_beam)
    others = _for_the_public(setup, outcome, words)
    if not distance.is_reached_by(asked_cm):
        return False, f"{words(f'check.too-close-{outcome.tier}', distance=distance)} {others}".strip()
    if outcome.tier == "public" or (outcome.public and outcome.public.is_reached_by(asked_cm)):
        return True, words("check.enough")
    return "partly", f"{words('check.workers-only')} {others}"


def _conditions(setup: Setup, outcome: Outcome, words: Words) -> list[str]:
    audience = [words("condition.occupational-only")] if outcome.tier == "occupational" else []
    aimed = dict.fromkeys(aims(setup.assessment, words)) if outcome.ground else ()
    return [*audience, *aimed, *conditions(setup.assessment, setup.tier, words)]
