"""RSS-102 Issue 5 with Amendment 1, which ISED accepted until 2024-12-14."""

from functools import partial

from rfexposure.rules import ised
from rfexposure.rules.caps import ISED_CAPS
from rfexposure.rules.grid import Grid, GridRow
from rfexposure.rules.rule_set import RuleSet, usual_sums
from rfexposure.rules.tables import WHOLE_BODY
from rfexposure.working import Provision

_ID, _ISSUE = "ised-5", "RSS-102 Issue 5"

LIMITS = ised.field_limits(
    _ID,
    {"public": (f"{_ISSUE}, Table 4",) * 2, "occupational": (f"{_ISSUE}, Table 6",) * 2},
    "secondary",
    "Read in filings that reprint the tables; the number of Table 6 is recalled. Sources differ on whether the "
    "controlled magnetic limit starts at 0.1 or 1 MHz; the stricter is used.",
)
SAR_TABLE = Grid(
    f"{_ID}.sar-table",
    "SAR exemption",
    f"{_ISSUE}, 2.5.1, Table 1",
    "recalled",
    ised.PUBLISHER,
    "Within 20 cm, the greater of conducted power and e.i.r.p. may not exceed the limit in mW. Limits are interpolated "
    "between rows, and the first row holds below 300 MHz. Between columns the smaller distance is taken.",
    "Columns up to 25 mm were read in a filing. Cells marked †, and the rule of interpolation, are recalled.",
    between_columns=False,
    rows=(
        GridRow(300, (71, 101, 132, 162, 193, 223, 254, 284, 315, 345), read=5),
        GridRow(450, (52, 70, 88, 106, 123, 141, 159, 177, 195, 213), read=5),
        GridRow(835, (17, 30, 42, 55, 67, 80, 92, 105, 117, 130), read=5),
        GridRow(1900, (7, 10, 18, 34, 60, 99, 153, 225, 316, 431), read=5),
        GridRow(2450, (4, 7, 15, 30, 52, 83, 123, 173, 235, 309), read=5),
        GridRow(3500, (2, 6, 16, 32, 55, 86, 124, 170, 225, 290), read=5),
        GridRow(5800, (1, 6, 15, 27, 41, 56, 71, 85, 97, 106), read=5),
    ),
)
FACTORS = ised.factors_provision(
    _ID, f"{_ISSUE}, 2.5.1", "The limb factor was read in a filing; the rest is recalled.", "secondary"
)
EIRP_TABLE = ised.eirp_table(_ID, f"{_ISSUE}, 2.5.2", "Read in a quotation that names no issue.")
ONE_MILLIWATT = ised.milliwatt_provision(_ID, "ISED Notice 2021-DRS0005", "official")
SUM = Provision(
    f"{_ID}.sum",
    "Sum of exposure ratios",
    f"{_ISSUE}, as laboratories apply it",
    "secondary",
    ised.PUBLISHER,
    "Each source's ratio to its limit adds up to at most 1. A source that is exempt by a table enters with its whole "
    "ratio to the exemption limit.",
    "Read in filings. It is stricter than the estimate that Issue 6 allows.",
)
_AREA, _PEAK = ised.local_limits(_ID, f"{_ISSUE}, Amendment 1", "secondary")
# Filings under this issue hold the 4 cm² average against the whole-body levels, which are stricter than the local ones.
_WHOLE_BODY_AREA = _AREA._replace(tables=tuple(table for table in LIMITS if table.criterion is WHOLE_BODY))
_ABSORBED = ised.absorbed_limits(_ID, f"{_ISSUE}, Amendment 1")

RULES = RuleSet(
    id=_ID,
    title=f"ISED {_ISSUE}",
    authority="ISED",
    names=ised.names(5),
    provisions=(
        SAR_TABLE,
        FACTORS,
        EIRP_TABLE,
        ONE_MILLIWATT,
        _AREA.provision,
        *_AREA.tables,
        *_ABSORBED,
        _PEAK.provision,
        SUM,
    ),
    scope=ised.scope(_ID, f"{_ISSUE}, 2.5"),
    field_limits=LIMITS,
    sar=ised.sar_limits(_ID, f"{_ISSUE}, Section 4"),
    local_limits=(_WHOLE_BODY_AREA, _AREA._replace(tables=_ABSORBED), _PEAK),
    incident=_WHOLE_BODY_AREA.tables,
    absorbed=_ABSORBED,
    caps=ISED_CAPS,
    whole_body_sar=ised.whole_body_sar(_ID, f"{_ISSUE}, Section 4"),
    exemptions=(
        partial(ised.sar_table, SAR_TABLE, FACTORS),
        partial(ised.one_milliwatt, ONE_MILLIWATT),
        partial(ised.eirp_exemption, EIRP_TABLE),
    ),
    field_sum=SUM,
    sums=usual_sums(SUM),
    remarks=ised.remarks,
    near_includes_20_cm=True,
    manual_languages=("en", "fr"),
    superseded=(
        "RSS-102 Issue 5 is superseded: ISED has required Issue 6 since 2024-12-15. For a new filing use ised-6."
    ),
)
