"""The device from its entries, with the checks that span transmitters."""

from rfexposure.device import DEFAULT_RULES, Device, Module, Transmitter
from rfexposure.parse.filed import build_filed
from rfexposure.parse.keys import DEVICE
from rfexposure.parse.modules import default_groups, hosted
from rfexposure.parse.particulars import build_particulars, check_particulars
from rfexposure.parse.problems import DeviceError, KeyPath, Problems, suggest
from rfexposure.parse.relations import refuse_repeats
from rfexposure.parse.shapes import Entries
from rfexposure.parse.text import folded
from rfexposure.parse.transmitters import band_mismatch, build_transmitter
from rfexposure.units import quoted

_PASSED_ON = ("name", "use", "tier", "body", "reflection", "modular", "draft")
_MOST_NESTED = 8
# Each transmitter with the position of its entry, which all those of one module share.
_Placed = list[tuple[int, Transmitter]]
_UNUSABLE = Transmitter(name="", radio="", band=None, power=None, antennas=())


def parse_device(data: object, device_id: str) -> Device:
    """The device that plain data describes. Raises `DeviceError` with every problem found."""
    return _device(data, device_id, depth=0)


def _device(data: object, device_id: str, depth: int) -> Device:
    _refuse_newer_format(data)
    problems = Problems()
    entries: Entries | None = DEVICE.read(data, (), problems)
    if entries is None:
        raise DeviceError(problems.found)
    placed, modules = _transmitters(entries, depth, problems)
    transmitters = [transmitter for _, transmitter in placed]
    names = ((("transmitters", index, "name"), item.name) for index, item in placed)
    refuse_repeats(
        names,
        "transmitter name",
        "Give each transmitter its own name. A module that is used twice needs a 'name' too."
        if modules
        else "Give each transmitter its own name.",
        problems,
    )
    _check_use(entries, placed, problems)
    check_particulars(entries, problems)
    rules = _rules(entries, problems)
    groups = _groups(entries, placed, modules, problems)
    filed = build_filed(entries.get("filed") or [], transmitters, rules, entries.get("tier") or "public", problems)
    if problems.found:
        raise DeviceError(problems.found)
    return Device(
        id=device_id,
        transmitters=tuple(transmitters),
        simultaneous=groups,
        rules=rules,
        separation_cm=entries.get("separation"),
        antenna_spacing_cm=entries.get("antenna_spacing"),
        practice=tuple(dict.fromkeys(entries.get("practice", ()))),
        filed=filed,
        modules=tuple(modules),
        remarks=tuple(remark for item in entries["transmitters"] for remark in band_mismatch(item))
        + tuple(remark for module in modules for remark in module.device.remarks),
        **build_particulars(entries),
        **{key: entries[key] for key in _PASSED_ON if key in entries},
    )


def _transmitters(entries: Entries, depth: int, problems: Problems) -> tuple[_Placed, list[Module]]:
    placed: _Placed = []
    modules = []
    for index, item in enumerate(entries["transmitters"] or ()):
        path = ("transmitters", index)
        if item is not None and "module" not in item:
            placed.append((index, build_transmitter(item, path, problems)))
        elif item and (own := _module(item["module"], (*path, "module"), depth, problems)):
            module, transmitters = hosted(own, item, entries, path, problems)
            modules.append(module)
            placed += ((index, transmitter) for transmitter in transmitters)
        else:
            placed.append((index, _UNUSABLE))
    return placed, modules


def _module(data: object, path: KeyPath, depth: int, problems: Problems) -> Device | None:
    if depth == _MOST_NESTED:
        problems.add(
            path, "too-large", f"Modules lie more than {_MOST_NESTED} deep.", "Check that none names its host."
        )
    elif data is not None:
        try:
            return _device(data, "module", depth + 1)
        except DeviceError as error:
            for problem in error.problems:
                problems.add((*path, *problem.path), problem.code, problem.message, problem.remedy)
    return None


def _refuse_newer_format(data: object) -> None:
    """A newer file's other keys cannot be judged, so its format is the only problem worth reporting."""
    if isinstance(data, dict):
        problems = Problems()
        DEVICE.keys["format"].shape.read(data.get("format"), ("format",), problems)
        if any(problem.code == "newer-format" for problem in problems.found):
            raise DeviceError(problems.found)


def _rules(entries: Entries, problems: Problems) -> tuple[str, ...]:
    rules = entries.get("rules", DEFAULT_RULES) or ()
    refuse_repeats(((("rules", index), rule) for index, rule in enumerate(rules)), "rule set", "Keep one.", problems)
    return () if None in rules else tuple(rules)


def _check_use(entries: Entries, placed: _Placed, problems: Problems) -> None:
    use, declared_cm = entries["use"], entries.get("separation")
    at_a_distance = use in ("fixed", "mobile")
    touching = (f"A {use} device cannot be used at no distance.", "Give the distance, or write 'use: portable'.")
    if use == "portable" and "separation" not in entries:
        remedy = "Add its least distance from the body, as in 'separation: 5 mm'."
        problems.add(("separation",), "missing-key", "A portable device needs 'separation'.", remedy)
    if at_a_distance and declared_cm == 0:
        problems.add(("separation",), "out-of-range", *touching)
    if at_a_distance and entries.get("body") in ("limb", "implant"):
        message = f"'body: {entries['body']}' is for portable devices."
        problems.add(("body",), "conflict", message, "Remove it, or write 'use: portable'.")
    for index, transmitter in placed:
        own_cm, path = transmitter.separation_cm, ("transmitters", index, "separation")
        if own_cm is not None and declared_cm is not None and own_cm < declared_cm:
            message = "The transmitter's separation is smaller than the device's."
            problems.add(path, "conflict", message, "Declare the smallest distance as the device's 'separation'.")
        elif at_a_distance and own_cm == 0:
            problems.add(path, "out-of-range", *touching)


def _radios(placed: _Placed, problems: Problems) -> dict[str, None]:
    """The radios in order. Two spellings of one would let a mode slip out of its group, so they are refused."""
    spellings: dict[str, Transmitter] = {}
    for index, transmitter in placed:
        letters = folded(transmitter.radio).rstrip(".").replace("-", "").replace("_", "").replace(" ", "")
        first = spellings.setdefault(letters, transmitter)
        if (
            letters
            and first.radio != transmitter.radio
            and (first.radio, transmitter.radio) != (first.name, transmitter.name)
        ):
            message = f"The radios {quoted(first.radio)} and {quoted(transmitter.radio)} look like one radio."
            problems.add(("transmitters", index, "radio"), "duplicate", message, "Spell them alike, or rename one.")
    return dict.fromkeys(transmitter.radio for _, transmitter in placed)


def _groups(
    entries: Entries, placed: _Placed, modules: list[Module], problems: Problems
) -> tuple[tuple[str, ...], ...]:
    radios, transmitters = _radios(placed, problems), [transmitter for _, transmitter in placed]
    if "simultaneous" not in entries:
        return default_groups(transmitters, modules)
    radio_of = {transmitter.name: transmitter.radio for transmitter in transmitters}
    groups = [tuple(group or ()) for group in entries["simultaneous"] or ()]
    for index, group in enumerate(groups):
        members = [(("simultaneous", index, position), name) for position, name in enumerate(group)]
        refuse_repeats(members, "radio", "Name each radio once in a group.", problems)
        for path, name in members:
            if name is None or name in radios or not radios or "" in radios:
                continue
            remedy = (
                f"That is a mode: name its radio, {radio_of[name]!r}." if name in radio_of else suggest(name, radios)
            )
            problems.add(path, "unknown-name", f"There is no radio {quoted(name)}.", remedy)
    grouped = {name for group in groups for name in group}
    return (*dict.fromkeys(groups), *((radio,) for radio in radios if radio not in grouped))
