"""An assessment as JSON-ready data. Keys may be added; none may be renamed or removed."""

from collections.abc import Collection, Iterable
from typing import Any

from rfexposure.device import TIERS
from rfexposure.physics import Source
from rfexposure.review import Comparison, cross_check, unchecked_values
from rfexposure.routes import Judgement
from rfexposure.rules import Check, FieldFigures
from rfexposure.units import to_db
from rfexposure.verdict import Allowance, Assessment, CapCheck, DishStudy, RuleAssessment, Sum, dish_studies
from rfexposure.working import Step, whole_inches, whole_up

Data = dict[str, Any]


def assessment_data(assessment: Assessment, checked: Collection[str] = ()) -> Data:
    """Return the data that `rfdossier assess --json` prints. `checked` lists the provisions that are not in doubt."""
    device, separations = assessment.device, assessment.separations
    portable = device.use == "portable"
    stated = {tier: separation.stated_cm for tier, separation in separations.items()}
    return {
        "id": device.id,
        "name": device.name,
        "use": device.use,
        "tier": device.tier,
        "modular": device.modular,
        "verdict": assessment.verdict,
        "separation_cm": dict.fromkeys(TIERS) | {tier: separation.least_cm for tier, separation in separations.items()},
        "manual_cm": dict.fromkeys(TIERS) | {tier: cm if portable else whole_up(cm) for tier, cm in stated.items()},
        "manual_in": dict.fromkeys(TIERS) | {tier: whole_inches(cm) for tier, cm in stated.items() if not portable},
        "own_separation_cm": {tier: assessment.kept_farther(tier) for tier in TIERS},
        "declared_cm": device.separation_cm,
        "stopped_cm": assessment.stopped_cm,
        "findings": [
            {"code": finding.code, "message": finding.message, "rules": finding.rules or None}
            for finding in assessment.open_findings(checked)
        ],
        "powers": [_power(source) for source in assessment.sources],
        "assessments": [
            _result(result, checked) | {"dishes": [_dish(study) for study in dish_studies(assessment, result)]}
            for result in assessment.results
        ],
        "filed": [_comparison(comparison) for comparison in cross_check(assessment)],
    }


def steps_data(steps: Iterable[Step]) -> list[Data]:
    """Return working as it is displayed."""
    return [
        {
            "label": line.label,
            "formula": line.formula,
            "numbers": line.numbers,
            "result": line.answer,
            "clause": line.clause,
        }
        for line in steps
    ]


def _names(source: Source) -> Data:
    return {"transmitter": source.transmitter.name, "antenna": source.antenna.name}


def _power(source: Source) -> Data:
    powers = source.powers
    transmitter = source.transmitter
    origin = {"band": transmitter.band_name or None, "module": transmitter.module or None}
    if powers is None:
        return _names(source) | origin
    figures = powers._asdict()
    regions = source.model and source.model.regions
    boundaries = {"reactive_cm": regions.reactive_cm, "far_field_cm": regions.far_field_cm} if regions else {}
    return (
        _names(source)
        | origin
        | {"chains": len(transmitter.chains) or 1}
        | figures
        | boundaries
        | {"steps": steps_data(powers.steps)}
    )


def _result(result: RuleAssessment, checked: Collection[str]) -> Data:
    return {
        "rules": result.rules.id,
        "verdict": result.verdict,
        "computed_cm": dict(result.computed_cm),
        "checks": [_check(check) for check in result.checks],
        "sums": [_sum(total) for total in result.sums],
        "other_sums": [_sum(total) for group in result.groups for total in group.other_sums],
        "routes": [_judgement(judgement) for judgement in result.judgements],
        "allowances": [_allowance(allowance) for allowance in result.allowances],
        "practice": [provision.id for provision in result.practices],
        "qualifies_at_cm": result.qualifies_at_cm,
        "signs": [
            {"category": sign.category, "signal": sign.signal, "within_cm": cm} for sign, cm in result.boundaries
        ],
        "unchecked": [
            {
                "id": provision.id,
                "clause": provision.clause,
                "standing": standing,
                "values": list(values),
                "found_at": provision.found_at,
            }
            for provision, values, standing in unchecked_values(result, checked)
        ],
    }


def _check(check: Check) -> Data:
    return {
        "method": check.method.id,
        **_names(check.source),
        "tier": check.tier,
        "frequency_mhz": check.frequency_mhz and round(check.frequency_mhz, 9),
        "value": check.value,
        "limit": check.limit,
        "unit": check.unit,
        "ratio": check.ratio,
        "distance_cm": check.distance_cm,
        "at_cm": check.at_cm,
        "holds": check.holds,
        "reference": check.reference,
        **({"place": check.reading.place} if check.reading else {}),
        **_field_figures(check.field),
        **(check.exclusion._asdict() if check.exclusion else {}),
        "steps": steps_data(check.steps + check.share),
    }


def _field_figures(field: FieldFigures | None) -> Data:
    if field is None:
        return {}
    distances = {"loop_distance_cm": field.loop_distance_cm, "stopped_distance_cm": field.stopped_distance_cm}
    return {
        "electric_field_v_m": field.electric_field_v_m,
        "density_20cm_mw_cm2": field.density_20cm_mw_cm2,
        "effective_eirp_mw": field.effective_eirp_mw,
        **{f"{criterion}_limit_mw_cm2": limit for criterion, limit in field.further_limits_mw_cm2.items()},
        **(field.own._asdict() if field.own else {}),
        **{key: distance_cm for key, distance_cm in distances.items() if distance_cm is not None},
    }


def _sum(total: Sum) -> Data:
    return {
        "method": total.rule.id,
        "transmitters": [term.check.source.transmitter.name for term in total.terms],
        "radios": list(total.radios),
        "tier": total.tier,
        "ratio": None if total.obstacle else total.ratio,
        "terms": [term.value for term in total.terms],
        "distance_cm": total.distance and total.distance.result,
        "holds": total.holds,
        "clause": total.rule.provision.clause,
        "reason": total.obstacle or None,
    }


def _judgement(judgement: Judgement) -> Data:
    return {
        **_names(judgement.source),
        "verdict": judgement.verdict,
        "method": judgement.route and judgement.route.method.id,
        "not_applicable": [{"method": method.id, "reason": reason} for method, reason in judgement.skipped],
    }


def _allowance(allowance: Allowance) -> Data:
    return {
        **_names(allowance.source),
        "max_gain_dbi": allowance.max_gain_dbi,
        "allowed_gain_dbi": allowance.allowed_gain_dbi,
        "alone_gain_dbi": allowance.alone_gain_dbi,
        "cap": allowance.cap and _cap(allowance.cap),
        "max_power_mw": allowance.max_power_mw,
        "max_power_dbm": allowance.max_power_mw and to_db(allowance.max_power_mw),
        "alone_power_mw": allowance.alone_power_mw,
        "alone_distance_cm": allowance.alone_distance_cm,
    }


def _dish(study: DishStudy) -> Data:
    regions = {
        row.id: {
            "from_cm": row.from_cm,
            "to_cm": row.to_cm,
            "density_mw_cm2": dict.fromkeys(TIERS) | {tier: line.result for tier, line in row.density.items()},
            "ratio": dict.fromkeys(TIERS) | dict(row.ratio),
            "standing": row.citation.standing,
        }
        for row in study.rows
    }
    clearances = [
        {
            "elevation_deg": elevation_deg,
            "distance_cm": dict.fromkeys(TIERS) | {tier: line.result for tier, line in distance.items()},
        }
        for elevation_deg, distance in study.clearances
    ]
    return _names(study.source) | {"regions": regions, "height_cm": study.height_cm, "clearances": clearances}


def _cap(check: CapCheck) -> Data:
    return {
        "kind": check.cap.kind,
        "limit_mw": check.cap.limit_mw,
        "value_mw": check.value_mw,
        "holds": check.holds,
        "gain_dbi": check.gain_dbi,
        "clause": check.clause,
        "standing": check.citation and check.citation.standing,
    }


def _comparison(comparison: Comparison) -> Data:
    filed = comparison.filed
    return {
        "figure": filed.figure,
        "rules": filed.rules,
        "tier": filed.tier,
        "transmitter": filed.transmitter or None,
        "antenna": filed.antenna or None,
        "unit": filed.unit,
        "filed": filed.number,
        "ours": comparison.ours,
        "agrees": comparison.agrees,
        "unsafe": comparison.unsafe,
        "cause": comparison.cause or None,
    }
