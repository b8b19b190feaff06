"""Who and what: identification, and the transmitters and antennas as the device file gives them."""

from collections.abc import Iterator, Sequence

from rfdossier.document import Block, Bullets, Facts, Heading, Paragraph, Table
from rfdossier.pages.words import BODY_NAMES, DASH, TIER_NAMES
from rfexposure.device import Antenna, Cycle, Device, Transmitter
from rfexposure.particulars import Party
from rfexposure.physics import REFLECTION_FACTORS
from rfexposure.working import band_text, figure, length, quantity

_POWER_KINDS = {"power": "conducted", "eirp": "EIRP", "erp": "ERP"}


def identifiers(device: Device) -> list[tuple[str, str]]:
    """List the identifiers that the device file gives."""
    facts = {
        "Model": device.model,
        "FCC ID": device.fcc_id,
        "IC": device.ic,
        "HVIN": device.hvin,
        "PMN": device.pmn,
        "FVIN": device.fvin,
        "HMN": device.hmn,
    }
    return _given(facts)


def identification(device: Device) -> Iterator[Block]:
    """Yield the section."""
    report = device.report
    yield Heading(2, "Identification")
    if device.description:
        yield Paragraph(device.description)
    facts = {
        "Serial number": device.serial,
        "Applicant": _party(device.applicant),
        "Laboratory": _party(device.laboratory),
        "Designations": "; ".join((*device.laboratory.designations, *device.applicant.designations)),
        "Report number": report.number,
        "Date": report.date,
    }
    yield Facts([("Product", device.name), *identifiers(device), *_given(facts)])
    yield from map(Paragraph, device.notes)


def equipment(device: Device) -> Iterator[Block]:
    """Yield the section."""
    yield Heading(2, "Equipment and antennas")
    declared_cm, spacing_cm = device.separation_cm, device.antenna_spacing_cm
    facts = {
        "Use": f"Portable, on or near the {BODY_NAMES[device.body]}"
        if device.use == "portable"
        else device.use.title(),
        "Tier": TIER_NAMES[device.tier],
        "Separation": "Derived" if declared_cm is None else f"{length(declared_cm)}, declared",
        "Reflection": "None"
        if device.reflection == "none"
        else f"{device.reflection.title()} (F = {REFLECTION_FACTORS[device.reflection]:g})",
        "Antenna spacing": "" if spacing_cm is None else length(spacing_cm),
    }
    yield Facts(_given(facts))
    transmitters = device.transmitters
    yield _used_columns(
        ("Transmitter", "Radio", "Frequency", "Power", "Tolerance", "Duty cycle", "Loss", "Also"),
        [_transmitter(each) for each in transmitters],
    )
    antennas = [_antenna(each, antenna) for each in transmitters if not each.evaluated for antenna in each.antennas]
    if antennas:
        yield _used_columns(("Transmitter", "Antenna", "Peak gain", "Rotation", "Size"), antennas)
    sources = [f"{each.name}: {each.source}" for each in transmitters if each.source]
    sources += (
        f"{each.name}, {antenna.name}: {antenna.source}"
        for each in transmitters
        for antenna in each.antennas
        if antenna.source
    )
    if sources:
        yield Paragraph("Sources of the inputs:")
        yield Bullets(sources)
    yield from _test_set_up(device)


def _test_set_up(device: Device) -> Iterator[Block]:
    report = device.report
    if report.equipment or report.conditions:
        yield Heading(3, "Test equipment and conditions")
    if report.equipment:
        yield _used_columns(("Instrument", "Maker", "Model", "Serial number", "Calibration"), report.equipment)
    if report.conditions:
        yield Bullets(report.conditions)


def _given(facts: dict[str, str]) -> list[tuple[str, str]]:
    return [(label, text) for label, text in facts.items() if text]


def _party(party: Party) -> str:
    return "; ".join(filter(None, (party.name, party.address, party.contact)))


def _used_columns(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Table:
    """Make a table without the columns that every row leaves empty."""
    used = [column for column in range(len(header)) if any(row[column] for row in rows)]
    return Table([header[column] for column in used], [[row[column] or DASH for column in used] for row in rows])


def _transmitter(transmitter: Transmitter) -> tuple[str, ...]:
    name, pulse = transmitter.name, transmitter.pulse
    identity = (
        name,
        "" if transmitter.radio == name else transmitter.radio,
        band_text(transmitter.band) if transmitter.band else "",
    )
    if transmitter.evaluated:
        return (*identity, _power(transmitter), "", "", "", _also(transmitter))
    duty = (
        f"{figure(pulse.width_s * 1e6)} µs at {quantity(pulse.rate_hz, 'Hz')}"
        if pulse
        else quantity(transmitter.duty_cycle * 100, "%")
    )
    loss = quantity(transmitter.loss_db, "dB") if transmitter.loss_db else ""
    return (*identity, _power(transmitter), quantity(*transmitter.tolerance), duty, loss, _also(transmitter))


def _power(transmitter: Transmitter) -> str:
    power = transmitter.power
    if power is None:
        return ""
    if power.measured_at_cm is not None:
        return f"{power.typed} at {quantity(power.measured_at_cm / 100, 'm')}"
    return f"{power.typed} {_POWER_KINDS[power.kind]}"


def _also(transmitter: Transmitter) -> str:
    on_air, coil, parts = transmitter.on_air, transmitter.coil, []
    if transmitter.evaluated:
        parts.append(f"Evaluated: {quantity(*transmitter.evaluated)}")
    if isinstance(on_air, Cycle):
        parts.append(f"On air {quantity(on_air.transmit_min, 'min')}, off {quantity(on_air.receive_min, 'min')}")
    elif on_air is not None:
        parts.append(f"On air {quantity(on_air * 100, '%')}")
    if transmitter.separation_cm is not None:
        parts.append(f"Own separation {length(transmitter.separation_cm)}")
    if coil:
        parts.append(
            f"Coil ({coil.shape}, {length(coil.size_cm)}): {figure(coil.turns)} turns, "
            f"{quantity(coil.current_rms_a, 'A')}"
        )
    return "; ".join(parts)


def _antenna(transmitter: Transmitter, antenna: Antenna) -> tuple[str, ...]:
    rotation = ""
    if antenna.average_gain_dbi is not None:
        rotation = f"Average gain {quantity(antenna.average_gain_dbi, 'dBi')}"
    elif antenna.rotating_beamwidth_deg is not None:
        rotation = f"Beamwidth {figure(antenna.rotating_beamwidth_deg)}°"
    sizes = (
        antenna.length_cm and f"Length {length(antenna.length_cm)}",
        antenna.diameter_cm and f"Diameter {length(antenna.diameter_cm)}",
        antenna.efficiency and f"Efficiency {quantity(antenna.efficiency * 100, '%')}",
        antenna.area_cm2 and f"Area {quantity(antenna.area_cm2, 'cm2')}",
    )
    gain = "Not stated; 0 dBi taken" if antenna.gain_dbi is None else quantity(antenna.gain_dbi, "dBi")
    return transmitter.name, antenna.name, gain, rotation, "; ".join(size for size in sizes if isinstance(size, str))
