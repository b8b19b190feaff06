"""The part of the verification page that holds the field models against NEC-2."""

from collections.abc import Iterator, Sequence

from rfdossier.document import Block, Folded, Heading, Note, Paragraph, Table
from rfdossier.verification.solver import TOLERANCE_DB, Comparison, Gap, compare, simulated_antennas
from rfexposure.physics import SMALL_BELOW_MHZ, STATED_SMALL_BELOW_MHZ
from rfexposure.working import figure

_MODELS = {"small-antenna": "Small-antenna bound", "cylinder": "Cylinder", "far-field": "Far field"}
_GAPS: dict[Gap, tuple[str, str]] = {
    "size-unstated": (
        f"From {SMALL_BELOW_MHZ} MHz up, within a wavelength of an antenna that is known only by its gain",
        "State its length. The bound then applies if it is short.",
    ),
    "full-size": (
        "Within a wavelength of an antenna that is itself about half a wave long, above all at its ends or where "
        "it bends",
        f"Below {SMALL_BELOW_MHZ} MHz, leave out the length of a bent wire, and the bound applies.",
    ),
    "above-range": (
        f"From {STATED_SMALL_BELOW_MHZ} MHz up, within a wavelength of a short antenna",
        "Keep the ratio to the limit under 80\N{NO-BREAK SPACE}%.",
    ),
}


def solver_section() -> Iterator[Block]:
    """Compose the section, assessing every simulated antenna afresh with the installed code."""
    pairs = [(compare(antenna, True), compare(antenna, False)) for antenna in simulated_antennas()]
    comparisons = [each for pair in pairs for each in pair]
    shortfalls = [shortfall for each in comparisons for shortfall in each.shortfalls()]
    yield Heading(2, "Field models against a solver")
    if unexplained := sum(gap is None for gap, _ in shortfalls):
        yield Note(f"At {unexplained} of the distances searched, a model is below the solver's field.", "fail")
    else:
        yield Note(
            f"For {len(pairs)} antennas simulated with NEC-2, no model is more than {TOLERANCE_DB} dB below the "
            "solver's field, except for the far-field formula in the cases listed below.",
            "pass",
        )
    yield Paragraph(
        "Around each antenna, the solver finds the strongest electric and magnetic field at a point in any direction, "
        "from 20 cm out to the far field. Distances are from the antenna's nearest part, and the limit is the FCC's "
        "for the public. Each antenna is then assessed twice: with its size, and by its gain alone. The antennas are "
        "wires in free space or on a perfect ground, with no person beside them. Dishes and coils were not simulated."
    )
    yield _by_model(comparisons)
    yield Heading(3, "Where the far-field formula falls short")
    yield Paragraph(
        "Filings use the far-field formula in these cases, so it is kept. The shortfall is the worst found at any one "
        "point, often 20 cm from a wire. Each antenna's table shows what it means for the distance."
    )
    yield Table(
        ("Case", "Field above the formula", "What to do"),
        [
            (case, f"{-min(margins_db):.1f} dB", remedy)
            for name, (case, remedy) in _GAPS.items()
            if (margins_db := [margin_db for gap, margin_db in shortfalls if gap == name])
        ],
        numeric=frozenset({1}),
    )
    yield Heading(3, "Each antenna's distance")
    for kind in dict.fromkeys(antenna.kind for antenna in simulated_antennas()):
        yield Folded(kind, [_distances([pair for pair in pairs if pair[0].antenna.kind == kind])])


def _by_model(comparisons: Sequence[Comparison]) -> Table:
    rows = []
    for method, title in _MODELS.items():
        factors = sorted(
            _factor(each)
            for each in comparisons
            if each.method == method and not each.antenna.gap_at(each.antenna.over_limit_cm, each.size_is_stated)
        )
        if factors:
            picked = (factors[0], factors[len(factors) // 2], factors[-1])
            rows.append((title, str(len(factors)), *(_longer(factor) for factor in picked)))
    header = ("Model", "Cases", "Least", "Median", "Most")
    caption = "How much longer our distance is than the solver's, apart from the shortfalls below"
    note = "The bound is longest for a large antenna, such as a quarter-wave mast or a dipole whose size is not stated."
    return Table(header, rows, numeric=frozenset({1, 2, 3, 4}), caption=caption, notes=[note])


def _distances(pairs: Sequence[tuple[Comparison, Comparison]]) -> Table:
    rows = [
        (
            f"{antenna.shape}, {_metres(antenna.length_cm)}, {antenna.gain_dbi:.1f} dBi; {figure(antenna.power_w)} W "
            f"at {figure(antenna.frequency_mhz)} MHz",
            _metres(antenna.over_limit_cm),
            *(
                f"{_metres(each.distance_cm)} ({_longer(_factor(each))}), {_MODELS[each.method].lower()}"
                for each in pair
            ),
        )
        for pair in pairs
        for antenna in [pair[0].antenna]
    ]
    return Table(("Antenna", "Solver", "Ours, with its size", "Ours, by gain alone"), rows, numeric=frozenset({1}))


def _factor(comparison: Comparison) -> float:
    return comparison.distance_cm / comparison.antenna.over_limit_cm


def _longer(factor: float) -> str:
    return f"{round((factor - 1) * 100):+d}\N{NO-BREAK SPACE}%".replace("-", "−")


def _metres(distance_cm: float) -> str:
    return f"{distance_cm / 100:.2f}\N{NO-BREAK SPACE}m"
