"""The keys that identify a device and its report, and the records made from them."""

from typing import Any, get_args

from rfexposure.parse.problems import Problems
from rfexposure.parse.shapes import Entries, Items, Key, Record, choice
from rfexposure.parse.text import parse_line, parse_prose
from rfexposure.parse.text_shapes import DATE, LINE, MAX_ITEMS, NAME, PARAGRAPHS, PROSE, text_shape
from rfexposure.particulars import Annex, HouseStyle, Instrument, Paper, Party, Report, Revision, Signatory
from rfexposure.rules import RULE_SETS
from rfexposure.units import EntryError

_PASSED_ON = ("description", "model", "fcc_id", "ic", "hvin", "pmn", "fvin", "hmn", "serial")
_MOST_SIGNATORIES = 12
_MOST_MARGIN_LINES = 10
_MOST_MARGIN_CHARACTERS = 1500


def _parse_margin_text(text: str) -> str:
    text = parse_prose(text)
    if len(text) > _MOST_MARGIN_CHARACTERS or len(text.splitlines()) > _MOST_MARGIN_LINES:
        remedy = f"Keep it to {_MOST_MARGIN_LINES} lines and {_MOST_MARGIN_CHARACTERS} characters; 'terms' takes more."
        raise EntryError("too-large", "The text is too long to stand on every page.", remedy)
    return text


_PARTY = Record(
    {
        "name": Key(NAME, "Name of the company.", required=True),
        "address": Key(PROSE, "Postal address."),
        "contact": Key(PROSE, "Whom to ask, and how."),
        "designations": Key(Items(LINE, MAX_ITEMS, short=LINE), "Registration and accreditation numbers."),
    },
    short=text_shape(lambda text: {"name": parse_line(text)}),
)
_REVISION = Record(
    {
        "revision": Key(NAME, "Number or letter of the revision.", required=True),
        "date": Key(DATE, "Date of the revision."),
        "description": Key(PROSE, "What changed."),
    }
)
_INSTRUMENT = Record(
    {
        "name": Key(NAME, "Kind of instrument.", required=True),
        "maker": Key(LINE, "Its maker."),
        "model": Key(LINE, "Its model."),
        "serial": Key(LINE, "Its serial number."),
        "calibration": Key(LINE, "Calibration date or interval, printed as typed."),
    }
)
REPORT_SHORTCUTS = {
    "date": Key(DATE, "Date of the report."),
    "logo": Key(LINE, "A PNG, JPEG or SVG file for the cover, relative to the device file."),
}
_REPORT = Record(
    {
        "number": Key(LINE, "Report number."),
        **REPORT_SHORTCUTS,
        "revisions": Key(Items(_REVISION, MAX_ITEMS), "History of the report."),
        "equipment": Key(Items(_INSTRUMENT, MAX_ITEMS), "Test equipment."),
        "conditions": Key(PARAGRAPHS, "Test conditions, such as temperature and humidity."),
    },
    short=text_shape(lambda text: {"number": parse_line(text)}),
)
_SIGNATORY = Record(
    {
        "role": Key(LINE, "What this person signs for, such as 'Reviewed by'. Default: 'Signed by'."),
        "name": Key(LINE, "The person's name."),
        "title": Key(LINE, "The person's position."),
        "signature": Key(LINE, "A PNG, JPEG or SVG file. Only the pdf and docx commands print it, never a site."),
    },
    short=text_shape(lambda text: {"name": parse_line(text)}),
)
_MARGIN_TEXT = text_shape(_parse_margin_text)
_ANNEX = choice(get_args(Annex))
_HOUSE_STYLE = Record(
    {
        "title": Key(LINE, "Title of the report."),
        "form": Key(LINE, "Number and revision of the laboratory's form, for the foot of each page."),
        "letterhead": Key(LINE, "A PNG, JPEG or SVG file for the head of each page."),
        "accreditation_mark": Key(LINE, "A PNG, JPEG or SVG file for the top right of each page."),
        "header": Key(_MARGIN_TEXT, "Text for the head of each page."),
        "footer": Key(_MARGIN_TEXT, "Text for the foot of each page."),
        "terms": Key(PARAGRAPHS, "Closing terms, printed at the end."),
        "signatories": Key(Items(_SIGNATORY, _MOST_SIGNATORIES), "Who signs the report."),
        "annexes": Key(Items(_ANNEX, MAX_ITEMS, short=_ANNEX), "Annexes to add. Default: none."),
        "paper": Key(choice(get_args(Paper)), "Paper size. Default letter."),
        "template": Key(LINE, "A Word file whose letterhead, page set-up and styles the docx command takes."),
        "report_numbers": Key(
            Record({rules: Key(LINE, f"Report number under {rules}.") for rules in RULE_SETS}),
            "A report number for each rule set, in place of the one under 'report'.",
        ),
        "manufacturer": Key(_PARTY, "The manufacturer: a name, or its particulars."),
        "brand": Key(LINE, "Brand or trade name."),
        "variants": Key(Items(LINE, MAX_ITEMS, short=LINE), "Other model numbers that the report covers."),
        "differences": Key(PROSE, "How the variants differ from the model."),
    }
)
PARTICULARS = {
    "model": Key(LINE, "Model number."),
    "fcc_id": Key(LINE, "FCC ID."),
    "ic": Key(LINE, "ISED certification number."),
    "hvin": Key(LINE, "Hardware version identification number."),
    "pmn": Key(LINE, "Product marketing name."),
    "fvin": Key(LINE, "Firmware version identification number."),
    "hmn": Key(LINE, "Host marketing name."),
    "serial": Key(LINE, "Serial number of the sample."),
    "applicant": Key(_PARTY, "The applicant: a name, or its particulars."),
    "laboratory": Key(_PARTY, "The laboratory: a name, or its particulars."),
    "report": Key(_REPORT, "The report: its number, or its particulars."),
    **REPORT_SHORTCUTS,
    "exhibit": Key(_HOUSE_STYLE, "The house style of the exhibits."),
    "description": Key(PROSE, "What the product is."),
    "notes": Key(PARAGRAPHS, "Remarks for the dossier."),
    "assumptions": Key(PARAGRAPHS, "Inputs that were assumed, not measured or stated."),
}


def build_particulars(entries: Entries) -> dict[str, Any]:
    """Return the fields of `Particulars`, from entries that have no fault."""
    return {
        "applicant": _party(entries.get("applicant", {})),
        "laboratory": _party(entries.get("laboratory", {})),
        "report": _report(entries),
        "exhibit": _house_style(entries.get("exhibit", {})),
        "notes": _texts(entries, "notes"),
        "assumptions": _texts(entries, "assumptions"),
        **{key: entries[key] for key in _PASSED_ON if key in entries},
    }


def check_particulars(entries: Entries, problems: Problems) -> None:
    """Record the faults that span several keys."""
    for key in REPORT_SHORTCUTS:
        if key in entries and key in (entries.get("report") or ()):
            problems.add((key,), "conflict", f"'{key}' is given both here and under 'report'.", "Keep one of them.")


def _report(entries: Entries) -> Report:
    report = entries | entries.get("report", {})
    return Report(
        number=report.get("number", ""),
        date=report.get("date", ""),
        logo=report.get("logo", ""),
        revisions=tuple(Revision(**{"date": "", "description": ""} | item) for item in report.get("revisions", ())),
        equipment=tuple(Instrument(**item) for item in report.get("equipment", ())),
        conditions=_texts(report, "conditions"),
    )


def _house_style(entries: Entries) -> HouseStyle:
    signatories = (
        Signatory(**item | {"role": item.get("role") or "Signed by"}) for item in entries.get("signatories", ())
    )
    return HouseStyle(**entries)._replace(
        terms=_texts(entries, "terms"),
        signatories=tuple(signatories),
        annexes=tuple(annex for annex in get_args(Annex) if annex in entries.get("annexes", ())),
        report_numbers=tuple(sorted(entries.get("report_numbers", {}).items())),
        manufacturer=_party(entries.get("manufacturer", {})),
        variants=_texts(entries, "variants"),
    )


def _party(entries: Entries) -> Party:
    return Party(**entries)._replace(designations=_texts(entries, "designations"))


def _texts(entries: Entries, key: str) -> tuple[str, ...]:
    return tuple(text for text in entries.get(key, ()) if text)
