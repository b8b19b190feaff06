"""Run nec2c on a design, and read its pattern and near fields."""

import math
import re
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from tools.solver.designs import Design
from tools.solver.geometry import Point

_ROW = re.compile(r"^ *-?\d+\.\d+ +-?\d+\.\d+ +-?\d.*$", re.MULTILINE)
_AZIMUTH_STEP_DEG = 5


class Pattern(NamedTuple):
    """The far field, and the power that the sources deliver.

    NEC finds the power from the sources' currents, which is its least exact result. So both power and gain are taken
    from the power in the pattern. `balance` is that over what the sources' currents gave: 1 in a sound model.
    """

    input_w: float
    gain_dbi: float
    beamwidth_deg: float
    balance: float


class Field(NamedTuple):
    """The rms fields at a point."""

    electric_v_m: float
    magnetic_a_m: float


def pattern_of(design: Design) -> Pattern:
    """Find the peak gain, and the azimuth beamwidth in the cone through the peak."""
    step_deg = 0.5 if design.mirrors == "round" else 1 if design.beam else 5
    elevations = round((90 if design.grounded else 180) / step_deg) + 1
    azimuths = 2 if design.mirrors == "round" else 180 // _AZIMUTH_STEP_DEG + 1
    text = _run(design, [f"RP 0 {elevations} {azimuths} 1001 0 0 {step_deg} {180 / (azimuths - 1)}"])
    rows = [row.split() for row in _ROW.findall(text.partition("RADIATION PATTERNS")[2])]
    gains_dbi = {(float(row[0]), float(row[1])): float(row[4]) for row in rows}
    (peak_theta, _), peak_dbi = max(gains_dbi.items(), key=lambda item: item[1])
    average = _figure(text, "AVERAGE POWER GAIN:") / (2 if design.grounded else 1)
    input_w = _figure(text, "INPUT POWER *=")
    balance = average * input_w / _figure(text, "RADIATED POWER *=")
    cut = [gain_dbi - peak_dbi for (theta, _), gain_dbi in gains_dbi.items() if theta == peak_theta]
    return Pattern(input_w * balance, peak_dbi - 10 * math.log10(balance), _beamwidth_deg(cut), balance)


def fields_at(design: Design, points: Sequence[Point], input_w: float) -> list[Field]:
    """Return the fields for 1 W. NEC prints the peak amplitude of each component."""
    cards = [f"{card} 0 1 1 1 {x:.6g} {y:.6g} {z:.6g} 0 0 0" for x, y, z in points for card in ("NE", "NH")]
    rows = _ROW.findall(_run(design, cards).partition("NEAR ELECTRIC FIELDS")[2])
    rms = [math.hypot(*map(float, row.split()[-6::2])) / math.sqrt(2 * input_w) for row in rows]
    if len(rms) != len(cards):
        raise RuntimeError(f"nec2c printed {len(rms)} fields where {len(cards)} were asked for.")
    return [Field(*pair) for pair in zip(rms[::2], rms[1::2], strict=True)]


def _beamwidth_deg(cut_db: Sequence[float]) -> float:
    """Interpolate where a cut that starts on the beam's axis falls by 3 dB."""
    index = next((index for index, level_db in enumerate(cut_db) if level_db < -3), None)
    if not index:
        return 360.0
    return 2 * _AZIMUTH_STEP_DEG * (index - (cut_db[index] + 3) / (cut_db[index] - cut_db[index - 1]))


def _figure(text: str, label: str) -> float:
    found = re.search(rf"{label} *(\S+)", text)
    if found is None:
        raise RuntimeError(f"nec2c did not print {label!r}. Its output ends:\n{text[-500:]}")
    return float(found[1])


def _deck(design: Design) -> Iterator[str]:
    yield "CE"
    for tag, wire in enumerate(design.wires, 1):
        yield f"GW {tag} {wire.segments} " + " ".join(f"{each:.7g}" for each in (*wire.start, *wire.end, wire.radius))
    yield from ("GE 1", "GN 1") if design.grounded else ("GE 0",)
    yield f"FR 0 1 0 0 {design.frequency_mhz} 0"
    for feed in design.feeds:
        if feed.loss_ohm:
            yield f"LD 4 {feed.wire + 1} {feed.segment + 1} {feed.segment + 1} {feed.loss_ohm} 0"
    for feed in design.feeds:
        yield f"EX 0 {feed.wire + 1} {feed.segment + 1} 0 {feed.volts.real:.6f} {feed.volts.imag:.6f}"


def _run(design: Design, cards: Sequence[str]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "in").write_text("\n".join((*_deck(design), *cards, "EN\n")), encoding="ascii")
        subprocess.run(["nec2c", "-i", "in", "-o", "out"], cwd=folder, check=True)
        return Path(folder, "out").read_text(encoding="ascii")
