"""Every key of a device file. The parser, the table reader and the JSON Schema all follow these tables."""

from typing import NoReturn, get_args

from rfexposure import units
from rfexposure.device import TIERS, Body, EvaluatedAs, FiledFigure, PowerKind, Practice, Reflection, Tolerance, Use
from rfexposure.parse.particulars import PARTICULARS
from rfexposure.parse.shapes import Either, Embedded, Items, Key, Record, Scalar, choice
from rfexposure.parse.text import FORMAT, parse_flag, parse_format, parse_line, parse_name
from rfexposure.parse.text_shapes import LINE, MAX_ITEMS, NAME, PROSE
from rfexposure.rules import BAND_EXAMPLES, RULE_SETS, NamedBand, band_named
from rfexposure.units import EntryError, Quantity, quoted

MAX_TRANSMITTERS = 10_000
_GROUPING = "Write a list of groups: [[A, B]] if A and B transmit together, or [[A], [B]] if they never do."
POWER_KINDS: tuple[PowerKind, ...] = get_args(PowerKind)


def _quantity(quantity: Quantity) -> Scalar:
    return Scalar(quantity, quantity.example, ("number",) if "" in quantity.units else ())


def _power(quantity: Quantity) -> Scalar:
    """A level, the entry as typed for the dossier to quote, and a tolerance if one was typed with it."""

    def parse(text: str) -> tuple[float, str, Tolerance | None]:
        level, tolerance = units.split_tolerance(text)
        return quantity(level), parse_line(level), tolerance

    return Scalar(parse, quantity.example)


def _named_band(text: str) -> NamedBand:
    named = band_named(parse_name(text))
    if named is None:
        remedy = f"Write a name such as {BAND_EXAMPLES}, or give 'frequency' in its place."
        raise EntryError("unknown-choice", f"{quoted(text)} does not name one band that is known.", remedy)
    return named


def _unread_module(text: str) -> NoReturn:
    raise EntryError(
        "unread-module" if text.strip() else "empty",
        f"Expected a module's data, not {quoted(text)}.",
        "In a device file, give the path of the module's own file. In a program, give that file's data.",
    )


def _unread_table(text: str) -> NoReturn:
    message = f"Expected a list of transmitters, not {quoted(text)}."
    raise EntryError(
        "unread-table" if text.strip() else "empty",
        message,
        "List them. In a device file, the path of a table also does.",
    )


_GAIN = Scalar(units.parse_gain_dbi, "3 dBi")
_LENGTH = _quantity(units.parse_length_cm)
_DISTANCE = Scalar(units.parse_distance_cm, "20 cm")
_FRACTION = Scalar(units.parse_fraction, "50 %")
_COUNT = Scalar(units.parse_count, "4", ("integer",))
_FLAG = Scalar(parse_flag, "true", ("boolean",))
_RULE_SET = choice(RULE_SETS)
_TIER = choice(TIERS)
_PRACTICE = choice(get_args(Practice))

ANTENNA_FIGURES = {
    "gain": Key(_GAIN, "Peak gain, in dBi or dBd, or as in 2.0 numeric."),
    "average_gain": Key(_GAIN, "Gain of a rotating antenna, averaged over one turn."),
    "rotating_beamwidth": Key(_quantity(units.parse_angle_deg), "Horizontal beamwidth of a rotating antenna."),
    "diameter": Key(_LENGTH, "Diameter of a dish, for the aperture model."),
    "efficiency": Key(_quantity(units.parse_efficiency), "Aperture efficiency of a dish."),
    "length": Key(_LENGTH, "Largest dimension of the antenna, for the field regions and the choice of model."),
    "beamwidth": Key(_quantity(units.parse_angle_deg), "Azimuth beamwidth of a panel or collinear. Needs length."),
    "feed_diameter": Key(_LENGTH, "Diameter of a dish's feed or subreflector."),
    "height": Key(_LENGTH, "Height of a dish's centre above the ground."),
    "elevation": Key(_quantity(units.parse_elevation_deg), "Lowest elevation at which a dish transmits."),
    "area": Key(_quantity(units.parse_area_cm2), "Radiating area, for the surface bound above 6 GHz."),
}
_ANTENNA = Record(
    {
        "name": Key(NAME, "Name of the antenna. Required if the transmitter has several."),
        **ANTENNA_FIGURES,
        "source": Key(PROSE, "Where the antenna's figures come from, such as a data sheet."),
    }
)
_PULSE = Record(
    {
        "width": Key(_quantity(units.parse_width_s), "Length of one pulse.", required=True),
        "rate": Key(_quantity(units.parse_rate_hz), "Pulses per second.", required=True),
    }
)
_ON_AIR = Record(
    {
        "transmit": Key(_quantity(units.parse_time_min), "Time spent transmitting in each cycle.", required=True),
        "receive": Key(_quantity(units.parse_pause_min), "Time spent listening in each cycle.", required=True),
    },
    short=_FRACTION,
)
_COIL = Record(
    {
        "turns": Key(_quantity(units.parse_turns), "Number of turns.", required=True),
        "current": Key(_quantity(units.parse_current_a), "RMS current in the coil.", required=True),
        "size": Key(_LENGTH, "Outer diameter or side.", required=True),
        "shape": Key(choice(("circular", "square", "other")), "Shape of the coil.", required=True),
    }
)
_CHAIN = Record(
    {
        "name": Key(NAME, "Name of the chain."),
        "power": Key(_power(units.parse_power_mw), "Its conducted power. Default: the transmitter's."),
        "gain": Key(_GAIN, "The gain of its antenna. Default: the transmitter's."),
    }
)
_READING = Record(
    {
        "place": Key(NAME, "Where it was measured, such as Top."),
        "at": Key(_DISTANCE, "The distance at which it was measured.", required=True),
        "electric": Key(_quantity(units.parse_electric_v_m), "RMS electric field."),
        "magnetic": Key(_quantity(units.parse_magnetic_a_m), "RMS magnetic field."),
    }
)
_LOSS = Key(_quantity(units.parse_loss_db), "Loss between transmitter and antenna.")
TRANSMITTER = Record(
    {
        "name": Key(NAME, "Name of this mode, unique in the device.", required=True),
        "radio": Key(NAME, "Only the worst mode of a radio counts. Default: the transmitter's name."),
        "frequency": Key(Scalar(units.parse_band, "2402-2480 MHz"), "One frequency or a range."),
        "band": Key(Scalar(_named_band, "LTE B66"), "A band by its name, which gives the frequency and the power cap."),
        "power": Key(_power(units.parse_power_mw), "Conducted power, before tolerance. Needs a gain."),
        "eirp": Key(_power(units.parse_power_mw), "Radiated power relative to an isotropic antenna."),
        "erp": Key(_power(units.parse_power_mw), "Radiated power relative to a half-wave dipole."),
        "field_strength": Key(_power(units.parse_field_v_m), "Measured electric field. Needs measured_at."),
        "measured_at": Key(_LENGTH._replace(example="3 m"), "Distance at which field_strength was measured."),
        "tolerance": Key(Scalar(units.parse_tolerance, "1 dB"), "Upward tune-up tolerance, in dB or percent."),
        "chains": Key(
            Items(_CHAIN, MAX_ITEMS, may_be_empty=False, short=_COUNT),
            "Chains that radiate together: their number, or a list. Power, EIRP and gain are then one chain's.",
        ),
        "correlated": Key(_FLAG, "Whether the chains add in phase. Default true."),
        "streams": Key(_COUNT, "The least number of spatial streams that the chains carry."),
        "modulation_depth": Key(_quantity(units.parse_percentage), "Depth of AM. The power is then the carrier's."),
        "eirp_limit": Key(_quantity(units.parse_power_mw), "A cap on EIRP, in place of the band's."),
        "erp_limit": Key(_quantity(units.parse_power_mw), "A cap on ERP, in place of the band's."),
        "duty_cycle": Key(_FRACTION, "Duty cycle built into the source. Default 100 %."),
        "pulse": Key(_PULSE, "A pulse train, in place of duty_cycle."),
        "loss": _LOSS,
        "on_air": Key(_ON_AIR, "Time keyed by the user: a share, or a transmit and receive cycle."),
        "separation": Key(_DISTANCE, "This antenna's own distance from the body, where greater than the device's."),
        "evaluated": Key(Scalar(units.parse_evaluated, "0.85 W/kg"), "A laboratory's result, in place of calculation."),
        "evaluated_as": Key(choice(get_args(EvaluatedAs)), "Which power density or SAR the result is."),
        "measured": Key(Items(_READING, MAX_ITEMS, may_be_empty=False), "Measured fields, in place of calculation."),
        "modulation": Key(LINE, "The modulation, as the exhibit should name it."),
        "coil": Key(_COIL, "The transmit coil of an inductive system."),
        "antennas": Key(Items(_ANTENNA, MAX_ITEMS, may_be_empty=False), "Alternative antennas; each is assessed."),
        "antenna": Key(NAME, "Name of the single antenna whose keys stand on the transmitter."),
        **ANTENNA_FIGURES,
        "source": Key(PROSE, "Where the transmitter's figures come from, such as a test report."),
    }
)
_HOST_ANTENNA = Record(
    _ANTENNA.keys
    | {
        "for": Key(
            Items(NAME, MAX_TRANSMITTERS, may_be_empty=False, short=NAME),
            "The module's radios or transmitters that use it. Default: all.",
        )
    }
)
MODULE = Record(
    {
        "module": Key(
            Embedded(Scalar(_unread_module, "../modules/modem.yml")), "The module's own device file.", required=True
        ),
        "name": Key(NAME, "A name to put before those of its transmitters and radios."),
        "antennas": Key(
            Items(_HOST_ANTENNA, MAX_ITEMS, may_be_empty=False), "The host's antennas, in place of the module's."
        ),
        "antenna": TRANSMITTER.keys["antenna"],
        **ANTENNA_FIGURES,
        "loss": _LOSS,
        "separation": TRANSMITTER.keys["separation"],
    }
)
_FILED = Record(
    {
        "figure": Key(choice(get_args(FiledFigure)), "Which figure the report prints.", required=True),
        "value": Key(Scalar(units.parse_printed, "10.60 W", ("number",)), "The figure as printed.", required=True),
        "transmitter": Key(NAME, "Its transmitter, if the device has several."),
        "antenna": Key(NAME, "Its antenna, if the transmitter has several."),
        "rules": Key(_RULE_SET, "Its rule set. Default: the device's first."),
        "tier": Key(_TIER, "Its tier. Default: the device's."),
        "at": Key(_LENGTH._replace(example="20 cm"), "The distance at which the report states it."),
        "either_duty": Key(_FLAG, "Whether a power may be printed before or after the duty cycle."),
        "note": Key(PROSE, "A remark to show beside it."),
    }
)
DEVICE = Record(
    {
        "format": Key(Scalar(parse_format, str(FORMAT), ("integer",)), "Version of the file format.", required=True),
        "name": Key(NAME, "Name of the product.", required=True),
        "use": Key(choice(get_args(Use)), "How the device is used.", required=True),
        "transmitters": Key(
            Items(
                Either(TRANSMITTER, "module", MODULE),
                MAX_TRANSMITTERS,
                may_be_empty=False,
                short=Scalar(_unread_table, "transmitters.csv"),
            ),
            "A list of transmitters, or the path of a table: CSV, XLSX, XLS or ODS.",
            required=True,
        ),
        "rules": Key(
            Items(_RULE_SET, MAX_ITEMS, may_be_empty=False, short=_RULE_SET),
            "Rule sets to assess under. Default: fcc-2021 and ised-6.",
        ),
        "tier": Key(_TIER, "Whom the separation protects. Default public."),
        "body": Key(choice(get_args(Body)), "Where a portable device is worn. Default trunk."),
        "separation": Key(_DISTANCE, "The distance that the manual promises. Required if portable, otherwise derived."),
        "reflection": Key(choice(get_args(Reflection)), "Allowance for reflected fields. Default none."),
        "practice": Key(
            Items(_PRACTICE, MAX_ITEMS, short=_PRACTICE), "Accepted readings that the rule's text does not give."
        ),
        "modular": Key(_FLAG, "Whether the product is a module, whose manual speaks to the maker of a host."),
        "antenna_spacing": Key(_DISTANCE, "Least distance between the device's antennas."),
        "simultaneous": Key(
            Items(
                Items(NAME, MAX_TRANSMITTERS, may_be_empty=False, remedy=_GROUPING), MAX_TRANSMITTERS, remedy=_GROUPING
            ),
            "Groups of radios that can transmit within one averaging period. Default: all.",
        ),
        **PARTICULARS,
        "filed": Key(Items(_FILED, MAX_TRANSMITTERS), "Figures of an existing report, to compare with the assessment."),
        "draft": Key(_FLAG, "Keeps the device out of published sites."),
    }
)
