"""An exhibit to file: one rule set, the route claimed, and what proves it."""

from collections.abc import Collection, Iterator, Sequence

from rfdossier.document import Block, Cover, Document, Formula, Heading, Logo, PageBreak
from rfdossier.pages.claim import Claim, claim_of, public_readings
from rfdossier.pages.draft import draft_sheet
from rfdossier.pages.drawings import has_hazard, keep_out_zones, share_bars
from rfdossier.pages.filing.alone import alone
from rfdossier.pages.filing.closing import manual_text, signatures
from rfdossier.pages.filing.conclusion import conclusion
from rfdossier.pages.filing.cover import cover_of
from rfdossier.pages.filing.ised_forms import ised_forms
from rfdossier.pages.filing.method import limits_and_method
from rfdossier.pages.sections.dishes import dish_tables, region_run
from rfdossier.pages.sections.distances import distance_table, shown_distances
from rfdossier.pages.sections.equipment import declared_inputs
from rfdossier.pages.sections.margins import allowance_table
from rfdossier.pages.sections.result_table import result_table
from rfdossier.pages.sections.working import SYMBOLS, Run, claimed_runs, working_table
from rfdossier.pages.wording import BUILT_IN, Wording
from rfexposure.device import TIERS
from rfexposure.rules import passes
from rfexposure.verdict import Assessment, DishStudy, RuleAssessment, dish_studies

_TITLE = "RF exposure report"


def exhibit(
    assessment: Assessment,
    result: RuleAssessment,
    fingerprint: str,
    logo: Logo | None = None,
    *,
    checked: Collection[str],
    wording: Wording = BUILT_IN,
) -> tuple[Document, Cover]:
    """Compose the document and its cover. `wording` is that of the manual, which the exhibit quotes."""
    device, rules = assessment.device, result.rules
    assessment, claim = alone(assessment, result), claim_of(device, result)
    dishes = dish_studies(assessment, result)
    studies = dishes if any(check.field for check in claim.checks) else ()
    blocks = [
        *conclusion(assessment, claim),
        *_results(assessment, claim, studies),
        *limits_and_method(claim),
        *_working(claim, studies),
        *manual_text(assessment, dishes, wording),
        *signatures(device),
        *(ised_forms(claim) if rules.authority == "ISED" else ()),
        *([PageBreak(), *annexes] if (annexes := list(_annexes(claim))) else ()),
    ]
    preface = list(draft_sheet(claim, checked))
    cover = cover_of(claim, fingerprint)._replace(
        logo=logo, preface=preface, watermark="DRAFT" if preface or device.draft else ""
    )
    return Document(device.exhibit.title or _TITLE, blocks), cover


def _results(assessment: Assessment, claim: Claim, studies: Sequence[DishStudy]) -> Iterator[Block]:
    device = claim.device
    yield Heading(2, "Results")
    yield result_table(claim)
    if claim.worst_sum and (chart := share_bars(claim)):
        yield chart
    if public := public_readings(claim):
        yield result_table(public)
    if checks := shown_distances(claim):
        yield from distance_table(claim.result, checks)
        if passes(claim.result.verdict) and has_hazard(assessment) and (zones := keep_out_zones(assessment, studies)):
            yield zones
    for study in studies:
        yield from dish_tables(study, claim.result.rules, TIERS if checks else (device.tier,))
    if device.modular and claim.result.allowances:  # The module's manual states these gains.
        yield allowance_table(claim.result)
    if inputs := list(declared_inputs(device)):
        yield Heading(2, "Equipment and inputs")
        yield from inputs


def _working(claim: Claim, studies: Sequence[DishStudy]) -> Iterator[Block]:
    if runs := [*claimed_runs(claim, deciding=True), *map(region_run, studies)]:
        yield Heading(2, "Calculation")
        yield _working_table(claim, runs, "The worst case of each radio")


def _working_table(claim: Claim, runs: list[Run], caption: str) -> Block:
    # The density at 20 cm is not claimed, and may read as an over-exposure.
    runs = [(title, [line for line in steps if line.symbol != "S_20"]) for title, steps in runs]
    table = working_table(runs, caption=caption, watts_m2=claim.result.rules.density_unit == "W/m2")
    return table._replace(notes=[Formula(SYMBOLS)])


def _annexes(claim: Claim) -> Iterator[Block]:
    annexes = claim.device.exhibit.annexes
    if "working" in annexes and claim.checks:
        yield Heading(2, "Full calculation", annex=True)
        yield _working_table(claim, claimed_runs(claim), "Every mode and antenna")
    if "gains" in annexes and claim.result.allowances and not claim.device.modular:
        yield Heading(2, "Largest power and gain", annex=True)
        yield allowance_table(claim.result)
