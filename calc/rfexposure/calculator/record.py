"""The set-up in words, as an installation record."""

from collections.abc import Iterator

from rfexposure.calculator.radios import UNLISTED, Change, Radio, changed, typed_power
from rfexposure.calculator.setup import Setup
from rfexposure.calculator.statements import antenna_name
from rfexposure.calculator.words import Words
from rfexposure.units import to_db
from rfexposure.working import band_text, length, quantity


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
    rows += radio_rows(setup, words)
    if setup.asked_cm is not None:
        rows.append((words("record.distance"), words.figures(length(setup.asked_cm))))
    return rows


def radio_rows(setup: Setup, words: Words) -> list[tuple[str, str]]:
    """List each radio that is on, with its settings."""
    return [(radio.name, " · ".join(_particulars(radio, change, setup, words))) for radio, change in setup.radios]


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
    if radio.chains > 1:
        yield words("record.chains", number=radio.chains)
    dishes = [each for mode in radio.modes for each in changed(mode, change).antennas if each.elevation_deg is not None]
    for dish in dishes[:1]:
        yield words("record.elevation", number=words.number(dish.elevation_deg or 0.0))
        if dish.height_cm:
            yield words("record.height", number=words.number(dish.height_cm / 100))
    if power := radio.power:
        number, unit = typed_power(power)
        level = f"{words.number(number)} {unit}"
        if change.level not in (None, power.level):
            level = words.figures(quantity(change.level, "V/m" if power.kind == "field_strength" else "mW"))
            if unit.lower() == "dbm":
                level = words.figures(quantity(round(to_db(change.level), 6), "dBm"))
        yield words(f"record.{power.kind}", level=level)
