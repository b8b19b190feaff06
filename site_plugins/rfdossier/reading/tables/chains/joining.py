"""One transmitter from its chains, held against the total power and the directional gain that a table prints."""

import re

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.chains import signs
from rfdossier.reading.tables.figures.levels import SAME_GAIN_DB, SAME_TOTAL_DB, SLACK_DB, dbm_text
from rfdossier.reading.tables.figures.power import stated_mw, top_mw
from rfdossier.reading.tables.figures.radiated import hold_against_radiated
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, RADIATED_KEYS, RESULT_KEYS
from rfdossier.reading.tables.remarks import CHAINS, DISAGREEMENT, Remarks
from rfdossier.reading.tables.rows.modes import ALL_CHAINS, Mode
from rfdossier.reading.tables.rows.notes import chain_count
from rfexposure.parse import POWER_KINDS
from rfexposure.units import from_db, parse_gain_dbi, quoted, to_db

_CREDITS = (
    *("duty_cycle", "loss", "on_air", "pulse", "separation", "correlated", "streams"),
    *("average_gain", "rotating_beamwidth", "beamwidth"),
)


def joined(chains: list[Mode], total: Mode | None, shared: list[Entry], remarks: Remarks) -> Mode:
    """The transmitter keeps a credit only if all chains have it. `shared` are the entries that describe them all."""
    first, chains = chains[0], _with_unlisted(chains, remarks)
    whole = first.copy([*shared, *first.find("tolerance")])
    whole.results, whole.rows = [entry for entry in shared if entry.key in RESULT_KEYS], chains
    unequal = {key.partition(".")[0] for key in first.texts if len({row.texts.get(key) for row in chains}) > 1}
    dropped = {*POWER_KINDS, "measured_at", "gain", "antenna", "chains", *unequal.intersection(_CREDITS)}
    shortfall = _shortfall(chains, total, remarks) if total else 1.0
    as_typed = shortfall == 1 and len({row.texts.get("tolerance") for row in chains}) == 1
    if not as_typed or not all("power" in row.texts for row in chains):
        as_typed, dropped = False, dropped | {"tolerance"}
    if not all("power" in row.texts for row in chains):
        dropped.add("loss")
    whole.texts = {key: text for key, text in first.texts.items() if key.partition(".")[0] not in dropped}
    whole.chains = [
        {"name": name, **_chain(row, as_typed, shortfall)} for name, row in zip(_names(chains), chains, strict=True)
    ]
    antennas = dict.fromkeys(signs.without_port(row.texts.get("antenna", "")) for row in chains)
    if antenna := " + ".join(name for name in antennas if len(name) > 2):
        whole.put("antenna", antenna)
    stated = [row.directional for row in (*chains, total) if row and row.directional]
    if total and total.port == ALL_CHAINS:
        stated += [entry for entry in total.find("gain") if entry.is_own and entry.text == total.texts["gain"]]
    directional = max(stated, key=lambda entry: parse_gain_dbi(entry.text), default=None)
    _hold_against_directional(whole, directional, all(map(_has_own_gain, chains)), remarks)
    hold_against_radiated(whole, remarks)
    return whole


def _with_unlisted(chains: list[Mode], remarks: Remarks) -> list[Mode]:
    """A row may count more chains than the table gives figures for. Each of the others is taken as the strongest."""
    counts = (chain_count(text) or text for row in chains if (text := row.texts.get("chains")))
    count = max((int(text) for text in counts if re.fullmatch("[0-9]{1,2}", text)), default=0)
    if count <= len(chains):
        return chains
    strongest = max(chains, key=lambda row: powers.eirp_mw if (powers := row.powers()) else 0)
    message = (
        f"{quoted(strongest.texts['name'])} has {count} chains, and figures for {len(chains)}. The others were taken "
        "to be like the strongest."
    )
    remarks.add(CHAINS, strongest.place(), message, "Give every chain's figures, or correct the count.", "unlisted")
    return chains + [strongest] * (count - len(chains))


def _chain(row: Mode, as_typed: bool, shortfall: float) -> dict[str, str]:
    """A chain's conducted power and its gain. One that is known by what it radiates is worked back."""
    if "power" in row.texts:
        power = row.texts["power"] if as_typed else dbm_text(top_mw(row) * shortfall)
        return {"power": power} | ({"gain": row.texts["gain"]} if "gain" in row.texts else {})
    gain = row.texts.get("gain", "0 dBi")
    return {"power": dbm_text(top_mw(row) * shortfall / from_db(parse_gain_dbi(gain))), "gain": gain}


def _shortfall(chains: list[Mode], total: Mode, remarks: Remarks) -> float:
    """The factor that raises the chains to their printed total. A measured total should be their plain sum."""
    if total.taken is None or not all("power" in row.texts for row in (total, *chains)):
        return 1.0
    sums = [sum(map(measure, chains)) for measure in (top_mw, stated_mw)]
    is_maximum = total.taken.key == "tune_up" or "target" in total.taken.column.traits
    is_alike = not is_maximum and all(row.taken and row.taken.key == total.taken.key for row in chains)
    if is_alike and all(abs(to_db(stated_mw(total) / each)) > SAME_TOTAL_DB for each in sums):
        message = f"The total, {total.taken.text}, is not the sum of the chains. The greater was taken."
        remarks.add(DISAGREEMENT, total.place(total.taken), message, "Correct the figure that is wrong.", "total")
    factor = top_mw(total) / sums[0]
    return factor if factor > from_db(SLACK_DB) else 1.0


def _names(chains: list[Mode]) -> list[str]:
    names = [row.port or row.texts.get("antenna", "") for row in chains]
    are_telling = all(names) and len({name.casefold() for name in names}) == len(names)
    return names if are_telling else [f"Chain {number}" for number in range(1, len(chains) + 1)]


def _has_own_gain(mode: Mode) -> bool:
    return not all(entry.column.is_directional for entry in mode.find("gain"))


def alone(mode: Mode, remarks: Remarks) -> Mode:
    """Finish a row that is a transmitter by itself. It may still give a count of chains."""
    if mode.taken:
        _settle_count(mode, mode.taken, remarks)
    if mode.taken and "chains" not in mode.texts:
        _remark_on_count(mode, mode.taken, remarks)
    if mode.texts.get("chains") in (None, "1") or mode.taken is None or "evaluated" in mode.texts:
        for key in ("chains", "correlated", "streams"):
            mode.texts.pop(key, None)
    _hold_against_directional(mode, mode.directional, _has_own_gain(mode), remarks)
    hold_against_radiated(mode, remarks)
    return mode


def _remark_on_count(mode: Mode, taken: Entry, remarks: Remarks) -> None:
    """One row that speaks of several chains may give one antenna's gain, or even one chain's power."""
    is_settled = (
        mode.directional or mode.port not in ("", ALL_CHAINS) or mode.find(*RADIATED_KEYS) or "evaluated" in mode.texts
    )
    has_several = mode.port or signs.says_together(mode) or signs.counts_antennas(mode)
    if taken.key in CONDUCTED_KEYS and not is_settled and has_several:
        message = f"{quoted(mode.texts['name'])} was read with the power and the gain of all its chains together."
        remedy = "If the gain is one antenna's, give their count in a Chains column. If not, title it Directional gain."
        remarks.add(CHAINS, mode.place(), message, remedy, "one row")


def _settle_count(mode: Mode, taken: Entry, remarks: Remarks) -> None:
    """Beside a count, a power is that of one chain unless its title says that it is the total, or it is radiated."""
    traits, noted = taken.column.traits, [setting.text for setting in mode.settings if setting.key == "each"]
    is_total = "each" not in traits and bool(
        traits & {"total", "mimo"} or mode.port == ALL_CHAINS or taken.key not in CONDUCTED_KEYS
    )
    if "chains" in mode.texts:
        count = mode.texts["chains"]
        mode.texts["chains"] = chain_count(count) or re.sub(r"(?i)^(?:1 ?(?:x ?[1-8]|tx|t.r)|siso)$", "1", count)
    elif ("each" in traits or noted) and not (is_total or mode.port or signs.says_apart(mode)):
        count = chain_count(signs.words_of(mode)) or max(
            (each.text for each in mode.settings if each.key in ("each", "together")), default=""
        )
        if count:
            mode.put("chains", count)
            message = (
                f"The power of {quoted(mode.texts['name'])} is that of one chain, and it was taken to have {count}."
            )
            remarks.add(CHAINS, mode.place(taken), message, "Give each row's count in a Chains column.", "count")
        elif "each" in traits and not signs.usually_has_one_chain(mode):
            message = "The power is that of one chain, but their count is not given."
            raise mode.place(taken).error(message, "Give it in a Chains column.")
        elif noted:
            message = "A note says that the power is that of one chain, but the count of chains is not given."
            remarks.add(CHAINS, mode.place(taken), message, "Give it in a Chains column.")
    count = mode.texts.get("chains", "")
    if is_total and taken.key not in CONDUCTED_KEYS:
        mode.texts.pop("chains", None)
    elif is_total and re.fullmatch("[1-9][0-9]{0,3}", count) and count != "1":
        mode.put("power", dbm_text(stated_mw(mode) / int(count)))


def _hold_against_directional(mode: Mode, directional: Entry | None, has_own: bool, remarks: Remarks) -> None:
    """A printed directional gain multiplies the total power, unless the antennas' own gains give more."""
    if directional is None:
        return
    if not has_own:
        mode.chains = [chain | {"gain": directional.text} for chain in mode.chains]
    powers = mode.powers()
    if powers is None:
        return
    excess_db = parse_gain_dbi(directional.text) - powers.directional_gain_dbi
    if excess_db > SAME_GAIN_DB or not has_own:
        mode.as_one_chain(powers, directional.text)
    elif excess_db < -SAME_GAIN_DB:
        message = (
            f"The directional gain, {directional.text}, is below the {powers.directional_gain_dbi:.2f} dBi that the "
            "antennas' own gains give, which was taken."
        )
        remedy = "If the chains are uncorrelated, write no in a Correlated column."
        remarks.add(DISAGREEMENT, mode.place(directional), message, remedy, "directional")
