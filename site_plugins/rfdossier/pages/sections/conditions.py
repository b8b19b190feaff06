"""Installation and labelling conditions, and the revision table."""

from collections.abc import Iterator, Sequence

from rfdossier.document import Block, Heading, Note, Paragraph, Table
from rfdossier.pages import numbers
from rfdossier.pages.drawings import has_hazard, keep_out_zones
from rfdossier.pages.notice import label_text, notice_blocks
from rfdossier.pages.sections.provisions import statement
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.wording import Wording
from rfdossier.pages.words import DASH, EXPOSURE_NAMES, VERSION, listed
from rfexposure.device import Device
from rfexposure.rules import Sign, passes
from rfexposure.verdict import DishStudy, RegionRow, RuleAssessment


def conditions(scope: Scope, wording: Wording) -> Iterator[Block]:
    """Yield the section, with the manual's text."""
    assessment = scope.assessment
    yield Heading(2, "Installation and labelling")
    if failing := [result.rules.title for result in assessment.results if not passes(result.verdict)]:
        yield Note(
            f"No text for the manual or a label is given until the device passes under {listed(failing)}.", "warn"
        )
        return
    label = "The device carries the label quoted" if label_text(assessment, "en", wording) else "No label is called for"
    yield Paragraph(f"The verdict holds under these conditions, which the manual must pass on. {label}.")
    yield from notice_blocks(assessment, "en", wording)
    studies = [study for each in scope.studies.values() for study in each]
    if has_hazard(assessment) and (drawing := keep_out_zones(assessment, studies)):
        yield drawing
    for result in scope.results:
        yield from sign_table(result, scope.studies[result.rules.id])


def revisions(device: Device, fingerprint: str) -> Iterator[Block]:
    """Yield the section, or only the fingerprint if no revision is recorded."""
    if device.report.revisions:
        yield from (Heading(2, "Revisions"), revision_table(device))
    yield Paragraph(f"Made by rfdossier {VERSION}. Fingerprint of the inputs (SHA-256): {fingerprint}", small=True)


def revision_table(device: Device) -> Table:
    """List the report's history."""
    rows = [[cell or DASH for cell in revision] for revision in device.report.revisions]
    return Table(("Revision", "Date", "Description"), rows, caption="History of this report")


def sign_table(result: RuleAssessment, studies: Sequence[DishStudy]) -> Iterator[Block]:
    """Yield the signs that a fixed source needs, if a limit is exceeded anywhere."""
    feeds = [row for study in studies for row in study.rows if row.id == "feed"]
    averaged = any(study.source.transmitter.on_air is not None for study in studies)
    if not (result.rules.signs and any(distance_cm or feeds for _, distance_cm in result.boundaries)):
        return
    yield Paragraph(statement(result.rules.signs[0]))
    rows = [
        [
            f"{sign.category}: {sign.signal}",
            f"Over {'' if sign.multiple == 1 else f'{sign.multiple:g} times '}the {EXPOSURE_NAMES[sign.tier]} limit",
            numbers.manual_distance(distance_cm) if distance_cm else _at_the_feed(sign, feeds, averaged),
            sign.duties,
        ]
        for sign, distance_cm in result.boundaries
    ]
    header = ("Category and sign", "Exposure", "Within", "Duties")
    yield Table(header, rows, numeric=frozenset({2}), caption="Signs and their boundaries")


def _at_the_feed(sign: Sign, feeds: Sequence[RegionRow], averaged: bool) -> str:
    """A feed's ratio that is `averaged` over time on the air cannot clear it, as signs take no such credit."""
    if not all(feed.assessed for feed in feeds):
        return "The feed, which is not assessed"
    return "The feed" if any(averaged or feed.ratio[sign.tier] > sign.multiple for feed in feeds) else "No such area"
