"""Who and what: identification, and the transmitters and antennas as the device file gives them."""

from collections.abc import Iterator, Sequence

from rfdossier.document import Block, Bullets, Facts, Folded, Heading, Paragraph, Table
from rfdossier.pages.words import BODY_NAMES, DASH, TIER_NAMES
from rfexposure.device import Antenna, Cycle, Device, Transmitter
from rfexposure.parse import DEFAULT_ANTENNA
from rfexposure.particulars import Party
from rfexposure.physics import REFLECTION_FACTORS
from rfexposure.rules import cap_text
from rfexposure.units import to_db
from rfexposure.working import band_text, figure, length, quantity

_POWER_KINDS = {"power": "conducted", "eirp": "EIRP", "erp": "ERP"}


def particulars(device: Device, report_number: str, designations: Sequence[str]) -> list[tuple[str, str]]:
    """List whatever the device file gives to identify the product, the parties and the report."""
    style = device.exhibit
    facts = {
        "Applicant": _party(device.applicant),
        "Manufacturer": _party(style.manufacturer),
        "Brand": style.brand,
        "Model": device.model,
        "Model variants": ", ".join(style.variants),
        "Differences": style.differences,
        "FCC ID": device.fcc_id,
        "IC": device.ic,
        "HVIN": device.hvin,
        "PMN": device.pmn,
        "FVIN": device.fvin,
        "HMN": device.hmn,
        "Contains FCC ID": ", ".join(dict.fromkeys(filter(None, (each.device.fcc_id for each in device.modules)))),
        "Contains IC": ", ".join(dict.fromkeys(filter(None, (each.device.ic for each in device.modules)))),
        "Serial number": device.serial,
        "Laboratory": _party(device.laboratory),
        "Designations": "; ".join(designations),
        "Report number": report_number,
        "Date": device.report.date,
    }
    return _given(facts)


def identification(device: Device) -> Iterator[Block]:
    """Yield the dossier's section."""
    report_numbers = ", ".join(filter(None, dict.fromkeys(map(device.report_number, device.rules))))
    yield Heading(2, "Identification")
    designations = (*device.laboratory.designations, *device.applicant.designations)
    yield Facts([("Product", device.name), *particulars(device, report_numbers, designations)])
    yield from map(Paragraph, device.notes)


def equipment(device: Device) -> Iterator[Block]:
    """Yield the dossier's section, with every input as it was given."""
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
        "Module": "Yes; the manual speaks to the maker of a host" * device.modular,
        "Modules inside": ", ".join(module.name for module in device.modules),
        "Accepted practice": ", ".join(device.practice),
        "Antenna spacing": "" if spacing_cm is None else length(spacing_cm),
    }
    yield Facts(_given(facts))
    transmitters = device.transmitters
    header = ("Transmitter", "Radio", "Frequency", "Power", "Tolerance", "Duty cycle", "Loss", "Also")
    tables = [_used_columns(header, [_transmitter(each) for each in transmitters])]
    if antennas := [
        (each.name, antenna.name, _gain(antenna), _build(antenna))
        for each in transmitters
        if each.power and not each.evaluated
        for antenna in each.antennas
    ]:
        tables.append(_used_columns(("Transmitter", "Antenna", "Peak gain", "Build"), antennas))
    yield Folded("The transmitters and antennas, as given", tables)
    yield from _readings(device)
    yield from _sources(device)
    yield from _test_set_up(device)


def declared_inputs(device: Device) -> Iterator[Block]:
    """Yield what an exhibit must say of the inputs beyond its table of results, if there is anything."""
    modes: dict[tuple[str, str], list[str]] = {}
    for each in device.transmitters:
        details = (_unusual_power(each), _pulse(each), _also(each))
        builds = (_described(antenna, chained=bool(each.chains)) for antenna in each.antennas)
        key = "; ".join(filter(None, details)), ". ".join(filter(None, builds)).removeprefix(f"{DEFAULT_ANTENNA}: ")
        if any(key):
            modes.setdefault(key, []).append(each.name)
    rows = [("; ".join(names), *details) for details, names in modes.items()]
    if len(rows) == 1:
        yield Paragraph(f"{rows[0][0]} – {'. '.join(filter(None, rows[0][1:]))}.")
    elif rows:
        yield _used_columns(("Mode", "Transmitter", "Antenna"), rows)._replace(caption="Further inputs")
    yield from _sources(device)
    if device.assumptions:
        yield from (Paragraph("Assumptions:"), Bullets(device.assumptions))
    yield from _test_set_up(device)


def _sources(device: Device) -> Iterator[Block]:
    cited: dict[str, list[str]] = {}
    for each in device.transmitters:
        cited.setdefault(each.source, []).append(each.name)
        for antenna in each.antennas:
            cited.setdefault(antenna.source, []).append(f"{each.name} ({antenna.name})")
    if sources := [f"{', '.join(names)}: {source}" for source, names in cited.items() if source]:
        yield from (Paragraph("Sources of the inputs:"), Bullets(sources))


def _test_set_up(device: Device) -> Iterator[Block]:
    report = device.report
    if report.equipment:
        table = _used_columns(("Instrument", "Maker", "Model", "Serial number", "Calibration"), report.equipment)
        yield table._replace(caption="Test equipment")
    if report.conditions:
        yield from (Paragraph("Test conditions:"), Bullets(report.conditions))


def _given(facts: dict[str, str]) -> list[tuple[str, str]]:
    return [(label, text) for label, text in facts.items() if text]


def _party(party: Party) -> str:
    parts = (party.name, party.address, party.contact)
    return "; ".join(
        ", ".join(line.strip(" ,") for line in part.splitlines() if line.strip()) for part in parts if part
    )


def _used_columns(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Table:
    """Make a table without the columns that every row leaves empty."""
    used = [column for column in range(len(header)) if any(row[column] for row in rows)]
    return Table([header[column] for column in used], [[row[column] or DASH for column in used] for row in rows])


def _transmitter(transmitter: Transmitter) -> tuple[str, ...]:
    name = transmitter.name
    identity = (
        name,
        "" if transmitter.radio == name else transmitter.radio,
        ", ".join(filter(None, (transmitter.band_name, transmitter.band and band_text(transmitter.band)))),
    )
    if transmitter.evaluated:
        return (*identity, _power(transmitter), "", "", "", _also(transmitter))
    duty = _pulse(transmitter) or quantity(transmitter.duty_cycle * 100, "%")
    loss = quantity(transmitter.loss_db, "dB") if transmitter.loss_db else ""
    return (*identity, _power(transmitter), quantity(*transmitter.tolerance), duty, loss, _also(transmitter))


def _power(transmitter: Transmitter) -> str:
    power = transmitter.power
    if power is None:
        return ""
    if power.measured_at_cm is not None:
        return f"{power.typed} at {quantity(power.measured_at_cm / 100, 'm')}"
    return f"{power.typed} {_POWER_KINDS[power.kind]}"


def _unusual_power(transmitter: Transmitter) -> str:
    """State a power from which the tune-up power is derived, with its tolerance."""
    if transmitter.evaluated or transmitter.power is None or transmitter.power.kind == "power":
        return ""
    tolerance = transmitter.tolerance
    return _power(transmitter) + f", tolerance {quantity(*tolerance)}" * bool(tolerance.amount)


def _pulse(transmitter: Transmitter) -> str:
    pulse = transmitter.pulse
    return f"Pulses of {figure(pulse.width_s * 1e6)} µs at {quantity(pulse.rate_hz, 'Hz')}" if pulse else ""


def _also(transmitter: Transmitter) -> str:
    on_air, coil, parts = transmitter.on_air, transmitter.coil, []
    if transmitter.module:
        parts.append(f"Module: {transmitter.module}")
    if transmitter.chains:
        parts.append(_chains(transmitter))
    if transmitter.modulation_depth is not None:
        parts.append(f"AM to a depth of {quantity(transmitter.modulation_depth * 100, '%')}")
    if transmitter.cap:
        parts.append(f"Declared cap {cap_text(transmitter.cap)}")
    if transmitter.modulation:
        parts.append(f"Modulation: {transmitter.modulation}")
    if transmitter.evaluated:
        kind = f" ({transmitter.evaluated_as})" if transmitter.evaluated_as else ""
        parts.append(f"Evaluated: {quantity(*transmitter.evaluated)}{kind}")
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


def _chains(transmitter: Transmitter) -> str:
    chains, streams = transmitter.chains, transmitter.streams
    text = f"{len(chains)} chains, {'correlated' if transmitter.correlated else 'uncorrelated'}"
    text += f", {streams} or more spatial streams" * bool(streams)
    if transmitter.power and any(chain.power_db or chain.gain_db for chain in chains):
        power, gain_dbi = transmitter.power, max(antenna.gain_dbi or 0.0 for antenna in transmitter.antennas)
        level_db, unit = (0.0, "dB") if power.kind == "field_strength" else (to_db(power.level), "dBm")
        each = (
            f"{chain.name}: {level_db + chain.power_db:.2f} {unit}, {gain_dbi + chain.gain_db:.2f} dBi"
            for chain in chains
        )
        text += f" ({'; '.join(each)})"
    return text


def _readings(device: Device) -> Iterator[Block]:
    rows = [
        (each.name, place, length(at_cm), *("" if field is None else figure(field) for field in fields))
        for each in device.transmitters
        for place, at_cm, *fields in each.measured
    ]
    if rows:
        table = _used_columns(("Transmitter", "Place", "Distance", "E (V/m)", "H (A/m)"), rows)
        yield table._replace(caption="Readings, as given")


def _gain(antenna: Antenna) -> str:
    return "Not stated; 0 dBi taken" if antenna.gain_dbi is None else quantity(antenna.gain_dbi, "dBi")


def _described(antenna: Antenna, *, chained: bool) -> str:
    """The table of results has a chained antenna's directional gain, so its own is given here."""
    own = f"gain {quantity(antenna.gain_dbi, 'dBi')}" if chained and antenna.gain_dbi is not None else ""
    details = ", ".join(filter(None, (own, _build(antenna))))
    return details and f"{antenna.name}: {details}"


def _build(antenna: Antenna) -> str:
    parts = (
        antenna.average_gain_dbi is not None and f"rotates, average gain {quantity(antenna.average_gain_dbi, 'dBi')}",
        antenna.rotating_beamwidth_deg and f"rotates, beamwidth {figure(antenna.rotating_beamwidth_deg)}°",
        antenna.length_cm and f"length {length(antenna.length_cm)}",
        antenna.beamwidth_deg and f"azimuth beamwidth {figure(antenna.beamwidth_deg)}°",
        antenna.diameter_cm and f"diameter {length(antenna.diameter_cm)}",
        antenna.efficiency and f"efficiency {quantity(antenna.efficiency * 100, '%')}",
        antenna.feed_diameter_cm and f"feed diameter {length(antenna.feed_diameter_cm)}",
        antenna.height_cm and f"centre at a height of {length(antenna.height_cm)}",
        antenna.elevation_deg is not None and f"lowest elevation {figure(antenna.elevation_deg)}°",
        antenna.area_cm2 and f"area {quantity(antenna.area_cm2, 'cm2')}",
    )
    return ", ".join(part for part in parts if isinstance(part, str))
