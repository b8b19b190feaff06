"""The model of a calculator that pages compose and `writers.calculator` renders. Every string is plain text."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple


class Entry(NamedTuple):
    """A text field. Left empty, it stands for what its placeholder shows. A `decimal` one gets a phone's keypad."""

    name: str
    label: str
    unit: str = ""
    value: str = ""
    placeholder: str = ""
    decimal: bool = False
    hint: str = ""


class Option(NamedTuple):
    """One choice. An antenna brings the `gain` field that goes with it."""

    value: str
    label: str
    gain: Entry | None = None


class Choice(NamedTuple):
    """A list to choose from. It opens on its first option."""

    name: str
    label: str
    options: Sequence[Option]


Control = Entry | Choice


class Group(NamedTuple):
    """The controls of one radio or transmitter. `more` have a fold of their own, and a `switch` can turn it off.

    A device's groups are folded away, but for their `first` controls, which open the form.
    """

    title: str
    controls: Sequence[Control]
    more: Sequence[Control] = ()
    first: Sequence[Control] = ()
    switch: bool = False
    note: str = ""


class Calculator(NamedTuple):
    """One `<rf-calculator>`.

    `key` marks its entries in the address. `view` is its opening answer, and `config` what its script needs. `device`
    names the device on the printed record; without one, the reader adds and removes the groups. `table` starts with
    its header, and may be empty.
    """

    key: str
    device: str
    controls: Sequence[Control]
    groups: Sequence[Group]
    question: Entry | None
    view: Mapping[str, Any]
    table: Sequence[Sequence[str]]
    config: Mapping[str, Any]
