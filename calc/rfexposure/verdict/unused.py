"""Keys of a device file that change no result, so that nobody believes they were credited."""

from collections.abc import Iterator, Mapping, Sequence

from rfexposure.physics import SURFACE, Source
from rfexposure.rules import Check
from rfexposure.verdict.assessment import Assessment
from rfexposure.working import Finding


def unused_keys(assessment: Assessment, checks: Mapping[tuple[str, str], Sequence[Check]]) -> Iterator[Finding]:
    """Name each key that has no effect, with the reason. `checks` are those of each source, by its key."""
    for source in assessment.sources:
        for keys, reason in _of_source(source, checks[source.key]):
            yield from _finding(f"{source.transmitter.name}: ", keys, reason)
    for keys, reason in _of_device(assessment):
        yield from _finding("", keys, reason)


def _finding(subject: str, keys: Mapping[str, object], reason: str) -> Iterator[Finding]:
    """`keys` has the value of each key, which is none or false if the device file does not give it."""
    given = [f"'{key}'" for key, value in keys.items() if value is not None and value is not False]
    if given:
        verb = "has" if len(given) == 1 else "have"
        yield Finding("unused-key", f"{subject}{', '.join(given)} {verb} no effect, because {reason}.")


def _of_source(source: Source, checks: Sequence[Check]) -> Iterator[tuple[Mapping[str, object], str]]:
    transmitter, antenna = source.transmitter, source.antenna
    shape = {
        "average_gain": antenna.average_gain_dbi,
        "rotating_beamwidth": antenna.rotating_beamwidth_deg,
        "diameter": antenna.diameter_cm,
        "length": antenna.length_cm,
        "beamwidth": antenna.beamwidth_deg,
    }
    if transmitter.evaluated:
        powers = {
            transmitter.power.kind if transmitter.power else "power": transmitter.power,
            "tolerance": bool(transmitter.tolerance.amount),
            "duty_cycle": transmitter.duty_cycle < 1,
            "pulse": transmitter.pulse,
            "on_air": transmitter.on_air,
            "loss": bool(transmitter.loss_db),
            "gain": antenna.gain_dbi,
            "modulation_depth": transmitter.modulation_depth,
            f"{transmitter.cap.kind if transmitter.cap else 'eirp'}_limit": transmitter.cap,
        }
        reason = "the evaluated result is taken as it stands. It must already be scaled to the highest tune-up power"
        yield powers | shape | {"area": antenna.area_cm2}, reason
        return
    if transmitter.measured and all(check.reading for check in checks):
        inputs = {
            "power": transmitter.power,
            "gain": antenna.gain_dbi,
            "loss": bool(transmitter.loss_db),
            "coil": transmitter.coil,
        }
        yield inputs | shape, "the readings decide"
        return
    if not checks:
        return
    if not any(check.field for check in checks):
        # Close to the body, the length still decides whether the far-field formula may be used.
        yield shape | {"length": None}, "no field is calculated for this source"
    elif antenna.diameter_cm and not antenna.rotates and any(check.method.id == "aperture" for check in checks):
        yield {"length": antenna.length_cm}, "a dish's diameter is its size"
    if not any(check.method.id == "aperture" for check in checks):
        dish = {
            "efficiency": antenna.efficiency,
            "feed_diameter": antenna.feed_diameter_cm,
            "height": antenna.height_cm,
            "elevation": antenna.elevation_deg,
        }
        yield dish, "the aperture model does not apply"
    if not any(check.method.provision is SURFACE and not check.field for check in checks):
        yield {"area": antenna.area_cm2}, "it serves only the surface bound, close to the body and above 6 GHz"


def _of_device(assessment: Assessment) -> Iterator[tuple[Mapping[str, object], str]]:
    device, results = assessment.device, assessment.results
    if not any(check.field for result in results for check in result.checks):
        yield {"reflection": device.reflection != "none"}, "no field is calculated"
    if not any(
        total.rule.obstacle
        for result in results
        for group in result.groups
        for total in (*group.sums, *group.other_sums)
    ):
        yield {"antenna_spacing": device.antenna_spacing_cm}, "it serves only the FCC's test of several 1 mW sources"
    cited = {citation.provision.id for result in results for check in result.checks for citation in check.rests_on}
    for practice in device.practice:
        if not any(provision_id.endswith(practice) for provision_id in cited):
            yield {f"practice: {practice}": True}, "it applies to no source"
