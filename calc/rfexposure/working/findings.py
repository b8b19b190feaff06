"""A remark that goes with a result."""

from typing import NamedTuple


class Finding(NamedTuple):
    """Something that the engineer must know and that no figure says.

    `rules` is empty if it holds under every rule set. `doubts` names the provisions whose checking would settle it.
    """

    code: str
    message: str
    rules: str = ""
    doubts: tuple[str, ...] = ()
