"""Devices made in a line, and random ones for property tests."""

from hypothesis import strategies as st

from rfexposure import assess, parse_device
from rfexposure.rules import RULE_SETS

_BREAKPOINTS_MHZ = (0.1, 0.3, 1.34, 10, 30, 48, 100, 300, 835, 1500, 2450, 5800, 6000, 7000, 30_000, 100_000)
_COIL = {"turns": 10, "current": "0.1 A", "size": "4 cm", "shape": "circular"}
_ODD_SOURCES = (
    {"frequency": "127 kHz", "eirp": "0.01 mW", "coil": _COIL},
    {"frequency": "24 GHz", "eirp": "1 mW", "coil": _COIL},
    {"frequency": "13.56 MHz", "field_strength": "60 dBuV/m", "measured_at": "3 m"},
    {"frequency": "20 kHz", "eirp": "0.5 mW"},
    {"frequency": "400 GHz", "eirp": "0.5 mW"},
    {"frequency": "5925-7125 MHz", "power": "0.4 mW", "gain": "0 dBi"},
    {"frequency": "900 MHz", "evaluated": "0.85 W/kg"},
    {"frequency": "28 GHz", "evaluated": "0.3 mW/cm2"},
    {"evaluated": "100 %"},
    {"frequency": "900 MHz", "evaluated": "0.05 W/kg", "evaluated_as": "whole-body"},
    {"frequency": "200-400 kHz", "eirp": "0.001 mW", "modulation_depth": "95 %"},
    {"band": "LTE B4", "power": "25 dBm", "gain": "7 dBi"},
    {"band": "LTE B2 downlink", "power": "20 W", "gain": "17 dBi", "length": "1.3 m", "beamwidth": "65 deg"},
    {"frequency": "127 kHz", "measured": [{"at": "15 cm", "electric": "3 V/m", "magnetic": "0.3 A/m"}]},
    {"frequency": "450 MHz", "measured": [{"at": "30 cm", "electric": "60 V/m"}, {"at": "1 m", "electric": "9 V/m"}]},
)


def assessed(*transmitters, **keys):
    """Assess a device of these transmitters, which are named for it where they have no name."""
    named = [{"name": f"T{number}", **transmitter} for number, transmitter in enumerate(transmitters)]
    return assess(parse_device({"format": 1, "name": "Test", "use": "mobile", "transmitters": named, **keys}, "test"))


def _logarithmic(low, high):
    return st.integers(low * 100, high * 100).map(lambda hundredths: float(f"{10 ** (hundredths / 100):.4g}"))


@st.composite
def transmitters(draw, portable):
    """One transmitter's keys. Its `power` is in mW, and its first antenna's `gain` in dBi."""
    low_mhz = draw(st.sampled_from(_BREAKPOINTS_MHZ) | _logarithmic(-1, 5) | _logarithmic(2, 4))
    antenna = {"name": "A", "gain": f"{draw(st.integers(-6, 12 if portable else 35))} dBi"}
    shapes = [{}, {}, {"area": "3 cm2", "length": "1 cm"}]
    if not portable:
        shapes += ({"rotating_beamwidth": "4 deg"}, {"diameter": "60 cm", "efficiency": "60 %"})
    keys = {
        "radio": draw(st.sampled_from("ABC")),
        "frequency": f"{low_mhz}-{low_mhz * draw(st.sampled_from((1, 1.0625, 1.5))):.4f} MHz",
        "power": f"{draw(_logarithmic(-1, 2) if portable else _logarithmic(0, 6)):f} mW",
        "antennas": [antenna | draw(st.sampled_from(shapes))],
    }
    options = {
        "tolerance": st.sampled_from(("1 dB", "10 %")),
        "loss": st.just("2 dB"),
        "chains": st.sampled_from((2, [{}, {}, {}])),
        "duty_cycle": st.sampled_from(("0.05 %", "30 %")),
        "on_air": st.sampled_from(("50 %", {"transmit": "2 min", "receive": "7 min"})),
        "separation": st.sampled_from(("6 cm", "25 cm") if portable else ("3 m",)),
    }
    return keys | draw(st.fixed_dictionaries({}, optional=options))


@st.composite
def devices(draw, uses=("fixed", "mobile", "portable")):
    """The transmitters and other keys of a device, for `assessed`."""
    use = draw(st.sampled_from(uses))
    portable = use == "portable"
    keys = {
        "use": use,
        "rules": [draw(st.sampled_from(list(RULE_SETS)))],
        "tier": draw(st.sampled_from(("public", "occupational"))),
    }
    if portable:
        keys |= {"separation": f"{draw(st.integers(0, 60))} mm", "body": draw(st.sampled_from(("trunk", "limb")))}
    else:
        keys |= {
            "separation": f"{draw(st.integers(20, 300))} cm",
            "reflection": draw(st.sampled_from(("none", "ground"))),
        }
    radios = draw(st.lists(transmitters(portable), min_size=1, max_size=4))
    if draw(st.integers(0, 4)) == 0:
        radios.append({"frequency": "2450 MHz", "evaluated": f"{draw(st.integers(1, 110))} %"})
    return radios, keys


@st.composite
def odd_devices(draw):
    """As `devices`, under several rule sets, with sources that most routes cannot judge."""
    radios, keys = draw(devices())
    radios += draw(st.lists(st.sampled_from(_ODD_SOURCES), max_size=2))
    keys["rules"] = draw(st.lists(st.sampled_from(list(RULE_SETS)), min_size=1, max_size=3, unique=True))
    if keys["use"] == "portable":
        keys["body"] = draw(st.sampled_from(("trunk", "limb", "implant")))
    elif draw(st.booleans()):
        del keys["separation"]
    return radios, keys
