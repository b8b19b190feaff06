"""What must stay true for the conclusion to hold."""

from collections.abc import Iterator

from rfdossier.pages.claim import Claim
from rfdossier.pages.numbers import manual_distance
from rfdossier.pages.words import listed
from rfexposure.device import Cycle, Device
from rfexposure.verdict import Assessment
from rfexposure.working import length, quantity


def conditions(assessment: Assessment, claim: Claim) -> Iterator[str]:
    """Yield each condition once, those that move the distance first."""
    device = claim.device
    yield from _rotation(assessment)
    yield from _people(assessment)
    yield from dict.fromkeys(_antennas(assessment))
    yield _inputs(claim)
    yield from dict.fromkeys(_on_air(claim))
    yield _together(device)
    if device.modular:
        yield "The host keeps these conditions, and passes the distance on to its users."
    if device.antenna_spacing_cm and any(total.rule.obstacle for total in claim.sums):
        yield f"The antennas are at least {length(device.antenna_spacing_cm)} apart."


def _rotation(assessment: Assessment) -> Iterator[str]:
    if (stopped_cm := assessment.stated_stopped_cm) and assessment.device.use != "portable":
        yield (
            "The distance holds only while the antenna turns, so transmission stops when rotation does. With the beam "
            f"stopped, the general population needs {manual_distance(stopped_cm)}."
        )
    if any(finding.code == "within-swing" for finding in assessment.findings):
        yield "The distance is measured from the circle that the antenna's tips sweep."


def _people(assessment: Assessment) -> Iterator[str]:
    device = assessment.device
    if device.tier == "occupational":
        yield "Only people who are exposed at work, are fully aware of it and can control it come this close."
        if public := assessment.separations.get("public"):
            yield f"The general population stays at least {manual_distance(public.stated_cm)} away."
        else:
            yield "No claim is made for the general population."
    if device.use == "portable":
        for name, own_cm in assessment.kept_farther(device.tier).items():
            yield f"The antenna of {name} stays at least {length(own_cm)} from the body."
    if device.body == "limb":
        yield "The device is used only on or in the hand or another limb."


def _antennas(assessment: Assessment) -> Iterator[str]:
    for source in assessment.sources:
        antenna = source.antenna
        if antenna.length_cm or antenna.diameter_cm or antenna.area_cm2:
            yield "The antennas are of the build given under “Equipment and inputs”."
        if source.model and "dish-axis" in source.model.conditions:
            yield "The distance holds along the beam. Nobody is between the feed and the reflector while it transmits."


def _inputs(claim: Claim) -> str:
    rows = (row for row in claim.rows if not (row.check and row.check.reading))
    calculated = [row.judgement.source for row in rows if row.judgement.source.powers]
    if not calculated:
        return "The device is operated as it was for the measurements."
    gains = any(source.antenna.gain_dbi is not None for source in calculated)
    own_table = gains and claim.device.modular and bool(claim.result.allowances)
    names = ["Power", *["antenna gain"] * (gains and not own_table)]
    names += ["duty cycle"] * any(source.powers and source.powers.duty_cycle < 1 for source in calculated)
    loss = ", and cable loss is no less" * any(source.transmitter.loss_db for source in calculated)
    most = "allowed" if any(each.cap for each in claim.result.allowances) else "largest"
    allowed = own_table * (
        f" A host's antenna has no more than the gain there. With more, up to the {most} gain given below that table, "
        "the module still meets the limits."
    )
    return f"{listed(names)} {'do' if len(names) > 1 else 'does'} not exceed the figures in Table 1{loss}.{allowed}"


def _on_air(claim: Claim) -> Iterator[str]:
    for check in claim.checks:
        name, on_air = check.source.transmitter.name, check.source.transmitter.on_air
        if on_air is None or not any("on_air" in line.inputs for line in check.steps):
            continue
        if isinstance(on_air, Cycle):
            transmit, pause = (quantity(minutes, "min") for minutes in on_air)
            yield f"{name} transmits for at most {transmit} at a time, and then pauses for at least {pause}."
        elif on_air < 1:
            yield f"{name} transmits for at most {quantity(on_air * 100, '%')} of any averaging time."


def _together(device: Device) -> str:
    radios = list(dict.fromkeys(transmitter.radio for transmitter in device.transmitters))
    groups = [group for group in device.simultaneous if len(group) > 1]
    others = "No other transmitter is co-located or operates with the device."
    modes = "Each radio uses one mode and antenna at a time. " * (
        sum(len(transmitter.antennas) for transmitter in device.transmitters) > len(radios)
    )
    if len(radios) == 1:
        return modes.replace("Each", "The") + others
    if not groups:
        return f"{modes}No two radios transmit within the same averaging time. {others}"
    if any(len(group) == len(radios) for group in groups):
        return f"{modes}All radios may transmit together. {others}"
    return f"{modes}Only these transmit together: {'; or '.join(listed(list(group)) for group in groups)}. {others}"
