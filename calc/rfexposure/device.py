"""The frozen device model: what a device file says, in fixed units, with no arithmetic."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from rfexposure.particulars import Particulars

Tier = Literal["public", "occupational"]
Use = Literal["fixed", "mobile", "portable"]
Body = Literal["trunk", "limb", "implant"]
Reflection = Literal["none", "ground", "full"]
Practice = Literal["five-mm-floor", "far-field-whip"]
EvaluatedAs = Literal["incident", "absorbed", "peak", "whole-body"]
PowerKind = Literal["power", "eirp", "erp", "field_strength"]
FiledFigure = Literal[
    "power",
    "antenna_power",
    "eirp",
    "erp",
    "gain",
    "density",
    "distance",
    "limit",
    "exclusion",
    "ratio",
    "total",
    "field",
    "max_gain",
]

TIERS: tuple[Tier, ...] = ("public", "occupational")
DEFAULT_RULES = ("fcc-2021", "ised-6")


class Band(NamedTuple):
    """A frequency range; a single frequency has equal edges."""

    low_mhz: float
    high_mhz: float

    def overlaps(self, other: "Band") -> bool:
        """Whether two bands share a frequency."""
        return self.low_mhz <= other.high_mhz and other.low_mhz <= self.high_mhz


class Power(NamedTuple):
    """The stated output, before tolerance. `kind` is the device-file key that gave it.

    `level` is in mW, except for `field_strength`, where it is in V/m at `measured_at_cm`.
    `typed` is the entry as the engineer wrote it, such as `23 dBm`.
    """

    kind: PowerKind
    level: float
    typed: str = ""
    measured_at_cm: float | None = None


class Tolerance(NamedTuple):
    """Tune-up tolerance. A percentage applies to milliwatts, never to a dBm figure."""

    amount: float = 0.0
    unit: Literal["dB", "%"] = "dB"


class Pulse(NamedTuple):
    """A pulse train, from which the duty cycle follows."""

    width_s: float
    rate_hz: float


class Cycle(NamedTuple):
    """A user's repeating pattern of transmitting and listening."""

    transmit_min: float
    receive_min: float


class Evaluated(NamedTuple):
    """A result from a laboratory report."""

    amount: float
    unit: Literal["W/kg", "mW/cm2", "%"]


class Coil(NamedTuple):
    """The transmit coil of an inductive system. `size_cm` is its outer diameter or side."""

    turns: float
    current_rms_a: float
    size_cm: float
    shape: Literal["circular", "square", "other"]


class Chain(NamedTuple):
    """One of several chains that radiate together, by how far it lies below the highest power and the highest gain."""

    name: str
    power_db: float = 0.0
    gain_db: float = 0.0


class Reading(NamedTuple):
    """The RMS fields measured at one place and distance while the transmitter is on."""

    place: str
    at_cm: float
    electric_v_m: float | None
    magnetic_a_m: float | None


class Cap(NamedTuple):
    """The most that the radio rules let a transmitter have of one kind of power."""

    kind: Literal["eirp", "erp", "power"]
    limit_mw: float


class Antenna(NamedTuple):
    """One antenna that a transmitter may use. `gain_dbi` is the peak gain, if stated."""

    name: str
    gain_dbi: float | None = None
    average_gain_dbi: float | None = None
    rotating_beamwidth_deg: float | None = None
    diameter_cm: float | None = None
    efficiency: float | None = None
    length_cm: float | None = None
    area_cm2: float | None = None
    beamwidth_deg: float | None = None
    feed_diameter_cm: float | None = None
    height_cm: float | None = None
    elevation_deg: float | None = None
    source: str = ""

    @property
    def rotates(self) -> bool:
        """Whether the antenna claims credit for sweeping its beam."""
        return self.average_gain_dbi is not None or self.rotating_beamwidth_deg is not None


class Transmitter(NamedTuple):
    """One mode of one radio.

    `antennas` is never empty: an unnamed single antenna is called `Antenna`. `power` is absent only with `evaluated` or
    `measured`, and `band` only with an `evaluated` in W/kg or percent. `duty_cycle` and a plain `on_air` are fractions
    of one; `duty_cycle` stays 1 when `pulse` is given. `source` says where the inputs come from.

    With `chains`, `power` and each antenna's gain are the highest of any one chain. `band_name` is the usual name of a
    named band, and `module` that of the module to which the transmitter belongs. `void_result` says why the
    module's laboratory result does not hold in this host.
    """

    name: str
    radio: str
    band: Band | None
    power: Power | None
    antennas: tuple[Antenna, ...]
    tolerance: Tolerance = Tolerance()
    duty_cycle: float = 1.0
    pulse: Pulse | None = None
    loss_db: float = 0.0
    on_air: float | Cycle | None = None
    separation_cm: float | None = None
    evaluated: Evaluated | None = None
    evaluated_as: EvaluatedAs | None = None
    coil: Coil | None = None
    modulation: str = ""
    modulation_depth: float | None = None
    chains: tuple[Chain, ...] = ()
    correlated: bool = True
    streams: int | None = None
    band_name: str = ""
    cap: Cap | None = None
    measured: tuple[Reading, ...] = ()
    module: str = ""
    void_result: str = ""
    source: str = ""


class Filed(NamedTuple):
    """A figure printed in an existing report, to be compared with ours.

    `number` and `unit` are as printed, not converted: the unit is one of `mW`, `W`, `dBm`, `dBi`, `dBd`, `mW/cm2`,
    `W/m2`, `V/m`, `mm`, `cm`, `m`, `in`, `ft`, `%`, or empty for a pure number. `decimals` is the printed precision.
    The names are filled in wherever the file leaves only one choice; `total`, and the `distance` of the whole device,
    have none.
    """

    figure: FiledFigure
    number: float
    decimals: int
    unit: str
    rules: str
    tier: Tier
    transmitter: str = ""
    antenna: str = ""
    at_cm: float | None = None
    note: str = ""
    either_duty: bool = False


class Module(NamedTuple):
    """A module in a host: its own device, and the host's names for its transmitters, in the module's order."""

    name: str
    device: "Device"
    transmitters: tuple[str, ...]


@dataclass(frozen=True)
class Device(Particulars):
    """One product. Every radio appears in at least one group of `simultaneous`, if only by itself.

    `remarks` say how a doubtful input was read, each as the code and the message of a finding.
    """

    id: str
    name: str
    use: Use
    transmitters: tuple[Transmitter, ...]
    simultaneous: tuple[tuple[str, ...], ...]
    rules: tuple[str, ...] = DEFAULT_RULES
    tier: Tier = "public"
    body: Body = "trunk"
    separation_cm: float | None = None
    reflection: Reflection = "none"
    antenna_spacing_cm: float | None = None
    practice: tuple[Practice, ...] = ()
    modular: bool = False
    modules: tuple[Module, ...] = ()
    filed: tuple[Filed, ...] = ()
    draft: bool = False
    remarks: tuple[tuple[str, str], ...] = ()

    @property
    def states_gains(self) -> bool:
        """Whether its manual or its exhibit prints the allowed gains."""
        return self.modular or "gains" in self.exhibit.annexes

    def credits_on_air(self, tier: Tier) -> bool:
        """Whether time that the user keys may be averaged: for workers, and for everyone at a fixed source."""
        return tier == "occupational" or self.use == "fixed"
