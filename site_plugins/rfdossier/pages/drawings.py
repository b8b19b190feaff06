"""The dossier's figures, drawn from an assessment. Each is absent where it would show nothing."""

from rfdossier.document import Figure
from rfdossier.pages.figures import exposure_curve, keep_out, shares
from rfdossier.pages.words import TIER_NAMES
from rfexposure.verdict import Assessment, RuleAssessment
from rfexposure.working import computed_cm, length, percent, quantity, rounded_up

_MARGIN = 2.5


def drawings(assessment: Assessment, result: RuleAssessment) -> dict[str, Figure]:
    """Return the figures that exist under one rule set, by name."""
    figures = {
        "curve": curve(assessment, result),
        "keep-out": keep_out_zones(assessment),
        "shares": share_bars(assessment, result),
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
    alt = f"Exposure falls with distance and meets {' and '.join(crossings)}. The separation is {length(at_cm)}."
    svg = exposure_curve(
        points,
        limits,
        (f"Separation, {length(at_cm)}", at_cm),
        x_label="Distance (cm)",
        y_label="% of the public limit",
        alt=alt,
    )
    return Figure(
        f"curve-{result.rules.id}.svg",
        svg,
        alt,
        f"Exposure against distance under {result.rules.title}, in the worst case.",
    )


def keep_out_zones(assessment: Assessment) -> Figure | None:
    """Draw the distances that the manual states, to scale."""
    if assessment.device.use == "portable" or not assessment.separations:
        return None
    zones = [
        (f"{TIER_NAMES[tier]}: {rounded_up(separation.stated_cm)}", separation.stated_cm)
        for tier, separation in assessment.separations.items()
    ]
    if farther := assessment.kept_farther(assessment.device.tier):
        name = max(farther, key=farther.__getitem__)
        zones = [(f"{name}: {rounded_up(farther[name])}", farther[name]), *zones[:1]]
    alt = f"Keep-out circles around the antenna. {'. '.join(label for label, _ in zones)}."
    swings = any(finding.code == "within-swing" for finding in assessment.findings)
    origin = "Nearest point that the antenna sweeps" if swings else "Antenna"
    svg = keep_out(zones, antenna_label=origin, scale_label=_scale_label, alt=alt)
    measured = " They are measured from the circle that a turning antenna's tips sweep." * swings
    return Figure("keep-out.svg", svg, alt, f"The distances to keep from the antennas, to scale.{measured}")


def share_bars(assessment: Assessment, result: RuleAssessment) -> Figure | None:
    """Draw each radio's share of the limit in the fullest sum of the device's tier."""
    sums = [total for total in result.sums if total.tier == assessment.device.tier and total.terms]
    exposures = [total for total in sums if total.rule.provision is result.rules.field_sum and result.fields]
    if not sums:
        return None
    total = max(exposures or sums, key=lambda total: (len(total.terms) > 1, total.ratio))
    bars = [(term.radio, term.value, percent(term.value)) for term in total.terms]
    alt = f"Shares of the limit: {', '.join(f'{name} {text}' for name, _, text in bars)}. Total {percent(total.ratio)}."
    svg = shares(
        bars,
        ("Total" if total.rule.adds else "Highest", total.ratio, percent(total.ratio)),
        limit_label="Limit",
        alt=alt,
    )
    return Figure(
        f"shares-{result.rules.id}.svg",
        svg,
        alt,
        f"Each radio's share of the limit under {result.rules.title}, in the worst group.",
    )


def _scale_label(distance_cm: float) -> str:
    return quantity(distance_cm / 100, "m") if distance_cm >= 100 else length(distance_cm)
