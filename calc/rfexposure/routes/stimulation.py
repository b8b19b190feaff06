"""The condition on nerve stimulation, which a source up to 10 MHz must meet beside its route."""

from rfexposure.physics import SMALL_ANTENNA_DBI, Scenario, Source
from rfexposure.routes.measured import measured_checks
from rfexposure.rules import STIMULATION, Check, Method, RuleSet, Skipped


def stimulation(rules: RuleSet, scenario: Scenario) -> list[Check | Skipped]:
    """Apply the limits against nerve stimulation where the far-field model cannot: near the body, or to a loop."""
    transmitter = scenario.source.transmitter
    tables = (
        table for table in rules.limits["public"] if table.criterion is STIMULATION and table.lowest(scenario.band)
    )
    table = next(tables, None)
    if table is None or not (scenario.near or transmitter.evaluated or _may_be_loop(scenario.source)):
        return []
    if transmitter.measured:
        found = measured_checks(rules, scenario, only=STIMULATION)
        return [each._replace(method=each.method._replace(kind="condition")) for each in found]
    if rules.coil_exemption and (transmitter.coil or not transmitter.evaluated):
        return [rules.coil_exemption(scenario)]
    reason = (
        "The reported result does not cover it; give the greater share of either limit, in percent."
        if transmitter.evaluated
        else "Close to the body or to a loop antenna, the instantaneous fields must be measured or simulated."
    )
    return [Method("nerve-stimulation", "condition", table).skip(reason)]


def _may_be_loop(source: Source) -> bool:
    """An antenna of very low gain is electrically small, so its near field is far above the far-field formula."""
    transmitter = source.transmitter
    measured = transmitter.power is not None and transmitter.power.kind == "field_strength"
    return bool(transmitter.coil) or measured or (source.antenna.gain_dbi or 0.0) < SMALL_ANTENNA_DBI
