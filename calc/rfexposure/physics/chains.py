"""Chains that radiate together: their total power and their directional gain, by KDB 662911."""

import math
from collections.abc import Mapping, Sequence

from rfexposure.device import Chain, Transmitter
from rfexposure.units import from_db, to_db
from rfexposure.working import Provision, Step, step

_CLAUSE = "KDB 662911 D01 v02r01"

CHAINS = Provision(
    "kdb-662911.chains",
    "Total power and directional gain of chains",
    _CLAUSE,
    "secondary",
    "FCC Knowledge Database, publication 662911",
    "The powers of N chains add. Their directional gain is G + 10 × log(N) if they are correlated, G if they are not, "
    "and G + 10 × log(N / N_SS) with at least N_SS spatial streams. Unequal chains add as fields if correlated, "
    "(Σ √(P × G))², and as powers if not.",
    "Read in a test report that restates it. The formula for unequal powers is worked from it.",
)


def total_power_step(name: str, stated_mw: float, chains: Sequence[Chain]) -> Step:
    """Work out the power of all chains. `stated_mw` is that of the strongest, and `name` its symbol."""
    label, total_mw = "Total of the chains", stated_mw * sum(from_db(chain.power_db) for chain in chains)
    if not any(chain.power_db for chain in chains):
        inputs = {"N": len(chains), f"{name}_0": stated_mw}
        return step(label, f"{name}_tot = {{N}} × {{{name}_0}}", total_mw, "mW", _CLAUSE, **inputs)
    inputs = {f"{name}_{number}": stated_mw * from_db(chain.power_db) for number, chain in enumerate(chains, 1)}
    return step(label, f"{name}_tot = {' + '.join(f'{{{key}}}' for key in inputs)}", total_mw, "mW", _CLAUSE, **inputs)


def directional_gain_step(transmitter: Transmitter, stated_mw: float, gain_dbi: float) -> Step:
    """Work out the gain that multiplies the total power. `gain_dbi` is that of the best antenna.

    >>> from rfexposure.device import Chain, Transmitter
    >>> pair = Transmitter("", "", None, None, (), chains=(Chain("A", gain_db=-0.1), Chain("B")))
    >>> directional_gain_step(pair, 1, 2.76).answer
    '5.7204 dBi'
    """
    chains, streams = transmitter.chains, transmitter.streams
    if not transmitter.correlated:
        streams = len(chains)
    inputs = {"G": gain_dbi, "N": len(chains), "N_SS": streams or 1}
    array_dbi = gain_dbi + to_db(len(chains) / (streams or 1))
    array = _gain_step("{G} + 10 × log({N} / {N_SS})", array_dbi, inputs)
    if not any(chain.power_db or chain.gain_db for chain in chains):
        return array
    unequal = _unequal(chains, stated_mw, gain_dbi, transmitter.correlated)
    # With several streams the array formula takes the best gain for every chain, which can exceed adding in phase.
    return min(array, unequal, key=lambda line: line.result) if transmitter.streams else unequal


def _unequal(chains: Sequence[Chain], stated_mw: float, gain_dbi: float, correlated: bool) -> Step:
    powers_mw = [stated_mw * from_db(chain.power_db) for chain in chains]
    gains_dbi = [gain_dbi + chain.gain_db for chain in chains]
    numbers = range(1, len(chains) + 1)
    inputs = {f"P_{n}": powers_mw[n - 1] for n in numbers} | {f"G_{n}": gains_dbi[n - 1] for n in numbers}
    radiated_mw = [power_mw * from_db(each_dbi) for power_mw, each_dbi in zip(powers_mw, gains_dbi, strict=True)]
    terms = [f"{{P_{n}}} × 10^({{G_{n}}} / 10)" for n in numbers]
    if correlated:
        text, eirp_mw = f"({' + '.join(f'√({term})' for term in terms)})²", sum(map(math.sqrt, radiated_mw)) ** 2
    else:
        text, eirp_mw = f"({' + '.join(terms)})", sum(radiated_mw)
    total_mw = sum(powers_mw)
    return _gain_step(f"10 × log({text} / {{P_tot}})", to_db(eirp_mw / total_mw), inputs | {"P_tot": total_mw})


def _gain_step(template: str, gain_dbi: float, inputs: Mapping[str, float]) -> Step:
    return step("Directional gain", f"G_dir = {template}", gain_dbi, "dBi", _CLAUSE, **inputs)
