"""The radio rules' caps on the power of user equipment. They limit interference, not exposure."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rfexposure.device import Band, Cap, Use
from rfexposure.units import from_db
from rfexposure.working import Citation, Listing, Provision, band_text, quantity

_UNITS = {"eirp": "EIRP", "erp": "ERP", "power": "conducted"}


class CapRow(NamedTuple):
    """A cap on the uplink of some bands, for some uses and, if `span` is given, in that part of them only."""

    bands: tuple[int, ...]
    cap: Cap
    clause: str
    uses: tuple[Use, ...] = ("fixed", "mobile", "portable")
    span: Band | None = None
    recalled: bool = False


@dataclass(frozen=True, eq=False, kw_only=True)
class CapTable(Provision):
    """One authority's caps."""

    rows: tuple[CapRow, ...]

    def of(self, uplink: int, band: Band, use: Use) -> Iterator[tuple[CapRow, Citation]]:
        """Yield the rows that apply to a transmitter. One that only touches the edge of a span does not."""
        for index, row in enumerate(self.rows):
            low_mhz, high_mhz = row.span or band
            inside = low_mhz <= band.low_mhz and band.high_mhz <= high_mhz
            if (
                uplink in row.bands
                and use in row.uses
                and (inside or (low_mhz < band.high_mhz and band.low_mhz < high_mhz))
            ):
                yield (
                    row,
                    self.used(f"{cap_text(row.cap)} in band {uplink}", (index,), "recalled" if row.recalled else None),
                )

    def listing(self) -> Listing:
        """Print the table."""
        rows = tuple(
            (
                ", ".join(map(str, row.bands)) + (f", in {band_text(row.span)}" if row.span else ""),
                "Any" if len(row.uses) == 3 else ", ".join(row.uses).capitalize(),
                cap_text(row.cap) + " (recalled)" * row.recalled,
                row.clause,
            )
            for row in self.rows
        )
        return Listing(("Bands", "Use", "Cap", "Clause"), rows)


def cap_text(cap: Cap) -> str:
    """Print a cap.

    >>> cap_text(Cap("erp", 3000))
    '3 W ERP'
    """
    return f"{quantity(cap.limit_mw / 1000, 'W')} {_UNITS[cap.kind]}"


_STATEMENT = "The caps hold for the highest tune-up power, with no credit for duty cycle."
_HAND_HELD: tuple[Use, ...] = ("portable",)
_NOT_HAND_HELD: tuple[Use, ...] = ("fixed", "mobile")

FCC_CAPS = CapTable(
    "fcc.power-caps",
    "Power caps of user equipment",
    "47 CFR Parts 22, 24, 27, 90 and 96",
    "secondary",
    "Title 47 of the Code of Federal Regulations (eCFR)",
    f"{_STATEMENT} Those of bands 30 and 48 are for any 5 and 10 MHz, and are applied to the whole power.",
    "Read in copies of the CFR from 2016 to 2020, so a cap may have changed. Those of n77 and n78, and that duty cycle "
    "earns no credit, are recalled. A fixed device is held to the cap of a mobile one.",
    rows=(
        CapRow((71,), Cap("erp", 3000), "47 CFR 27.50(c)(10)"),
        CapRow((12, 17, 85), Cap("erp", 30_000), "47 CFR 27.50(c)(9)", _NOT_HAND_HELD),
        CapRow((12, 17, 85), Cap("erp", 3000), "47 CFR 27.50(c)(10)", _HAND_HELD),
        CapRow((13,), Cap("erp", 30_000), "47 CFR 27.50(b)(9)", _NOT_HAND_HELD),
        CapRow((13,), Cap("erp", 3000), "47 CFR 27.50(b)(10)", _HAND_HELD),
        CapRow((14,), Cap("erp", 30_000), "47 CFR 90.542(a)(6)", _NOT_HAND_HELD),
        CapRow((14,), Cap("erp", 3000), "47 CFR 90.542(a)(7)", _HAND_HELD),
        CapRow((26,), Cap("power", 100_000), "47 CFR 90.635(b)", span=Band(814, 824)),
        CapRow((5, 26), Cap("erp", 7000), "47 CFR 22.913(a)", span=Band(824, 849)),
        CapRow((4, 66, 70), Cap("eirp", 1000), "47 CFR 27.50(d)(4)"),
        CapRow((2, 25), Cap("eirp", 2000), "47 CFR 24.232(c)"),
        CapRow((30,), Cap("eirp", 250), "47 CFR 27.50(a)(3)"),
        CapRow((7, 38, 41), Cap("eirp", 2000), "47 CFR 27.50(h)(2)"),
        CapRow((48,), Cap("eirp", from_db(23)), "47 CFR 96.41(b)"),
        CapRow((77, 78), Cap("eirp", 1000), "47 CFR 27.50(k)", span=Band(3450, 3550), recalled=True),
        CapRow((77, 78), Cap("eirp", 1000), "47 CFR 27.50(j)", span=Band(3700, 3980), recalled=True),
    ),
)
ISED_CAPS = CapTable(
    "ised.power-caps",
    "Power caps of user equipment",
    "RSS-130, 133, 139, 140, 195 and 199",
    "recalled",
    "ISED, Radio Standards Specifications",
    _STATEMENT,
    "Every cap is recalled. A fixed device is held to the cap of an indoor one.",
    rows=(
        CapRow((12, 13, 17, 71, 85), Cap("erp", 30_000), "RSS-130", ("mobile",)),
        CapRow((12, 13, 17, 71, 85), Cap("erp", 3000), "RSS-130", ("fixed", "portable")),
        CapRow((14,), Cap("erp", 30_000), "RSS-140", ("mobile",)),
        CapRow((14,), Cap("erp", 3000), "RSS-140", ("fixed", "portable")),
        CapRow((4, 66), Cap("eirp", 1000), "RSS-139"),
        CapRow((2, 25), Cap("eirp", 2000), "RSS-133"),
        CapRow((30,), Cap("eirp", 250), "RSS-195"),
        CapRow((7, 38, 41), Cap("eirp", 2000), "RSS-199"),
    ),
)
