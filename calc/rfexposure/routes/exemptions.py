"""A rule set's exemptions, less those that would take a coil's feeble radiation for its power."""

import re

from rfexposure.physics import MOBILE_CM, SMALL_BELOW_MHZ, Scenario, SmallAntenna
from rfexposure.routes.exposure import exposures_of
from rfexposure.rules import Check, RuleSet, Skipped

CHARGERS_BELOW_MHZ = 1
_CHARGER_WORDS = r"charg|wireless power|\bwpt\b|\bqi\d?\b"


def exemptions(rules: RuleSet, scenario: Scenario) -> list[Check | Skipped]:
    """Try each exemption. One that compares available power is skipped where a radiated figure cannot stand for it."""
    tried = [route(scenario) for route in rules.exemptions]
    if not (reason := _hides_its_power(rules, scenario)):
        return tried
    return [
        each.method.skip(reason) if isinstance(each, Check) and each.sensitivity.conducted else each for each in tried
    ]


def _hides_its_power(rules: RuleSet, scenario: Scenario) -> str:
    device, source = scenario.device, scenario.source
    transmitter, remedy = source.transmitter, "Give the available power as 'power', or a laboratory's result."
    if transmitter.power is None or transmitter.power.kind == "power":
        return ""
    small = isinstance(source.model, SmallAntenna) and scenario.band.low_mhz < SMALL_BELOW_MHZ
    names = f"{transmitter.name} {transmitter.radio} {source.antenna.name}"
    charger = re.search(_CHARGER_WORDS, names, re.IGNORECASE)
    if scenario.band.high_mhz < CHARGERS_BELOW_MHZ:  # Higher up, a charger's other radios would be taken for it.
        charger = re.search(f"{_CHARGER_WORDS}|coil", f"{names} {device.name}", re.IGNORECASE)
    if transmitter.coil or (small and charger):
        return f"It compares available power, of which a coil radiates almost none. {remedy}"
    if small and scenario.near and transmitter.power.kind == "field_strength":
        exposures = exposures_of(rules, device, source, scenario.tier)
        if any(each.criterion.averaged and each.ratio(MOBILE_CM) > 1 for each in exposures):
            return (
                "It compares available power, which a field strength does not show. This one is so strong that a "
                f"small antenna could be over the field limit even at 20 cm. {remedy}"
            )
    return ""
