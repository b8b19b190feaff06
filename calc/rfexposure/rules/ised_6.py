"""RSS-102 Issue 6, mandatory since 2024-12-15."""

import math
from collections.abc import Iterator
from functools import partial

from rfexposure.device import Band
from rfexposure.physics import Scenario
from rfexposure.rules import ised
from rfexposure.rules.caps import ISED_CAPS
from rfexposure.rules.checks import Check, Method, Skipped
from rfexposure.rules.grid import Grid, GridRow
from rfexposure.rules.rule_set import RuleSet, out_of_range, usual_sums
from rfexposure.working import Finding, Provision, length, step

_ID, _ISSUE = "ised-6", "RSS-102 Issue 6"
_EXEMPT_SHARE = 0.25
_COIL_SPAN = Band(0.003, 10)
_COIL_SIZE_CM, _COIL_DISTANCE_CM = 10, (0.015, 5)
_COIL_LIMIT = "24 / (7.827 / ({x} + 0.2786)^0.1557 − 3.953)"

LIMITS = ised.field_limits(
    _ID,
    {
        "public": (f"{_ISSUE}, 5.3, Tables 5 to 7", f"{_ISSUE}, 5.3.1, Tables 5 and 6"),
        "occupational": (f"{_ISSUE}, 5.3, Tables 5, 6 and 8", f"{_ISSUE}, 5.3.1, Tables 5 and 6"),
    },
    "recalled",
    "These are Issue 5's values, read in filings. That Issue 6 keeps them is recalled, and one source says that it "
    "lowered those below 10 MHz.",
)
SAR_TABLE = Grid(
    f"{_ID}.sar-table",
    "SAR exemption",
    f"{_ISSUE}, 6.3, Table 11",
    "recalled",
    ised.PUBLISHER,
    "Within 20 cm, the greater of conducted power and e.i.r.p. may not exceed the limit in mW. Limits are interpolated "
    "between rows and between columns, and the first row holds below 300 MHz.",
    "Ten cells were read in a secondary source. Cells marked †, and the rules of interpolation, are recalled.",
    between_columns=True,
    rows=(
        GridRow(300, (45, 116, 139, 163, 189, 216, 246, 280, 319, 362)),
        GridRow(450, (32, 71, 87, 104, 124, 147, 175, 208, 248, 296)),
        GridRow(835, (21, 32, 41, 54, 72, 96, 129, 172, 228, 298)),
        GridRow(1900, (6, 10, 18, 33, 57, 92, 138, 194, 257, 323)),
        GridRow(2450, (3, 7, 16, 32, 56, 89, 128, 170, 209, 245), read=5),
        GridRow(3500, (2, 6, 15, 29, 50, 72, 94, 114, 134, 158)),
        GridRow(5800, (1, 5, 13, 23, 32, 41, 54, 74, 102, 128), read=5),
    ),
)
APD_TABLE = Grid(
    f"{_ID}.apd-table",
    "APD exemption",
    f"{_ISSUE}, 6.4, Table 12",
    "recalled",
    ised.PUBLISHER,
    "From 7 to 30 GHz and within 20 cm, the greater of conducted power and e.i.r.p. may not exceed the limit in mW, "
    "interpolated as for SAR. There is no limb factor.",
    "Every cell is recalled, with only medium confidence.",
    "its exemption rests on the APD table, which is recalled with only medium confidence. Do not file before that has "
    "been compared with the official text.",
    between_columns=True,
    rows=(
        GridRow(7000, (3, 13, 26, 40, 57, 82, 117, 161, 201, 240)),
        GridRow(9000, (3, 13, 21, 35, 57, 80, 108, 146, 186, 229)),
        GridRow(20_000, (3, 9, 15, 24, 36, 49, 65, 85, 106, 131)),
        GridRow(30_000, (3, 14, 24, 38, 56, 78, 105, 137, 173, 214)),
    ),
)
FACTORS = ised.factors_provision(_ID, f"{_ISSUE}, 6.3 and 6.4", "", "recalled")
EIRP_TABLE = ised.eirp_table(_ID, f"{_ISSUE}, 6.6", "Read in a filing under Issue 6; the section number is recalled.")
ONE_MILLIWATT = ised.milliwatt_provision(
    _ID, f"{_ISSUE}, 6.5", "recalled", "Read in Notice 2021-DRS0005; that Issue 6 carries it over is recalled."
)
COIL = Provision(
    f"{_ID}.nerve-stimulation",
    "Nerve-stimulation exemption",
    f"{_ISSUE}, 6.2, equation 1",
    "recalled",
    ised.PUBLISHER,
    f"A circular or square coil of at most {length(_COIL_SIZE_CM)}, at a distance x of {length(_COIL_DISTANCE_CM[0])} "
    f"to {length(_COIL_DISTANCE_CM[1])}, is exempt if its ampere-turns do not exceed {_COIL_LIMIT.format(x='x')}. SAR "
    "is judged separately.",
    "That the exemption exists was read in secondary sources; the equation and its range are recalled.",
)
COIL_FARTHER = Provision(
    f"{_ID}.coil-farther",
    "A coil beyond 50 mm",
    "Conservative assumption",
    "own",
    "",
    "The equation ends at 50 mm. A coil that is exempt there has a weaker field farther away, so at a greater "
    "separation the threshold for 50 mm is applied.",
)
SUM = Provision(
    f"{_ID}.sum",
    "Total exposure ratio",
    f"{_ISSUE}, 7.1.8, 7.1.9 and 8",
    "recalled",
    ised.PUBLISHER,
    "The exposure ratios of transmitters that can be on together add up to at most 1. One that is exempt by the SAR or "
    f"APD table enters with {_EXEMPT_SHARE} times its ratio to the exemption limit, and one that is exempt by e.i.r.p. "
    "with its whole ratio. Nerve stimulation is summed apart, by field ratios.",
)
_AREA, _PEAK = ised.local_limits(_ID, f"{_ISSUE}, 5.3.3, Table 9", "recalled")
_ABSORBED = ised.absorbed_limits(_ID, f"{_ISSUE}, Table 4")

_APD = Method("apd-table", "exemption", APD_TABLE)
_COIL = Method("nerve-stimulation", "condition", COIL)


def sar_table(scenario: Scenario) -> Check | Skipped:
    """Apply Table 11. An implant's limit is not based on a quarter of the SAR limit, so it keeps its whole ratio."""
    result = ised.sar_table(SAR_TABLE, FACTORS, scenario)
    if isinstance(result, Skipped) or scenario.device.body == "implant":
        return result
    return ised.with_share(result, _EXEMPT_SHARE, SUM.clause)


def apd_table(scenario: Scenario) -> Check | Skipped:
    """Apply Table 12, between its first and last rows only."""
    if not scenario.near:
        return _APD.skip(ised.NOT_NEAR)
    if scenario.device.body == "implant":
        return _APD.skip("It is not applied to medical implants.")
    span = Band(APD_TABLE.rows[0].frequency_mhz, APD_TABLE.rows[-1].frequency_mhz)
    if skipped := out_of_range(_APD, scenario, span):
        return skipped
    return ised.with_share(
        ised.grid_check(_APD, APD_TABLE, FACTORS, scenario, limb_factor=1), _EXEMPT_SHARE, SUM.clause
    )


def coil_exemption(scenario: Scenario) -> Check | Skipped:
    """Hold a coil's ampere-turns against equation 1."""
    coil = scenario.source.transmitter.coil
    if coil is None:
        return _COIL.skip("It is for inductive coils, and the transmitter describes no coil.")
    if skipped := out_of_range(_COIL, scenario, _COIL_SPAN):
        return skipped
    if coil.shape == "other" or coil.size_cm > _COIL_SIZE_CM:
        return _COIL.skip(f"It is for circular or square coils of at most {length(_COIL_SIZE_CM)}.")
    nearest_cm, farthest_cm = _COIL_DISTANCE_CM
    if scenario.distance_cm < nearest_cm:
        return _COIL.skip(
            f"It covers {length(nearest_cm)} to {length(farthest_cm)}, and the distance is "
            f"{length(scenario.distance_cm)}."
        )
    distance_mm, unit = min(scenario.distance_cm, farthest_cm) * 10, "A·turns"
    allowed = 24 / (7.827 / math.pow(distance_mm + 0.2786, 0.1557) - 3.953)
    check = _COIL.compare(
        scenario,
        scenario.band.low_mhz,
        step(
            "Ampere-turns",
            "nI = {n} × {I}",
            coil.turns * coil.current_rms_a,
            unit,
            COIL.clause,
            n=coil.turns,
            I=coil.current_rms_a,
        ),
        step("Threshold", f"nI_max = {_COIL_LIMIT}", allowed, unit, COIL.clause, x=distance_mm),
    )
    farther = [COIL_FARTHER.used()] if scenario.distance_cm > farthest_cm else []
    return check._replace(rests_on=(*check.rests_on, *farther))


def _remarks(scenario: Scenario) -> Iterator[Finding]:
    yield from ised.remarks(scenario)
    if scenario.distance_cm > _COIL_DISTANCE_CM[1] and isinstance(coil_exemption(scenario), Check):
        yield Finding(
            "coil-farther",
            f"{scenario.source.transmitter.name}: the nerve-stimulation equation ends at 50 mm, and its threshold "
            "there is applied at this greater distance. That is our reasoning, not the text of RSS-102.",
        )
    if scenario.band.low_mhz < _COIL_SPAN.high_mhz:
        yield Finding(
            "limits-in-doubt",
            "One source says that Issue 6 lowered the field limits below 10 MHz, and its figures were not available. "
            f"Issue 5's are used here: compare them with {_ISSUE}, Tables 5 and 6, before filing.",
            doubts=(f"{_ID}.limits-public", f"{_ID}.limits-occupational"),
        )


RULES = RuleSet(
    id=_ID,
    title=f"ISED {_ISSUE}",
    authority="ISED",
    names=ised.names(6),
    provisions=(
        SAR_TABLE,
        APD_TABLE,
        FACTORS,
        ONE_MILLIWATT,
        EIRP_TABLE,
        COIL,
        COIL_FARTHER,
        _AREA.provision,
        _PEAK.provision,
        *_AREA.tables,
        *_ABSORBED,
        SUM,
    ),
    scope=ised.scope(_ID, f"{_ISSUE}, Sections 5 and 6"),
    field_limits=LIMITS,
    sar=ised.sar_limits(_ID, f"{_ISSUE}, Table 3"),
    local_limits=(_AREA._replace(tables=_ABSORBED), _PEAK),
    incident=_AREA.tables,
    absorbed=_ABSORBED,
    caps=ISED_CAPS,
    whole_body_sar=ised.whole_body_sar(_ID, f"{_ISSUE}, Table 3"),
    exemptions=(
        sar_table,
        partial(ised.one_milliwatt, ONE_MILLIWATT),
        apd_table,
        partial(ised.eirp_exemption, EIRP_TABLE),
    ),
    coil_exemption=coil_exemption,
    field_sum=SUM,
    sums=usual_sums(SUM),
    remarks=_remarks,
    near_includes_20_cm=True,
    manual_languages=("en", "fr"),
)
