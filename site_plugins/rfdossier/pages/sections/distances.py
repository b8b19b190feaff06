"""Where each source, and the device as a whole, meets the limits of each tier."""

from collections.abc import Iterable, Iterator

from rfdossier.document import Block, Strong, Table, Text
from rfdossier.pages import numbers
from rfdossier.pages.claim import Claim
from rfdossier.pages.words import DASH, EXPOSURE_NAMES, source_name, to_rule_unit
from rfexposure.device import TIERS
from rfexposure.physics import Source
from rfexposure.rules import Check
from rfexposure.verdict import RuleAssessment
from rfexposure.working import computed_cm, unit_text

_NOTE = (
    "The worst mode is given for each antenna. The effective EIRP includes all averaging and reflection. No separation "
    "under 20 cm is claimed."
)


def shown_distances(claim: Claim) -> list[Check]:
    """Return the checks whose distances an exhibit gives. A consumer's mobile or portable device has none."""
    device = claim.device
    shown = device.tier == "occupational" or (device.use == "fixed" and claim.result.verdict != "exempt")
    return farthest_checks(claim.result) if shown else []


def farthest_checks(result: RuleAssessment) -> list[Check]:
    """Return, in each tier, the check that reaches farthest with each antenna of each radio."""
    farthest: dict[tuple[str, str, str], Check] = {}
    for check in result.checks if result.fields else ():
        key = check.tier, check.source.radio, check.source.antenna.name
        if (
            check.field
            and check.terms
            and (key not in farthest or (check.distance_cm or 0) > (farthest[key].distance_cm or 0))
        ):
            farthest[key] = check
    return sorted(farthest.values(), key=lambda check: TIERS.index(check.tier))


def distance_table(result: RuleAssessment, checks: list[Check]) -> Iterator[Block]:
    """Yield the table, if there are checks to show."""
    if not checks:
        return
    factor, unit = to_rule_unit("mW/cm2", result.rules)
    eirps_mw = [check.field.effective_eirp_mw for check in checks if check.field]
    per_mw, power_unit = numbers.power_unit(eirps_mw)
    stopped_cm = [check.field and check.field.stopped_distance_cm for check in checks]
    columns = {
        "Mode, antenna": [source_name(check.source) for check in checks],
        f"Effective EIRP ({power_unit})": numbers.column([each * per_mw for each in eirps_mw]),
        f"Limit ({unit_text(unit)})": numbers.column([check.limit * factor for check in checks], 1),
        **({"With the beam stopped": [reach(each, ()) for each in stopped_cm]} if any(stopped_cm) else {}),
        "Limit met at": [reach(check.distance_cm, [check.source]) for check in checks],
        "Rounded up": [_rounded(check.distance_cm) for check in checks],
    }
    tiers = dict.fromkeys(check.tier for check in checks)
    if not (headed := len(checks) > len(tiers)):
        columns = {"Exposure": [EXPOSURE_NAMES[tier].capitalize() for tier in tiers], **columns}
    lines = list(zip(*columns.values(), strict=True))
    rows: list[list[Text]] = []
    totals = set()
    for tier in tiers:
        if headed:
            rows.append([Strong(EXPOSURE_NAMES[tier].capitalize()), *[""] * (len(columns) - 1)])
        own = [(check, line) for check, line in zip(checks, lines, strict=True) if check.tier == tier]
        rows += (list(line) for _, line in own)
        whole_cm = result.computed_cm[tier]
        if whole_cm is not None and whole_cm != max(check.distance_cm or 0.0 for check, _ in own):
            totals.add(len(rows))
            rows.append(
                [
                    "The whole device",
                    *[""] * (len(columns) - 3),
                    reach(whole_cm, [check.source for check in checks]),
                    _rounded(whole_cm),
                ]
            )
    yield Table(
        list(columns),
        rows,
        numeric=frozenset(range(1 if headed else 2, len(columns))),
        caption="Distances at which the limits are met",
        totals=frozenset(totals),
        notes=[_NOTE],
    )


def reach(distance_cm: float | None, sources: Iterable[Source]) -> str:
    """Say where a limit is met. A dish's axis may meet it everywhere, but that says nothing of its feed."""
    if distance_cm is None:
        return DASH
    if distance_cm:
        return computed_cm(distance_cm)
    return "Any distance outside the feed" if any(each.antenna.diameter_cm for each in sources) else "Any distance"


def _rounded(distance_cm: float | None) -> str:
    return numbers.manual_distance(distance_cm) if distance_cm else DASH
