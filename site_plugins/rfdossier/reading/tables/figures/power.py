"""A row's power, from however many columns give it. No doubt is ever settled towards less."""

import re

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.figures.levels import Level, disagree, level_of, parsed, without_restated
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, RADIATED_KEYS
from rfdossier.reading.tables.remarks import ASSUMPTION, DUTY, TOLERANCE, Remarks
from rfdossier.reading.tables.rows.modes import Mode
from rfexposure import units
from rfexposure.device import Antenna, Power, PowerKind, Tolerance, Transmitter
from rfexposure.parse import POWER_KINDS
from rfexposure.physics import powers_of
from rfexposure.units import DIPOLE_GAIN_DBI, MAX_LENGTH, dimensions, from_db, quoted, to_db

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_PLUS_OR_MINUS = re.compile(
    rf"(.*?)[\s(]*(?:±|\+\s?/\s?-|(?<=[^eE])\+|^\+(?=.*/))\s*({_NUMBER})\s*(?:db)?(?:\s*/\s*[-−]\s*{_NUMBER})??(?<![bB])"
    r"\s*(%|[a-zµ]*)\s*\)?\s*([a-zµ]*)",
    re.IGNORECASE,
)
_RANGE = re.compile(rf"([-−]?{_NUMBER})\s*([a-z]*)\s*(?:~|to|[-–])\s*([-−+]?{_NUMBER})\s*([a-z]+)", re.IGNORECASE)
_LIST = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?(?: ?/ ?-?[0-9]+(?:\.[0-9]+)?)+) (\w+)")
_STAGES = frozenset({"target", "measured", "peak", "average", "time", "total", "fed", "upper", "mid", "lower"})
# Tolerances are a few decibels. A lower figure than the power, in a column of dBm, can only be one.
_USUAL_TOLERANCE_DB, _LARGEST_TOLERANCE_DB = 3, 6
_SAME = 1 - 1e-9


def settle_power(mode: Mode, remarks: Remarks) -> None:
    """Set the row's tolerance, and the greatest of its conducted powers or, if it has none, of its radiated ones."""
    mode.entries = [part for entry in mode.entries for part in _taken_apart(mode, entry)]
    mode.entries = [_tolerance_or_power(mode, entry, remarks) for entry in mode.entries]
    _put_tolerance(mode)
    conducted = [level_of(entry, parsed(mode, entry, units.parse_power_mw)) for entry in mode.find(*CONDUCTED_KEYS)]
    if levels := conducted or radiated_levels(mode):
        take_greatest(mode, levels, remarks)
    if not conducted:
        mode.entries = [entry for entry in mode.entries if entry.key not in RADIATED_KEYS]


def _put_tolerance(mode: Mode) -> None:
    mode.texts.pop("tolerance", None)
    if tolerances := mode.find("tolerance"):
        widest = max(tolerances, key=lambda entry: _factor(parsed(mode, entry, units.parse_tolerance)))
        mode.put("tolerance", widest.text, widest)


def _taken_apart(mode: Mode, entry: Entry) -> list[Entry]:
    """`22±1 dBm` is a target and a tolerance, `20~22 dBm` a maximum, and a tune-up figure in dB a tolerance."""
    if entry.key not in ("tolerance", *CONDUCTED_KEYS, *RADIATED_KEYS) or len(entry.text) > MAX_LENGTH:
        return [entry]

    def part(key: str, text: str, *traits: str) -> Entry:
        own = (entry.column.traits - {"tune_up", "tolerance"} if traits else entry.column.traits) | set(traits)
        return entry._replace(column=entry.column._replace(key=key, traits=own), text=text)

    is_tuning = entry.key in ("tolerance", "tune_up")
    if (
        (found := _PLUS_OR_MINUS.fullmatch(entry.text.replace("dB)", ")")))
        and (found[1] or is_tuning)
        and "/" not in found[1]
    ):
        nominal, amount, unit = found[1], found[2], found[3] or found[4]
        if nominal[-1:].isdigit():
            nominal = f"{nominal} {unit if unit.lower() not in ('db', '%', '') else entry.column.unit}".strip()
        if unit.lower() in dimensions.POWER_MW and not unit.lower().startswith("db") and nominal:
            nominal_mw = parsed(mode, part("power", nominal), units.parse_power_mw)
            step_mw = parsed(mode, part("power", f"{amount} {unit}"), units.parse_power_mw)
            amount, unit = f"{100 * step_mw / nominal_mw:.9g}", "%"
        in_decibels = unit.lower().startswith("db") or (not unit and "db" in entry.text.lower())
        tolerance = part("tolerance", f"{amount} {'dB' if in_decibels else unit}".strip())
        return [part("power" if is_tuning else entry.key, nominal, "target"), tolerance] if nominal else [tolerance]
    if entry.key == "tune_up" and entry.text.lower().endswith(("db", "%")):
        return [part("tolerance", entry.text)]
    if (found := _LIST.fullmatch(entry.text)) and any(
        each.text.count("/") == entry.text.count("/") for each in mode.find("frequency")
    ):
        # One power for each channel. Without as many frequencies, they might be chains.
        return [part(entry.key, f"{max(map(float, found[1].split('/'))):g} {found[2]}")]
    if (found := _RANGE.fullmatch(entry.text)) and found[2].lower() in ("", found[4].lower()):
        top = max(found[1], found[3], key=lambda number: float(number.replace("−", "-").replace(",", ".")))
        if found[4].lower() in dimensions.POWER_MW:
            return [part("tune_up" if is_tuning else entry.key, f"{top} {found[4]}")]
    return [entry]


def _tolerance_or_power(mode: Mode, entry: Entry, remarks: Remarks) -> Entry:
    """Reports head both a tolerance and a maximum power "Tune-up tolerance (dBm)"."""
    if entry.key not in ("tolerance", "tune_up") or not entry.text.lower().endswith(("dbm", "w")):
        return entry
    level_db = to_db(parsed(mode, entry, units.parse_power_mw))
    others = [each for each in mode.find("power", "eirp", "erp") if each.key == "power" or entry.key == "tolerance"]
    power_db = min((to_db(parsed(mode, each, units.parse_power_mw)) for each in others), default=None)
    if power_db is not None and entry.text.lower().endswith("dbm") and 0 <= level_db <= _LARGEST_TOLERANCE_DB:
        is_usual = entry.key == "tolerance" and level_db <= _USUAL_TOLERANCE_DB and power_db > 0
        if (is_usual or level_db < power_db - 0.05) and entry.number:
            step = f"{entry.text[:-3].strip()} dB"
            message = f"{quoted(entry.text)} was read as a tolerance of {step}, which gives more than a maximum would."
            remedy = "Give a tolerance in dB, and a maximum under the title Max tune-up power (dBm)."
            remarks.add(TOLERANCE, mode.place(entry), message, remedy, mode.title(entry))
            return entry._replace(column=entry.column._replace(key="tolerance"), text=step)
    return entry._replace(column=entry.column._replace(key="tune_up"))


def _factor(tolerance: Tolerance) -> float:
    return _eirp_mw(Power("eirp", 1), tolerance)


def _eirp_mw(power: Power, tolerance: Tolerance) -> float:
    antenna = Antenna("")
    transmitter = Transmitter(name="", radio="", band=None, power=power, antennas=(antenna,), tolerance=tolerance)
    return powers_of(transmitter, power, antenna).maximum_mw


def tolerance_factor(mode: Mode) -> float:
    """By how much the row's tolerance raises a power."""
    tolerances = (parsed(mode, entry, units.parse_tolerance) for entry in mode.find("tolerance"))
    return max(map(_factor, tolerances), default=1.0)


def stated_mw(mode: Mode) -> float:
    """The power that the row has settled on, before tolerance: conducted if it is, and otherwise as EIRP."""
    kind = next((kind for kind in POWER_KINDS if kind in mode.texts), None)
    if kind is None or mode.taken is None:
        return 0.0
    if kind != "field_strength":
        return _eirp_mw(Power(kind, units.parse_power_mw(mode.texts[kind])), Tolerance())
    at_cm = units.parse_length_cm(mode.texts["measured_at"])
    return _eirp_mw(Power(kind, units.parse_field_v_m(mode.texts[kind]), "", at_cm), Tolerance())


def top_mw(mode: Mode) -> float:
    """The same with its tolerance."""
    return stated_mw(mode) * _factor(units.parse_tolerance(mode.texts.get("tolerance", "0 dB")))


def radiated_levels(mode: Mode) -> list[Level]:
    """Each radiated figure as an EIRP. A field with no distance is left to the parser, unless there is another."""
    levels = []
    for entry in mode.find(*RADIATED_KEYS):
        kind: PowerKind = "erp" if entry.key == "erp" else "eirp"
        if entry.key != "field_strength":
            power = Power(kind, parsed(mode, entry, units.parse_power_mw))
        elif distance := _measured_at(mode, entry):
            at_cm = parsed(mode, distance, units.parse_length_cm)
            power = Power("field_strength", parsed(mode, entry, units.parse_field_v_m), "", at_cm)
        else:
            if len(mode.find(*CONDUCTED_KEYS, *RADIATED_KEYS)) == 1:
                mode.put("field_strength", entry.text, entry)
            continue
        levels.append(level_of(entry, _eirp_mw(power, Tolerance())))
    return levels


def _measured_at(mode: Mode, field: Entry) -> Entry | None:
    """A column of distances gives that of the reading only if it is in metres, as on a test site."""
    if field.column.at:
        return field._replace(text=field.column.at)
    in_metres = [entry for entry in mode.find("at") if re.fullmatch(r"[1-9][0-9.,]* ?m", entry.text)]
    return next(iter(mode.find("measured_at") + in_metres), None)


def may_be_eirp(entry: Entry) -> bool:
    """Whether a column that is read as ERP is titled only as radiated, or as both."""
    traits = entry.column.traits
    return entry.key == "erp" and (traits.isdisjoint({"erp", "effective"}) or "eirp" in traits)


def is_tuned(entry: Entry) -> bool:
    """Whether the title says that the figure includes the tolerance."""
    return entry.key == "tune_up" or bool(entry.column.traits & {"tune_up", "tolerance"})


def _credits(mode: Mode, entry: Entry) -> dict[str, float]:
    """The row's credits that the figure has already had, each with its factor."""
    credits = {}
    for key, trait, parse in (("duty_cycle", "time", units.parse_fraction), ("loss", "fed", units.parse_loss_db)):
        if trait in entry.column.traits and key in mode.texts:
            value = parsed(mode, mode.find(key)[0]._replace(text=mode.texts[key]), parse)
            credits[key] = value if key == "duty_cycle" else from_db(-value)
    return credits


def as_burst(mode: Mode, level: Level) -> Level:
    """A figure that is time-averaged, or taken after the cable, as it was before."""
    for factor in _credits(mode, level.entry).values():
        level = level.times(1 / factor)
    return level


def take_greatest(mode: Mode, levels: list[Level], remarks: Remarks) -> None:
    """The tolerance is added to a target if there is one, else to any power that is not a tune-up maximum."""
    factor, levels = tolerance_factor(mode), [as_burst(mode, level) for level in levels]
    plain = [level for level in levels if not is_tuned(level.entry)]
    if factor > 1.1:  # Below that, a figure cannot be told from its own rounding.
        plain = [level for level in plain if not any(_restates(level, other, factor) for other in plain)]
    targets = [level for level in plain if "target" in level.entry.column.traits]
    raised = targets or plain or [level for level in levels if not _says_included(mode, level.entry)]
    tops = [level.times(factor) for level in raised] + [level for level in levels if level not in raised]
    at_the_top = [
        level.entry for level in levels if (level not in raised or factor == 1) and not _credits(mode, level.entry)
    ]
    tops = without_restated(tops)
    greatest = max(top.amount for top in tops)
    best = next(top for top in tops if top.amount >= greatest * _SAME)
    if _credits(mode, best.entry):  # It was rounded once more than the power that it was worked out from.
        best = next((top for top in tops if not _credits(mode, top.entry) and top.agrees(best)), best)
    taken = best.entry
    for other in tops:
        stages = [each.column.traits & _STAGES for each in (taken, other.entry)]
        is_same_stage = stages[0] == stages[1] and is_tuned(taken) == is_tuned(other.entry)
        is_ceiling = is_tuned(other.entry) or any(other.entry is level.entry for level in targets)
        if (is_same_stage or (is_ceiling and not is_tuned(taken))) and not best.agrees(other):
            disagree(mode, taken, other.entry, remarks)
    mode.put("power" if taken.key in CONDUCTED_KEYS else taken.key, taken.text, taken)
    mode.taken = taken
    if any(entry.key not in ("at", "limit") for entry in mode.results) and not mode.find("chains"):
        mode.results += _restatements(taken, at_the_top)
    _put_tolerance(mode)
    if taken.key == "field_strength" and (distance := _measured_at(mode, taken)):
        mode.put("measured_at", distance.text, distance)
    if not any(taken is level.entry for level in raised):
        mode.texts.pop("tolerance", None)
    elif is_tuned(taken) and factor > 1:
        message = f"The tolerance was added to {quoted(mode.title(taken))}, which may include it already."
        remarks.add(TOLERANCE, mode.place(taken), message, "If it does, title that column Power including tolerance.")
    _settle_credits(mode, taken, remarks)


def _says_included(mode: Mode, entry: Entry) -> bool:
    """Beside a column of tolerances, "Power + tolerance" could also be a title over the two."""
    is_sum_sign = "+" in mode.title(entry) and any(each.number for each in mode.find("tolerance"))
    return "with" in entry.column.traits and not is_sum_sign


def _restatements(taken: Entry, at_the_top: list[Entry]) -> list[Entry]:
    """The other columns that print the greatest conducted power. A report's later results rest on them."""
    stage = taken.column.traits & _STAGES
    return [
        entry._replace(column=entry.column._replace(key="power"))
        for entry in at_the_top
        if entry is not taken and entry.number and entry.key in CONDUCTED_KEYS and not entry.column.port
        if is_tuned(entry) or (not is_tuned(taken) and entry.column.traits & _STAGES == stage)
    ]


def _restates(level: Level, other: Level, factor: float) -> bool:
    """Whether a column titled as a maximum holds another with the tolerance added."""
    return "max" in level.entry.column.traits - other.entry.column.traits and level.agrees(other.times(factor))


def _settle_credits(mode: Mode, taken: Entry, remarks: Remarks) -> None:
    """A figure that has had a credit does not get it twice."""
    for key in _credits(mode, taken):
        del mode.texts[key]
    duty = mode.texts.get("duty_cycle", "100 %")
    if "average" in taken.column.traits and not re.match(r"100(?![0-9])", duty):
        message = f"{quoted(mode.title(taken))} was read as the average during a burst, so the duty cycle lowers it."
        remedy = "If it is averaged over time already, title it Time-averaged power; if not, Burst power."
        remarks.add(DUTY, mode.place(taken), message, remedy)
    if may_be_eirp(taken):
        message = f"{quoted(mode.title(taken))} was read as ERP, which is the safer by {DIPOLE_GAIN_DBI} dB."
        remarks.add(ASSUMPTION, mode.place(taken), message, "Title it EIRP or ERP.")
