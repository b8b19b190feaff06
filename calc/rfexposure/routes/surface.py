"""The surface bound as a route, for a source above 6 GHz that is close to the body."""

from rfexposure.device import Tier
from rfexposure.physics import SURFACE, Scenario
from rfexposure.routes.exposure import credited_on_air
from rfexposure.rules import Check, LocalLimit, Method, RuleSet, Sensitivity, Skipped, out_of_range
from rfexposure.working import Step, quantity, step

_SURFACE = Method("surface", "bound", SURFACE)


def surface_bound(rules: RuleSet, scenario: Scenario) -> Check | Skipped:
    """Check a source close to the body against each local limit that meets its band."""
    if scenario.band.low_mhz <= rules.sar_up_to_mhz:
        return _SURFACE.skip(f"Up to {quantity(rules.sar_up_to_mhz / 1000, 'GHz')} the limit close to the body is SAR.")
    if scenario.device.body == "implant":
        return _SURFACE.skip("It is not applied to medical implants.")
    if skipped := out_of_range(_SURFACE, scenario, rules.field_span, "The limits cover"):
        return skipped
    local_limits = [local for local in rules.local_limits if scenario.band.high_mhz > local.from_mhz]
    area_cm2 = scenario.source.antenna.area_cm2
    if area_cm2 is None and any(local.area_cm2 is None for local in local_limits):
        return _SURFACE.skip("The limit on the spatial peak needs the antenna's area.")

    def governing(tier: Tier) -> Check:
        checks = [_local_check(local, scenario._replace(tier=tier)) for local in local_limits]
        steps = tuple(line for check in checks for line in check.steps)
        rests_on = tuple(citation for check in checks for citation in check.rests_on)
        return max(checks, key=lambda check: check.ratio)._replace(steps=steps, rests_on=rests_on)

    check = governing(rules.limiting_tier(scenario.device, scenario.source, scenario.tier))._replace(tier=scenario.tier)
    public_ratio = check.ratio if scenario.tier == "public" else governing("public").ratio
    face: tuple[Step, ...] = ()
    if area_cm2:
        feed_mw = scenario.powers.feed_mw
        face = (
            step(
                "Mean over the antenna's face",
                "S_face = {P_ant} / {A}",
                feed_mw / area_cm2,
                "mW/cm2",
                P_ant=feed_mw,
                A=area_cm2,
            ),
        )
    return check._replace(
        steps=face + check.steps, public_ratio=public_ratio, sensitivity=Sensitivity(conducted=1, radiated=0)
    )


def _local_check(local: LocalLimit, scenario: Scenario) -> Check:
    table = next(table for table in local.tables if table.tier == scenario.tier)
    level = table.lowest(scenario.band)
    assert level is not None, "a rule set's local limits cover its field limits above the SAR range"
    *working, limit = level.steps
    clause = local.provision.clause
    if local.multiple != 1:
        working.append(limit)
        equation = f"S_max = {local.multiple:g} × {{S_lim}}"
        limit = step(
            "Limit for this area", equation, local.multiple * limit.result, "mW/cm2", clause, S_lim=limit.result
        )
    power, inputs = "{P_ant}", {"P_ant": scenario.powers.feed_mw}
    if not table.criterion.averaged:
        power, inputs["duty"] = "{P_ant} / {duty}", scenario.powers.duty_cycle
    elif share := credited_on_air(scenario.device, scenario.source, scenario.tier, level):
        working.append(share)
        power, inputs["on_air"] = "{P_ant} × {on_air}", share.result
    power_mw = inputs["P_ant"] * inputs.get("on_air", 1) / inputs.get("duty", 1)
    if local.area_cm2:
        value = step(
            "Bound over the averaging area",
            f"S = {power} / {{A_avg}}",
            power_mw / local.area_cm2,
            "mW/cm2",
            clause,
            **inputs,
            A_avg=local.area_cm2,
        )
    else:
        face_cm2 = scenario.source.antenna.area_cm2 or 0.0
        value = step(
            "Estimated spatial peak",
            f"S = 4 × {power} / {{A}}",
            4 * power_mw / face_cm2,
            "mW/cm2",
            clause,
            **inputs,
            A=face_cm2,
        )
    check = _SURFACE.compare(scenario, level.frequency_mhz, value, limit, *working)
    return check._replace(rests_on=(level.citation, local.provision.used(local.provision.statement)))
