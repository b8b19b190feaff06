"""The figures, drawn from an assessment. Each is absent where it would show nothing."""

from collections.abc import Sequence

from rfdossier.document import Figure
from rfdossier.pages import numbers
from rfdossier.pages.claim import Claim, claim_of
from rfdossier.pages.figures import beam, exposure_curve, keep_out, shares
from rfdossier.pages.words import TIER_NAMES, listed
from rfexposure.physics import MOBILE_CM
from rfexposure.verdict import Assessment, DishStudy, RuleAssessment, dish_studies
from rfexposure.working import computed_cm, length, quantity

_MARGIN = 2.5


def drawings(assessment: Assessment, result: RuleAssessment) -> dict[str, Figure]:
    """Return the figures that exist under one rule set, by name."""
    studies = [study for each in assessment.results for study in dish_studies(assessment, each)]
    figures = {
        "curve": curve(assessment, result),
        "keep-out": keep_out_zones(assessment, studies),
        "shares": share_bars(claim_of(assessment.device, result)),
    }
    return {name: figure for name, figure in figures.items() if figure}


def curve(assessment: Assessment, result: RuleAssessment) -> Figure | None:
    """Draw the exposure of the worst group against distance, with both limits and the separation."""
    public_cm, occupational_cm = result.computed_cm["public"], result.computed_cm["occupational"]
    if public_cm is None or not any(part.exposures for part in result.fields["public"].contributions):
        return None
    field, at_cm = result.fields["public"], assessment.checked_at_cm[assessment.device.tier]
    marks_cm = [distance_cm for distance_cm in (at_cm, public_cm, occupational_cm) if distance_cm]
    points = [
        (distance_cm, 100 * ratio)
        for distance_cm, ratio in field.profile(min(marks_cm) / _MARGIN, max(marks_cm) * _MARGIN)
    ]
    # With several radios or on-air credit the tiers are no fixed multiple apart, so the line is put where they cross.
    limits = [("Public limit", 100.0)]
    if occupational_ratio := result.fields["occupational"].ratio(occupational_cm or at_cm):
        limits.append(("Occupational limit", 100 * field.ratio(occupational_cm or at_cm) / occupational_ratio))
    crossings = [
        f"the {tier} limit at {computed_cm(cm)}" if cm else f"the {tier} limit everywhere"
        for tier, cm in result.computed_cm.items()
        if cm is not None
    ]
    separation = length(at_cm)
    alt = f"Exposure falls with distance and meets {' and '.join(crossings)}. The separation is {separation}."
    per_cm, unit = (0.01, "m") if at_cm >= numbers.METRES_FROM_CM else (1, "cm")
    svg = exposure_curve(
        [(distance_cm * per_cm, share) for distance_cm, share in points],
        limits,
        (f"Separation, {separation}", at_cm * per_cm),
        x_label=f"Distance ({unit})",
        y_label="% of the public limit",
        alt=alt,
    )
    return Figure(
        f"curve-{result.rules.id}.svg",
        svg,
        alt,
        f"Exposure against distance under {result.rules.title}, in the worst case.",
    )


def keep_out_zones(assessment: Assessment, studies: Sequence[DishStudy]) -> Figure | None:
    """Draw the distances that the manual states, to scale. `studies` are those of the device's dishes."""
    if assessment.device.use == "portable" or not assessment.separations:
        return None
    zones = [
        (f"{TIER_NAMES[tier]}: {numbers.manual_distance(separation.stated_cm)}", separation.stated_cm)
        for tier, separation in assessment.separations.items()
    ]
    if farther := assessment.kept_farther(assessment.device.tier):
        name = max(farther, key=farther.__getitem__)
        zones = [(f"{name}: {numbers.manual_distance(farther[name])}", farther[name]), *zones[:1]]
    labels = ". ".join(label for label, _ in zones)
    if not farther and _confined_to_a_beam(assessment, studies):
        alt = f"The beam of the dish, and how far along it to keep out. {labels}."
        caption = "The distances to keep along the beam. Its length is to scale; its width is not."
        return Figure("keep-out.svg", beam(zones, antenna_label="Dish", alt=alt), alt, caption)
    alt = f"Keep-out circles around the antenna. {labels}."
    swings = any(finding.code == "within-swing" for finding in assessment.findings)
    origin = "Nearest point that the antenna sweeps" if swings else "Antenna"
    svg = keep_out(zones, antenna_label=origin, scale_label=_scale_label, alt=alt)
    measured = " They are measured from the circle that a turning antenna's tips sweep." * swings
    return Figure("keep-out.svg", svg, alt, f"The distances to keep from the antennas, to scale.{measured}")


def _confined_to_a_beam(assessment: Assessment, studies: Sequence[DishStudy]) -> bool:
    """Whether all that reaches beyond 20 cm is a dish that does not turn, beside whose beam the public limit is met."""
    beams = {study.source.key for study in studies if not study.source.antenna.rotates}
    beside = (row for study in studies for row in study.rows if row.id == "off-axis-near")
    checks = (check for result in assessment.results for check in result.checks)
    others = (check for check in checks if check.source.key not in beams)
    reaching = any((check.distance_cm or 0) > MOBILE_CM or check.reading for check in others)
    return bool(beams) and all(row.holds("public") for row in beside) and not reaching


def has_hazard(assessment: Assessment) -> bool:
    """Whether a limit is exceeded farther out than any device keeps people anyway."""
    computed_cm = (result.computed_cm["public"] or 0.0 for result in assessment.results)
    return max(computed_cm) > MOBILE_CM or bool(assessment.kept_farther(assessment.device.tier))


def share_bars(claim: Claim) -> Figure | None:
    """Draw the terms of the claim's fullest sum or, if it has none, each radio's worst ratio."""
    total, rules = claim.worst_sum, claim.result.rules
    if claim.ratio is None:
        return None
    if total:
        values = [(term.radio, term.value) for term in total.terms]
        name, ratio = "Total" if total.rule.adds else "Highest", total.ratio
        caption = f"The highest sum: {listed(list(total.radios))} together."
    else:
        values = [(row.judgement.radio, row.check.ratio) for row in claim.rows if row.check and row.decides]
        name, ratio = "Highest", max(value for _, value in values)
        caption = f"Each radio's worst ratio to its limit under {rules.title}."
    decimals = numbers.ratio_decimals(claim)
    *bars, last = (
        (label, value, f"{numbers.percentage(value, decimals)} %") for label, value in (*values, (name, ratio))
    )
    alt = f"Shares of the limit: {', '.join(f'{label} {text}' for label, _, text in bars)}. {name} {last[2]}."
    return Figure(f"shares-{rules.id}.svg", shares(bars, last, limit_label="Limit", alt=alt), alt, caption)


def _scale_label(distance_cm: float) -> str:
    return quantity(distance_cm / 100, "m") if distance_cm >= 100 else length(distance_cm)
