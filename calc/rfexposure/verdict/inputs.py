"""How each input was taken, where that is not plain from the device file."""

from collections.abc import Iterator

from rfexposure.device import Transmitter
from rfexposure.physics import MOBILE_CM, SMALL_BELOW_MHZ, Source
from rfexposure.verdict.assessment import Assessment
from rfexposure.working import Finding, length, quantity


def input_findings(assessment: Assessment, source: Source) -> Iterator[Finding]:
    """Remark on the inputs of one source."""
    device, transmitter = assessment.device, source.transmitter
    name, power = transmitter.name, transmitter.power
    if transmitter.evaluated:
        result = quantity(*transmitter.evaluated)
        distance = length(source.distance_cm(device.separation_cm if device.separation_cm is not None else MOBILE_CM))
        message = (
            f"{name}: {result} is a laboratory's result and is not checked here. It must hold at {distance}, at the "
            "highest power and under each rule set."
        )
        yield Finding("evaluated-term", message + _taken_as(assessment, transmitter))
        return
    if transmitter.measured:
        nearest_cm = min(reading.at_cm for reading in transmitter.measured)
        message = (
            f"{name}: its readings are a laboratory's and are not checked here. They must be of the strongest places, "
            f"taken while it transmits, and show nothing closer than {length(nearest_cm)}."
        )
        yield Finding("measured-term", message)
    if transmitter.on_air is not None and not device.credits_on_air("public"):
        yield Finding(
            "on-air-not-credited",
            f"{name}: on-air time depends on the user, so it earns no credit for the public or in an exemption.",
        )
    if transmitter.on_air is not None and device.credits_on_air(device.tier):
        yield Finding("on-air-credited", f"{name}: the result holds only while the declared on-air time is kept to.")
    if power is None or power.kind == "power":
        return
    if source.antenna.gain_dbi is None:
        message = (
            f"{name}: only a radiated figure is given, so the gain is taken as 0 dBi wherever a rule asks for "
            "conducted power. A lossy antenna would hide a higher conducted power; state the gain."
        )
        yield Finding("gain-assumed", message)
    if len(transmitter.antennas) > 1:
        yield Finding(
            "radiated-for-all",
            f"{name}: the radiated figure is used for every antenna, so it must be that of the antenna with the "
            "highest gain.",
        )
    if transmitter.loss_db:
        yield Finding(
            "loss-not-credited",
            f"{name}: a radiated figure already includes the cable loss, so the loss does not lower it.",
        )
    if power.kind == "field_strength" and transmitter.band and transmitter.band.low_mhz < SMALL_BELOW_MHZ:
        yield Finding(
            "loop-conversion",
            f"{name}: field strength is converted to EIRP by a far-field relation, which is doubtful for a loop "
            f"antenna below {SMALL_BELOW_MHZ} MHz.",
        )


def _taken_as(assessment: Assessment, transmitter: Transmitter) -> str:
    """Say how a result was read, where the device file leaves that open and it could matter."""
    if transmitter.evaluated_as or transmitter.evaluated is None:
        return ""
    near = any(each.scenario and each.scenario.near for result in assessment.results for each in result.judgements)
    if transmitter.evaluated.unit == "W/kg" and not near:
        return (
            " It is taken as the peak SAR. For a whole-body SAR, whose limit is lower, add 'evaluated_as: whole-body'."
        )
    if transmitter.evaluated.unit == "mW/cm2" and near and any(result.rules.absorbed for result in assessment.results):
        return " It is held against the lower limit, that on absorbed density, unless you add 'evaluated_as: incident'."
    return ""
