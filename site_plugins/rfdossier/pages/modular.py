"""The table of a module's manual: the highest antenna gain for each band and country, alone and beside other radios."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from rfdossier.document import Block, Paragraph, Table
from rfdossier.pages.antennas import gain_down, modes_named, within_caps
from rfdossier.pages.controls import rule_labels
from rfdossier.pages.wording import BUILT_IN, Wording, words_in
from rfexposure.calculator import Words, chain_gains_dbi, radios_of, takes_any_gain
from rfexposure.device import Device, Transmitter
from rfexposure.rules import passes
from rfexposure.verdict import Assessment, RuleAssessment, assess

_Case = Literal["alone", "beside"]
_UNCAPPED = "*"


def gain_table_blocks(assessment: Assessment, language: str, wording: Wording = BUILT_IN) -> list[Block]:
    """Return the gains that a host may use; nothing unless the device is a module that passes.

    Several countries get a table for each case, because four columns of figures would not fit on a phone.
    """
    if not assessment.device.modular or not passes(assessment.verdict):
        return []
    device, words, results = (
        within_caps(assessment),
        words_in(language, wording),
        _with_equal_antennas(assessment).results,
    )
    cases: list[_Case] = ["alone", "beside"] if any(len(group) > 1 for group in device.simultaneous) else ["alone"]
    bands, regions = list(_bands(device, words)), rule_labels(device.rules, words)

    def table(columns: dict[str, tuple[RuleAssessment, _Case]]) -> Table:
        rows = [[label, *(_cell(modes, *column, words) for column in columns.values())] for label, modes in bands]
        return Table([words("module.band"), *columns], rows, numeric=frozenset(range(1, len(columns) + 1)))

    blocks: list[Block] = [Paragraph(words("module.gains"))]
    if len(results) == 1:
        blocks.append(
            table({words(f"module.{case}", region=regions[device.rules[0]]): (results[0], case) for case in cases})
        )
    else:
        for case in cases:
            blocks += [Paragraph(words(f"module.when-{case}"))] * (len(cases) > 1)
            blocks.append(table({regions[result.rules.id]: (result, case) for result in results}))
    cells = (cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row[1:])
    notes = [words("module.uncapped", mark=_UNCAPPED)] * any(str(cell).endswith(_UNCAPPED) for cell in cells)
    notes += [words("module.others-as-assessed")] * (len(cases) > 1)
    return [*blocks, *map(Paragraph, notes)]


def _with_equal_antennas(assessment: Assessment) -> Assessment:
    """A host may fit the table's gain to every chain, also to one that was assessed with a weaker antenna."""
    device = assessment.device
    modes = tuple(
        mode._replace(chains=tuple(chain._replace(gain_db=0.0) for chain in mode.chains))
        for mode in device.transmitters
    )
    if modes == device.transmitters:
        return assessment
    return assess(replace(device, transmitters=modes, separation_cm=assessment.checked_at_cm[device.tier]))


def _bands(device: Device, words: Words) -> Iterator[tuple[str, list[Transmitter]]]:
    """Group each radio's modes by band. A band that two radios use is named with its radio."""
    radios = radios_of(device)
    for radio in radios:
        elsewhere = {mode.band_name for other in radios if other is not radio for mode in other.modes}
        bands: dict[object, list[Transmitter]] = {}
        for mode in radio.modes:
            bands.setdefault(mode.band_name or mode.band, []).append(mode)
        for modes in bands.values():
            if name := modes[0].band_name:
                yield f"{radio.name} · {name}" if name in elsewhere else name, modes
            else:
                yield modes_named(radio, modes, words), modes


def _cell(modes: Sequence[Transmitter], result: RuleAssessment, case: _Case, words: Words) -> str:
    """Where more than the gain decides, as for a laboratory's result or a loop, the assessed one is the highest."""
    gains_dbi, capped = [], True
    for mode in modes:
        allowances = [each for each in result.allowances if each.source.transmitter.name == mode.name]
        allowed_dbi = [each.alone_gain_dbi if case == "alone" else each.allowed_gain_dbi for each in allowances]
        assessed_dbi = [min(chain_gains_dbi(mode, each)) for each in mode.antennas if each.gain_dbi is not None]
        if takes_any_gain(mode) and allowed_dbi and None not in allowed_dbi:
            gains_dbi += [gain_dbi for gain_dbi in allowed_dbi if gain_dbi is not None]
            capped = capped and all(each.cap for each in allowances)
        elif assessed_dbi:
            gains_dbi.append(max(assessed_dbi))
        else:
            return words("notice.as-supplied")
    return f"{words.figures(f'{gain_down(min(gains_dbi)):.2f}')} dBi{'' if capped else _UNCAPPED}"
