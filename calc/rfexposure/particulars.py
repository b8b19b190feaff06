"""Who and what a report is about. No calculation reads these."""

from dataclasses import dataclass
from typing import NamedTuple


class Party(NamedTuple):
    """An applicant or a laboratory."""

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
    description: str = ""
    notes: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
