"""Who and what a report is about. No calculation reads these."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Annex = Literal["working", "gains"]
Paper = Literal["letter", "a4"]


class Party(NamedTuple):
    """An applicant, a manufacturer or a laboratory."""

    name: str = ""
    address: str = ""
    contact: str = ""
    designations: tuple[str, ...] = ()


class Revision(NamedTuple):
    """One line of a report's history. The date is ISO 8601, or empty."""

    revision: str
    date: str
    description: str


class Instrument(NamedTuple):
    """One piece of test equipment."""

    name: str
    maker: str = ""
    model: str = ""
    serial: str = ""
    calibration: str = ""


class Report(NamedTuple):
    """The exhibit's own particulars. The date is ISO 8601, or empty; `logo` is a path beside the device file."""

    number: str = ""
    date: str = ""
    logo: str = ""
    revisions: tuple[Revision, ...] = ()
    equipment: tuple[Instrument, ...] = ()
    conditions: tuple[str, ...] = ()


class Signatory(NamedTuple):
    """Someone who signs an exhibit. What is empty is left for a pen; `signature` is the path of an image."""

    role: str
    name: str = ""
    title: str = ""
    signature: str = ""


class HouseStyle(NamedTuple):
    """What a laboratory or maker sets for its exhibits. `letterhead`, `accreditation_mark` and `template` are paths."""

    title: str = ""
    form: str = ""
    letterhead: str = ""
    accreditation_mark: str = ""
    header: str = ""
    footer: str = ""
    terms: tuple[str, ...] = ()
    signatories: tuple[Signatory, ...] = ()
    annexes: tuple[Annex, ...] = ()
    paper: Paper | None = None
    template: str = ""
    report_numbers: tuple[tuple[str, str], ...] = ()
    manufacturer: Party = Party()
    brand: str = ""
    variants: tuple[str, ...] = ()
    differences: str = ""


@dataclass(frozen=True, kw_only=True)
class Particulars:
    """The part of a device that identifies it and its report."""

    model: str = ""
    fcc_id: str = ""
    ic: str = ""
    hvin: str = ""
    pmn: str = ""
    fvin: str = ""
    hmn: str = ""
    serial: str = ""
    applicant: Party = Party()
    laboratory: Party = Party()
    report: Report = Report()
    exhibit: HouseStyle = HouseStyle()
    description: str = ""
    notes: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()

    def report_number(self, rules: str) -> str:
        """Return the number of the report under one rule set."""
        return dict(self.exhibit.report_numbers).get(rules) or self.report.number
