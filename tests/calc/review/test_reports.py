"""Random reports, worked here as a spreadsheet would work them, with and without a slip."""

import math
import random

import pytest

from rfexposure.review import cross_check
from support.devices import assessed

FREQUENCIES_MHZ = (433, 699, 777, 824, 902, 1710, 1850, 2412, 5180)
# Each slip, by words of its cause, as the factor that it puts on the density.
SLIPS = {
    "ERP was used for EIRP": lambda row: 10**-0.215,
    "gain was left out": lambda row: 10 ** (-row["gain"] / 10),
    "tolerance was left out": lambda row: 10 ** (-row["tolerance"] / 10),
    "duty cycle was left out": lambda row: 100 / row["duty"],
    "loss was taken twice": lambda row: 10 ** (-row["loss"] / 10),
    "loss was left out": lambda row: 10 ** (row["loss"] / 10),
    "plain factor": lambda row: row["gain"] / 10 ** (row["gain"] / 10),
    "as milliwatts": lambda row: (row["power"] + row["tolerance"]) / 10 ** ((row["power"] + row["tolerance"]) / 10),
    "factor of ten": lambda row: 0.1,
    "4 of 4π": lambda row: 4,
    "π of 4π": lambda row: math.pi,
    "not squared": lambda row: 20,
}


def random_row(rng):
    """The true power and gain have more digits than the report prints."""
    return {
        "frequency": rng.choice(FREQUENCIES_MHZ),
        "power": rng.uniform(10, 28),
        "gain": rng.uniform(0.5, 8),
        "tolerance": rng.choice((0.5, 1, 1.5, 2)),
        "loss": rng.choice((0.3, 0.7, 1.2)),
        "duty": rng.choice((12.5, 40, 75)),
    }


def transmitter(row):
    return {
        "frequency": f"{row['frequency']} MHz",
        "power": f"{row['power']:.2f} dBm",
        "tolerance": f"{row['tolerance']} dB",
        "gain": f"{row['gain']:.2f} dBi",
        "loss": f"{row['loss']} dB",
        "duty_cycle": f"{row['duty']} %",
    }


def worked(row, pi=math.pi, factor=1, carry=lambda number, places: number):
    """Return the EIRP, the density at 20 cm and the limit. `carry` may round a figure before it is used."""
    power_mw = carry(10 ** ((row["power"] + row["tolerance"]) / 10), 2)
    eirp_mw = power_mw * carry(10 ** (row["gain"] / 10), 2) * 10 ** (-row["loss"] / 10) * row["duty"] / 100
    return eirp_mw, eirp_mw * factor / (4 * pi * 20**2), carry(min(row["frequency"] / 1500, 1), 3)


def figures(name, density, limit, places):
    distance_cm = 20 * math.sqrt(density / limit)
    printed = {
        "density": f"{density:.{places}f} mW/cm2",
        "limit": f"{limit:.3f} mW/cm2",
        "ratio": f"{100 * density / limit:.{places - 2}f} %",
        "field": f"{math.sqrt(3770 * density):.2f} V/m",
        "distance": f"{distance_cm:.2f} cm",
    }
    return [{"figure": figure, "transmitter": name, "value": value} for figure, value in printed.items()]


def audit(rows, filed):
    return cross_check(assessed(*map(transmitter, rows), rules=["fcc-2021"], separation="20 cm", filed=filed))


@pytest.mark.parametrize("seed", range(60))
def test_a_correct_report_raises_no_alarm(seed):
    rng = random.Random(seed)
    rows = [random_row(rng) for _ in range(rng.randint(1, 3))]
    pi, places, rounds = rng.choice((math.pi, 3.14, 3.1416)), rng.choice((3, 4, 5)), rng.random() < 0.5
    filed, total = [], 0
    for number, row in enumerate(rows):
        eirp_mw, density, limit = worked(row, pi, carry=round) if rounds else worked(row, pi)
        density = round(density, places) or density if rounds else density
        filed += [{"figure": "eirp", "transmitter": f"T{number}", "value": f"{eirp_mw:.2f} mW"}]
        filed += figures(f"T{number}", density, limit, places)
        total += round(density / limit, places) if rounds else density / limit
    filed.append({"figure": "total", "value": f"{total:.{places}f}"})
    assert [each for each in audit(rows, filed) if each.unsafe or not each.agrees] == []


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("slip", SLIPS)
def test_a_planted_slip_is_named_and_no_other(slip, seed):
    rng = random.Random(f"{slip} {seed}")
    while True:  # Two slips of nearly the same size could not be told apart by anyone.
        row = random_row(rng)
        factors = [SLIPS[slip](row) / other(row) for other in SLIPS.values()]
        if sum(0.98 < factor < 1.02 for factor in factors) == 1:
            break
    sound = random_row(rng)
    _, density, limit = worked(row, factor=SLIPS[slip](row))
    _, other_density, other_limit = worked(sound)
    filed = [*figures("T0", density, limit, 6), *figures("T1", other_density, other_limit, 6)]
    filed.append({"figure": "total", "value": f"{density / limit + other_density / other_limit:.6f}"})
    for each in audit([row, sound], filed):
        slipped = each.filed.transmitter != "T1" and each.filed.figure != "limit"
        assert each.agrees != slipped, each
        assert [words for words in SLIPS if words in each.cause] == [slip] * slipped, each
        assert each.unsafe == (slipped and SLIPS[slip](row) < 1), each
