"""What backs an answer: the set-up as an installation record, and the working."""

from collections.abc import Iterable, Iterator
from typing import Any

from rfexposure.calculator.radios import UNLISTED, Change, Radio, typed_power
from rfexposure.calculator.setup import Setup
from rfexposure.calculator.statements import antenna_name
from rfexposure.calculator.words import Words
from rfexposure.device import Tier
from rfexposure.parse import DEFAULT_ANTENNA
from rfexposure.physics import Source
from rfexposure.rules import Check, passes
from rfexposure.units import to_db
from rfexposure.verdict import RuleAssessment
from rfexposure.working import Step, band_text, length, quantity


def record(setup: Setup, words: Words) -> list[tuple[str, str]]:
    """List the set-up as labels with their values."""
    assessment = setup.assessment
    rows = [] if setup.filed else [(words("record.device"), assessment.device.name)]
    rows += (
        (words("field.rules"), words.listed(words.names(result.rules).region for result in assessment.results)),
        (words("field.tier"), words(f"tier.{setup.tier}")),
    )
    if setup.filed is None:
        rows.append((words("field.use"), words(f"use.{assessment.device.use}")))
        rows.append((words("field.reflection"), words(f"reflection.{assessment.device.reflection}")))
    rows += ((radio.name, " · ".join(_particulars(radio, change, setup, words))) for radio, change in setup.radios)
    if setup.asked_cm is not None:
        rows.append((words("record.distance"), words.figures(length(setup.asked_cm))))
    return rows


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
    stages = [
        _section((_label(source), words("working.power")), source.powers.steps, words)
        for source in sources.values()
        if source.powers
    ]
    return stages + sections


def _particulars(radio: Radio, change: Change, setup: Setup, words: Words) -> Iterator[str]:
    if not radio.editable:
        yield words("record.tested")
        return
    if setup.filed is None:
        yield from (words.figures(band_text(mode.band)) for mode in radio.modes if mode.band)
    elif change.antenna == UNLISTED:
        yield words("antenna.unlisted")
    elif change.antenna or len(radio.antennas) == 1:
        yield antenna_name(change.antenna or radio.antennas[0], words)
    else:
        yield words("antenna.any")
    if gains_dbi := radio.gains_dbi(change.antenna) if change.gain_dbi is None else [change.gain_dbi]:
        yield words("record.gain", number=words.span(gains_dbi))
    losses_db = [mode.loss_db for mode in radio.modes] if change.loss_db is None else [change.loss_db]
    yield words("record.loss", number=words.span(losses_db))
    if power := radio.power:
        number, unit = typed_power(power)
        level = f"{words.number(number)} {unit}"
        if change.level not in (None, power.level):
            level = words.figures(quantity(change.level, "V/m" if power.kind == "field_strength" else "mW"))
            if unit.lower() == "dbm":
                level = words.figures(quantity(round(to_db(change.level), 6), "dBm"))
        yield words(f"record.{power.kind}", level=level)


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
