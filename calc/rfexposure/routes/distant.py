"""The routes of a source in a fixed or mobile device: the exemptions, then its field."""

from collections.abc import Sequence

from rfexposure.device import Device
from rfexposure.physics import Scenario, Source
from rfexposure.routes.exemptions import exemptions
from rfexposure.routes.exposure import Exposure
from rfexposure.routes.field import field_route
from rfexposure.routes.judgement import Judgement, judge_evaluated, judgement_of
from rfexposure.routes.measured import measured_checks
from rfexposure.routes.stimulation import stimulation
from rfexposure.rules import RuleSet


def judge_distant(
    rules: RuleSet, device: Device, source: Source, separation_cm: float, exposures: Sequence[Exposure]
) -> Judgement:
    """Try every route in the device's tier, to which the `exposures` belong."""
    distance_cm = source.distance_cm(separation_cm)
    if result := source.transmitter.evaluated:
        return judge_evaluated(rules, device, source, result, distance_cm, near=False)
    assert source.transmitter.band, "a transmitter without a laboratory's result has a frequency"
    scenario = Scenario(device, source, source.transmitter.band, device.tier, distance_cm, near=False)
    if source.transmitter.measured:
        return judgement_of(source, scenario, measured_checks(rules, scenario), [])
    routes = [*exemptions(rules, scenario), *field_route(rules, scenario, exposures)]
    return judgement_of(source, scenario, routes, stimulation(rules, scenario))
