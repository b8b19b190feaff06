"""The surface bound above 6 GHz: no patch of skin can receive more than all of the power."""

from rfexposure.device import Tier
from rfexposure.physics import Source
from rfexposure.routes.field import credited_on_air
from rfexposure.rules import Check, Method, Patch, Response, RuleSet, Skipped
from rfexposure.working import Provision, Step, band_text, quantity, step

SURFACE = Provision(
    "surface",
    "Surface bound",
    "Conservation of energy",
    "own",
    "",
    "No averaging area can carry more than all of the power into the antenna, so that power over the area bounds the "
    "power density at any distance. A spatial peak is estimated as four times the mean over the antenna's face. A "
    "bound over the limit shows nothing: the device then needs a measurement or simulation.",
    "The factor of four is that of OET Bulletin 65 for the surface of an aperture.",
)
_SURFACE = Method("surface", "bound", SURFACE)


def surface_bound(rules: RuleSet, source: Source) -> Check | Skipped:
    """Check a source close to the body against each local limit that meets its band."""
    if source.band.low_mhz <= rules.sar_up_to_mhz:
        return _SURFACE.skip(f"Up to {quantity(rules.sar_up_to_mhz / 1000, 'GHz')} the limit close to the body is SAR.")
    if source.device.body == "implant":
        return _SURFACE.skip("It is not applied to medical implants.")
    if not source.within(*rules.field_span):
        return _SURFACE.skip(
            f"The limits cover {band_text(rules.field_span)}, and the band is {band_text(source.band)}."
        )
    patches = [patch for patch in rules.patches if source.band.high_mhz > patch.from_mhz]
    area_cm2 = source.emitter.antenna.area_cm2
    if area_cm2 is None and any(patch.area_cm2 is None for patch in patches):
        return _SURFACE.skip("The limit on the spatial peak needs the antenna's area.")

    def governing(tier: Tier) -> Check:
        checks = [_patch_check(patch, source._replace(tier=tier)) for patch in patches]
        steps = tuple(line for check in checks for line in check.steps)
        rests_on = tuple(reliance for check in checks for reliance in check.rests_on)
        return max(checks, key=lambda check: check.ratio)._replace(steps=steps, rests_on=rests_on)

    check = governing(source.tier)
    public_ratio = check.ratio if source.tier == "public" else governing("public").ratio
    face: tuple[Step, ...] = ()
    if area_cm2:
        feed_mw = source.chain.feed_mw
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
        steps=face + check.steps, public_ratio=public_ratio, response=Response(conducted=1, radiated=0)
    )


def _patch_check(patch: Patch, source: Source) -> Check:
    table = next(table for table in patch.tables if table.tier == source.tier)
    level = table.lowest(source.band)
    assert level is not None, "a rule set's patches cover its field limits above the SAR range"
    *working, limit = level.steps
    clause = patch.provision.clause
    if patch.multiple != 1:
        working.append(limit)
        equation = f"S_max = {patch.multiple:g} × {{S_lim}}"
        limit = step(
            "Limit for this area", equation, patch.multiple * limit.result, "mW/cm2", clause, S_lim=limit.result
        )
    power, inputs = "{P_ant}", {"P_ant": source.chain.feed_mw}
    if not table.criterion.averaged:
        power, inputs["duty"] = "{P_ant} / {duty}", source.chain.duty_cycle
    elif share := credited_on_air(source.device, source.emitter, source.tier, level):
        working.append(share)
        power, inputs["on_air"] = "{P_ant} × {on_air}", share.result
    power_mw = inputs["P_ant"] * inputs.get("on_air", 1) / inputs.get("duty", 1)
    if patch.area_cm2:
        value = step(
            "Bound over the averaging area",
            f"S = {power} / {{A_avg}}",
            power_mw / patch.area_cm2,
            "mW/cm2",
            clause,
            **inputs,
            A_avg=patch.area_cm2,
        )
    else:
        face_cm2 = source.emitter.antenna.area_cm2 or 0.0
        value = step(
            "Estimated spatial peak",
            f"S = 4 × {power} / {{A}}",
            4 * power_mw / face_cm2,
            "mW/cm2",
            clause,
            **inputs,
            A=face_cm2,
        )
    check = _SURFACE.compare(source, level.frequency_mhz, value, limit, *working)
    return check._replace(rests_on=(level.reliance, patch.provision.used(patch.provision.statement)))
