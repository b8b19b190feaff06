"""The one choice of route. The headline, the table, the chart and the forms all print a `Claim` and choose nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from rfexposure.device import Device
from rfexposure.physics import CHAINS
from rfexposure.routes import Judgement
from rfexposure.rules import STIMULATION, Check, passes
from rfexposure.verdict import Group, RuleAssessment, Sum
from rfexposure.working import Provision


class Row(NamedTuple):
    """A source with a check that is claimed for it, or with none if no route applies.

    `term` is what the check would add to a sum, if its radio is in one. `decides` marks a radio's worst case.
    """

    judgement: Judgement
    check: Check | None
    term: float | None
    decides: bool


class Claim(NamedTuple):
    """What a device shows to one authority. `unsummed` are groups that no sum covers."""

    device: Device
    result: RuleAssessment
    rows: tuple[Row, ...]
    sums: tuple[Sum, ...]
    unsummed: tuple[Group, ...]

    @property
    def checks(self) -> list[Check]:
        """The checks of the rows."""
        return [row.check for row in self.rows if row.check]

    @property
    def worst_sum(self) -> Sum | None:
        """The fullest sum of several radios."""
        return max((total for total in self.sums if len(total.terms) > 1), key=lambda total: total.ratio, default=None)

    @property
    def ratio(self) -> float | None:
        """The highest ratio, alone or summed; none if nothing could be compared."""
        return max((*(check.ratio for check in self.checks), *(total.ratio for total in self.sums)), default=None)

    def provisions(self) -> dict[Provision, set[int]]:
        """Return the provisions that the claim uses, each with the rows of its table that are read."""
        used = provisions_of(self.checks)
        if any("SAR_lim" in line.inputs for row in self.rows if row.check and row.term for line in row.check.share):
            used.setdefault(self.result.rules.sar, set()).add(int(self.device.body == "limb"))
        for total in self.sums:
            used.setdefault(total.rule.provision, set())
        return used


def provisions_of(checks: Sequence[Check]) -> dict[Provision, set[int]]:
    """Return the provisions that some checks use, each with the rows of its table that are read."""
    used: dict[Provision, set[int]] = {}
    for check in checks:
        used.setdefault(check.method.provision, set())
        if check.source.transmitter.chains and not check.reading:
            used.setdefault(CHAINS, set())
        for citation in check.rests_on:
            used.setdefault(citation.provision, set()).update(citation.rows)
    return used


def claim_of(device: Device, result: RuleAssessment) -> Claim:
    """Take each group's sums on which the verdict rests, and for each source the check that enters them."""
    by_radio: dict[str, list[Judgement]] = {}
    for judgement in result.judgements:
        by_radio.setdefault(judgement.radio, []).append(judgement)
    rows: dict[str, list[Row]] = {radio: [] for radio in by_radio}
    sums: list[Sum] = []
    unsummed = []
    for group in result.groups:
        by_field = _by_field(result, group)
        claimed = [total for total in group.sums if total.tier == device.tier and _is_claimed(result, total, by_field)]
        sums += claimed
        if len(group.radios) > 1 and (not claimed or (by_field and group.without_term)):
            unsummed.append(group)
        for radio in group.radios:
            _merge(rows[radio], _radio_rows(by_radio[radio], claimed, by_field))
    return Claim(device, result, tuple(row for each in rows.values() for row in each), tuple(sums), tuple(unsummed))


def public_readings(claim: Claim) -> Claim | None:
    """Return the readings that set the public's distance from a device for workers, if there are any."""
    judgements = {judgement.source.key: judgement for judgement in claim.result.judgements}
    checks = (check for check in claim.result.other_checks if check.reading and check.tier == "public")
    rows = tuple(Row(judgements[check.source.key], check, None, True) for check in checks)
    return Claim(replace(claim.device, tier="public"), claim.result, rows, (), ()) if rows else None


def _by_field(result: RuleAssessment, group: Group) -> bool:
    """Unless a fixed or mobile device is exempt as a whole, its fields are shown wherever they can be."""
    return bool(result.fields) and result.verdict != "exempt" and not (group.verdict == "exempt" and group.without_term)


def _is_claimed(result: RuleAssessment, total: Sum, by_field: bool) -> bool:
    """A sum is left out where it only repeats a row, or forces on a source that passes a route that it fails."""
    if result.fields and by_field != (total.rule.verdict == "compliant"):
        return False
    if failing := {term.check.source.key for term in total.terms if not term.check.holds}:
        verdicts = (judgement.verdict for judgement in result.judgements if judgement.source.key in failing)
        if all(map(passes, verdicts)):
            return False
    return len(total.terms) > 1 or any(term.value > term.check.ratio for term in total.terms)


def _radio_rows(modes: Sequence[Judgement], sums: Sequence[Sum], by_field: bool) -> list[Row]:
    summed = [term.check for total in sums for term in total.terms if term.radio == modes[0].radio]
    pairs = [(judgement, check) for judgement in modes for check in _checks(judgement, sums, by_field, summed)]
    worst: Sequence[Check | None] = summed or [
        max((check for _, check in pairs if check), key=lambda check: check.ratio, default=None)
    ]
    return [
        Row(judgement, check, check and _term(sums, check), check is not None and _among(check, worst))
        for judgement, check in pairs
    ]


def _checks(
    judgement: Judgement, sums: Sequence[Sum], by_field: bool, summed: Sequence[Check]
) -> Iterator[Check | None]:
    """Yield the source's route, then whatever must hold beside it: conditions, and bounds on a near field."""
    routes = [check for check in judgement.checks if check.may_pass]
    chosen: list[Check | None]
    if by_field and judgement.has_field_term:
        chosen = [check for check in routes if check.terms]
    else:
        chosen = [_summed_route(routes, sums, summed) or judgement.route]
    beside = [
        *summed,
        *(check for check in judgement.checks if check.method.kind == "condition"),
        *(each for each in judgement.binding if each.method.kind == "bound" or not (each.sufficient and each.holds)),
    ]
    further = [check for check in judgement.checks if _among(check, beside) and not _among(check, chosen)]
    yield from (check for check in chosen if check or not further)
    yield from further


def _among(check: Check, checks: Sequence[Check | None]) -> bool:
    """Two modes may have equal figures, so checks are told apart by identity."""
    return any(check is each for each in checks)


def _summed_route(routes: Sequence[Check], sums: Sequence[Sum], summed: Sequence[Check]) -> Check | None:
    """Keep to the route of the radio's worst mode where that adds no more to the sum; else take the lowest term."""
    terms = [(term, check) for check in routes if (term := _term(sums[:1], check)) is not None]
    if not terms:
        return None
    most = _term(sums[:1], summed[0]) if summed else None
    alike = (check for term, check in terms if most is not None and term <= most and check.method == summed[0].method)
    return next(alike, None) or min(terms, key=lambda pair: pair[0])[1]


def _term(sums: Sequence[Sum], check: Check) -> float | None:
    """A check that cannot pass a source enters only the sums of the criteria that it meets."""
    for total in sums:
        stimulates = check.method.kind == "condition" and total.rule.id == STIMULATION.id
        if (check.may_pass or stimulates or total.rule.id in check.terms) and (
            term := total.rule.term(check)
        ) is not None:
            return term if check.holds or check.terms else max(term, check.ratio)
    return None


def _merge(rows: list[Row], more: Sequence[Row]) -> None:
    """Add the rows that a radio needs in one more group. It may pass by another route there."""
    for row in more:
        same = (at for at, old in enumerate(rows) if old.judgement is row.judgement and old.check is row.check)
        if (at := next(same, None)) is None:
            rows.append(row)
        else:
            old = rows[at]
            rows[at] = old._replace(term=row.term if old.term is None else old.term, decides=old.decides or row.decides)
