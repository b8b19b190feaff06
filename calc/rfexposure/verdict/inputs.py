"""How each input was taken, where that is not plain from the device file."""

from collections.abc import Iterator

from rfexposure.physics import LOOP_BELOW_MHZ, MOBILE_CM, Source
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
        yield Finding("evaluated-term", message)
        return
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
    if power.kind == "field_strength" and transmitter.band and transmitter.band.low_mhz < LOOP_BELOW_MHZ:
        yield Finding(
            "loop-conversion",
            f"{name}: field strength is converted to EIRP by a far-field relation, which is doubtful for a loop "
            f"antenna below {LOOP_BELOW_MHZ} MHz.",
        )
