"""The working behind an answer. The browser imports this only once the reader asks for it."""

from collections.abc import Iterable
from typing import Any

from rfexposure.calculator.radios import UNLISTED
from rfexposure.calculator.setup import Setup
from rfexposure.calculator.statements import ground_distance
from rfexposure.calculator.words import Words
from rfexposure.device import Tier
from rfexposure.parse import DEFAULT_ANTENNA
from rfexposure.physics import CLEARANCE, Source
from rfexposure.rules import Check, passes
from rfexposure.verdict import RuleAssessment, clear_distance
from rfexposure.working import Step


def working_of(setup: Setup, words: Words) -> list[dict[str, Any]]:
    """List the steps behind the answer under their headings. Of each radio, only the mode that counts is shown."""
    assessment = setup.assessment
    tier = assessment.device.tier if assessment.device.use == "portable" else setup.tier
    sources: dict[tuple[str, str], Source] = {}
    sections = []
    for result in assessment.results:
        region = words.names(result.rules).region
        for check in _deciding_checks(result, tier):
            sources[check.source.key] = check.source
            title = (region, _label(check.source), words.term(check.method.provision.title))
            sections.append(_section(title, check.steps + check.share, words))
        for total in result.sums:
            if total.tier == tier and len(total.terms) > 1:
                sections.append(
                    _section((region, " + ".join(total.radios), words.term(total.title)), total.steps, words)
                )
    if ground_distance(assessment, tier, words) and (clear := clear_distance(assessment, tier)):
        sections.append(_section([words.term(CLEARANCE.title)], [clear], words))
    stages = [
        _section((_label(source), words("working.power")), source.powers.steps, words)
        for source in sources.values()
        if source.powers
    ]
    return stages + sections


def _deciding_checks(result: RuleAssessment, tier: Tier) -> Iterable[Check]:
    checks = [term.check for total in result.sums if total.tier == tier for term in total.terms]
    checks += (judgement.route for judgement in result.judgements if judgement.route and not passes(judgement.verdict))
    return {
        (check.source.key, check.method, check.frequency_mhz): check for check in checks if check.tier == tier
    }.values()


def _label(source: Source) -> str:
    transmitter, antenna = source.transmitter.name, source.antenna.name
    return transmitter if antenna in (UNLISTED, DEFAULT_ANTENNA) else f"{transmitter} ({antenna})"


def _section(title: Iterable[str], steps: Iterable[Step], words: Words) -> dict[str, Any]:
    lines = [
        {
            "label": words.term(line.label),
            "formula": words.figures(words.term(line.formula)),
            "numbers": words.figures(line.numbers),
            "result": words.figures(line.answer),
            "clause": words.term(line.clause),
        }
        for line in steps
    ]
    return {"title": " · ".join(title), "steps": lines}
