"""The one table: a row for each mode and antenna that a reviewer can check by itself, and the sums below."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from string import ascii_lowercase

from rfdossier.document import Badge, Strong, Table, Text
from rfdossier.pages import numbers
from rfdossier.pages.claim import Claim, Row
from rfdossier.pages.sections.power_columns import Column, factors_of, power_columns, power_notes
from rfdossier.pages.words import DASH, EXPOSURE_NAMES, case_name, compared_name, listed, to_rule_unit
from rfexposure.device import Band
from rfexposure.physics import reactive_boundary_cm
from rfexposure.rules import Check, passes
from rfexposure.verdict import Sum
from rfexposure.working import band_text, computed_cm, quantity, unit_text

PASS, FAIL, OPEN = Badge("Pass", "pass"), Badge("Fail", "fail"), Badge("Evaluation required", "warn")

_REPORT_FIELD_STRENGTH = ("EU",)

_QUANTITY = "Quantity compared"


def result_table(claim: Claim) -> Table:
    """Lay the claim out. Columns that no row uses are left out."""
    headed = _headed_radios(claim.rows)
    rows = tuple(sorted(claim.rows, key=lambda row: row.judgement.radio in headed))
    claim, decimals = claim._replace(rows=rows), numbers.ratio_decimals(claim)
    names, notes = _names(claim, headed)
    columns = [
        (f"Mode, {'place' if all(row.check and row.check.reading for row in rows) else 'antenna'}", names),
        *_frequency_columns(rows),
        *power_columns(rows),
        _distance_column(rows),
        *_comparison_columns(claim),
        ("Ratio (%)", [numbers.percentage(row.check and row.check.ratio, decimals) for row in rows]),
    ]
    columns = _without_repeats(columns)
    if any(row.check and row.term is not None and not math.isclose(row.term, row.check.ratio) for row in rows):
        columns.append(("Term in sum (%)", [numbers.percentage(row.term, decimals) for row in rows]))
    columns.append(("Result", [outcome(row) for row in rows]))
    body, marked = _under_radios(rows, list(zip(*(cells for _, cells in columns), strict=True)), headed)
    totals: list[list[Text]] = [
        [label, *[""] * (len(columns) - 3), ratio, badge] for label, ratio, badge in _totals(claim, decimals)
    ]
    return Table(
        [title for title, _ in columns],
        [*body, *totals],
        numeric=frozenset(at for at in range(1, len(columns) - 1) if columns[at][0] != _QUANTITY),
        marked=marked,
        caption=f"Results for {EXPOSURE_NAMES[claim.device.tier]} exposure",
        totals=frozenset(range(len(body), len(body) + len(totals))),
        notes=[" ".join(_general_notes(claim, bool(marked))), *notes],
    )


def outcome(row: Row) -> Badge:
    """Say how a row fares. Only an exposure that was found can fail; an estimate over its limit shows nothing."""
    if row.check and row.check.holds and not row.judgement.unmet and row.judgement.verdict != "evaluation-required":
        return PASS
    return FAIL if row.check and not row.check.holds and row.judgement.verdict == "not-compliant" else OPEN


def _without_repeats(columns: Sequence[Column]) -> list[Column]:
    """Where the radiated power is itself the value compared, print it once, beside its limit."""
    titles = [title for title, _ in columns]
    return [column for at, column in enumerate(columns) if column[0] not in titles[at + 1 :]]


def _headed_radios(rows: Sequence[Row]) -> set[str]:
    """Return the radios whose rows need a heading. A lone row needs none, and stands before all headings."""
    counts = Counter(row.judgement.radio for row in rows)
    several = {radio for radio, count in counts.items() if count > 1}
    unnamed = (row for row in rows if row.judgement.radio in several and not _names_its_radio(row))
    return several if len(counts) > 1 and any(unnamed) else set()


def _names_its_radio(row: Row) -> bool:
    return row.judgement.source.transmitter.name == row.judgement.radio


def _names(claim: Claim, headed: Collection[str]) -> tuple[list[str], list[str]]:
    """Name the rows, with a letter for each note that concerns only some of them."""
    remarks = [list(_remarks(claim, row)) for row in claim.rows]
    every = list(dict.fromkeys(remark for each in remarks for remark in each))
    common = [remark for remark in every if all(remark in each for each in remarks)]
    letters = dict(zip((remark for remark in every if remark not in common), ascii_lowercase, strict=False))
    radios = {row.judgement.radio for row in claim.rows}
    unheaded = radios.difference(headed) if len(radios) > 1 else ()
    names = [
        f"{row.judgement.radio}: " * (row.judgement.radio in unheaded and not _names_its_radio(row))
        + case_name(row.judgement.source, row.check)
        + (f" ({', '.join(marks)})" if marks else "")
        for row, each in zip(claim.rows, remarks, strict=True)
        for marks in [[letters[remark] for remark in each if remark in letters]]
    ]
    return names, [*common, *(f"({letter}) {remark}" for remark, letter in letters.items())]


def _remarks(claim: Claim, row: Row) -> Iterator[str]:
    check, source = row.check, row.judgement.source
    if check:
        provision = check.method.provision
        yield f"Method: {provision.title} ({provision.clause})."
        if claim.result.rules.limiting_tier(claim.device, source, check.tier) != check.tier:
            yield f"This radio is held to the limits for {EXPOSURE_NAMES['public']} exposure."
        if check.reading:
            return
        if "duty" in factors_of(check):
            yield "This limit applies to the peak, so the duty cycle is not credited."
    if source.powers and source.transmitter.chains:
        yield "The tune-up power is the total of all chains."
    if source.powers and source.transmitter.modulation_depth:
        yield "The tune-up power is the mean of the modulated carrier."
    if source.powers and (power := source.transmitter.power) and power.kind != "power":
        stated = "measured field strength" if power.kind == "field_strength" else f"stated {power.kind.upper()}"
        gain = "at 0 dBi" if source.antenna.gain_dbi is None else "and the antenna gain"
        yield f"The tune-up power is derived from the {stated} {gain}."


def _frequency_columns(rows: Sequence[Row]) -> Iterator[Column]:
    bands = [_band(row) for row in rows]
    if any(bands):
        yield "Frequency (MHz)", [band_text(band).removesuffix(" MHz") if band else DASH for band in bands]
    if not _worst_at_lower_edges(rows):
        yield "Worst at (MHz)", numbers.given_column([row.check and row.check.frequency_mhz for row in rows])


def _band(row: Row) -> Band | None:
    scenario = row.judgement.scenario
    return scenario.band if scenario else row.judgement.source.transmitter.band


def _worst_at_lower_edges(rows: Sequence[Row]) -> bool:
    return all(row.check.frequency_mhz == band.low_mhz for row in rows if row.check and (band := _band(row)))


def _distance_column(rows: Sequence[Row]) -> Column:
    at_cm = [
        row.check.at_cm if row.check else row.judgement.scenario and row.judgement.scenario.distance_cm for row in rows
    ]
    farthest_cm = max((each for each in at_cm if each), default=0)
    unit, per_cm = (
        ("mm", 10) if farthest_cm < 20 else ("m", 0.01) if farthest_cm >= numbers.METRES_FROM_CM else ("cm", 1)
    )
    return f"Distance ({unit})", numbers.given_column([each and each * per_cm for each in at_cm])


def _comparison_columns(claim: Claim) -> Iterator[Column]:
    """Give the value and the limit. Where the rows differ in their units, the cells carry them."""
    rules, checks = claim.result.rules, [row.check for row in claim.rows]
    if rules.authority in _REPORT_FIELD_STRENGTH and any(check and check.field for check in checks):
        fields = [check.field.electric_field_v_m if check and check.field else None for check in checks]
        yield "E-field (V/m)", numbers.column(fields)
    read = [check and _as_read(check) for check in checks]
    if any(check and each not in (None, check.value) for check, each in zip(checks, read, strict=True)):
        yield (
            "As read",
            [
                quantity(each, check.unit) if check and each is not None else DASH
                for check, each in zip(checks, read, strict=True)
            ],
        )
    if any(plain := [_far_field_figure(row) for row in claim.rows]):
        factor, shown = to_rule_unit("mW/cm2", rules)
        yield f"By far-field formula ({unit_text(shown)})", numbers.column([each and each * factor for each in plain])
    units = list(dict.fromkeys(check.unit for check in claim.checks))
    values, limits = [DASH] * len(checks), [DASH] * len(checks)
    heading = ""
    for unit in units:
        alike = {at: check for at, check in enumerate(checks) if check and check.unit == unit}
        factor, shown = to_rule_unit(unit, rules)
        if unit == "mW":
            factor, shown = numbers.power_unit(each for check in alike.values() for each in (check.value, check.limit))
        heading = f" ({unit_text(shown)})" if shown and len(units) == 1 else ""
        for cells, figures in (
            (values, [c.value for c in alike.values()]),
            (limits, [c.limit for c in alike.values()]),
        ):
            scaled = [figure * factor for figure in figures]
            for at, text in zip(alike, numbers.column(scaled, int(max(scaled) < 100)), strict=True):
                cells[at] = text if heading else f"{text} {unit_text(shown)}".rstrip()
    names = {compared_name(check)[0] for check in claim.checks}
    if len(names) > 1:
        yield _QUANTITY, [compared_name(check)[0] if check else DASH for check in checks]
    yield f"{names.pop() if len(names) == 1 else 'Value'}{heading}", values
    mpe = rules.authority == "FCC" and claim.checks and all(check.field for check in claim.checks)
    yield f"{'MPE limit' if mpe else 'Limit'}{heading}", limits


def _as_read(check: Check) -> float | None:
    """Return a reading before it is scaled to the highest power and averaged."""
    reading = check.reading
    return reading and (reading.electric_v_m if check.unit == "V/m" else reading.magnetic_a_m)


def _far_field_figure(row: Row) -> float | None:
    """Return the plain figure that a near-field bound raises. Where a model lowers it, it is not claimed."""
    check = row.check
    plain = (each.value for each in row.judgement.checks if each.reference)
    return next((value for value in plain if check and check.field and value <= check.value), None)


def _under_radios(
    rows: Sequence[Row], cells: Sequence[Sequence[Text]], headed: Collection[str]
) -> tuple[list[Sequence[Text]], frozenset[int]]:
    """Put in the headings, and mark each radio's worst row unless there is no choice."""
    radios = [row.judgement.radio for row in rows]
    choice = not all(row.decides for row in rows)
    body: list[Sequence[Text]] = []
    marked = set()
    for at, (row, line) in enumerate(zip(rows, cells, strict=True)):
        if radios[at] in headed and (at == 0 or radios[at - 1] != radios[at]):
            body.append([Strong(radios[at]), *[""] * (len(line) - 1)])
        if choice and row.decides:
            marked.add(len(body))
        body.append(line)
    return body, frozenset(marked)


def _totals(claim: Claim, decimals: int) -> Iterator[tuple[str, str, Badge]]:
    verdicts = {group.radios: group.verdict for group in claim.result.groups}
    for total in claim.sums:
        failed = FAIL if verdicts[total.radios] == "not-compliant" else OPEN
        partial = any(group.radios == total.radios for group in claim.unsummed)
        badge = failed if not total.holds else OPEN if partial else PASS
        yield _sum_label(claim, total, decimals), numbers.percentage(total.ratio, decimals), badge
    for group in claim.unsummed:
        if not passes(group.verdict) and not any(total.radios == group.radios for total in claim.sums):
            yield f"{listed(list(group.radios))} together: not shown by any sum", DASH, OPEN


def _sum_label(claim: Claim, total: Sum, decimals: int) -> str:
    terms = [f"{term.radio} {numbers.percentage(term.value, decimals)}" for term in total.terms]
    several = len({each.title for each in claim.sums}) > 1 or len(terms) == 1
    title = total.title if several else "Sum" if total.rule.adds else "Highest"
    return f"{title}: {(' + ' if total.rule.adds else ', ').join(terms)}"


def _general_notes(claim: Claim, marked: bool) -> Iterator[str]:
    if marked:
        yield "Each radio's worst case is marked."
    yield from power_notes(claim.rows)
    yield from _formulas(claim)
    wide = any(row.check and (band := _band(row)) and band.low_mhz < band.high_mhz for row in claim.rows)
    if wide and _worst_at_lower_edges(claim.rows):
        yield "Each limit is the lowest in its band, that at the lower edge."
    yield from _definitions(claim.checks)
    if claim.worst_sum:
        yield "Radios that transmit together are summed from unrounded figures, and the limit is 100 %."


def _formulas(claim: Claim) -> Iterator[str]:
    """Give what a reviewer needs to check a row's density and limit without turning the page."""
    rules = claim.result.rules
    methods = {check.method.id for check in claim.checks if check.field}
    if "far-field" in methods:
        which = "Power density" if len(methods) == 1 else "In the far field, power density"
        yield f"{which} = EIRP / (4π × distance²){', and 1 mW/cm² is 10 W/m²' * (rules.density_unit == 'W/m2')}."
    varies: dict[str, bool] = {}
    for check in claim.checks:
        factor, unit = to_rule_unit(check.unit, rules)
        for line in check.steps:
            is_law = list(line.inputs) == ["f"] or (not line.inputs and line.template[:1].isdigit())
            if is_law and line.unit == unit and math.isclose(line.result, check.limit * factor):
                varies[f"{line.formula.partition(' = ')[2]} {unit_text(unit)}".rstrip()] = bool(line.inputs)
    if any(varies.values()):
        yield f"Limits by band, with f in MHz: {'; '.join(sorted(varies, key=varies.__getitem__, reverse=True))}."


def _definitions(checks: Sequence[Check]) -> Iterator[str]:
    if meanings := dict.fromkeys(compared_name(check)[1] for check in checks if check.unit in ("mW", "")):
        yield f"What is compared is {', or '.join(meanings)}."
    bands = [band for check in checks if check.method.id == "mpe-based" and (band := check.source.transmitter.band)]
    if bands:
        boundary = computed_cm(reactive_boundary_cm(min(band.low_mhz for band in bands)))
        yield f"For the MPE-based exemption, λ/2π is at most {boundary}."
