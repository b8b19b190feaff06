"""The plugin's options. docs/plugin.md describes them."""

from collections.abc import Callable
from typing import Any, TypeVar

from mkdocs.config import config_options
from mkdocs.config.base import BaseConfigOption, Config, ValidationError

from rfdossier.generate.options import (
    DEFAULT_DEVICES,
    DEFAULT_SECTION,
    PAPERS,
    PARTS,
    Part,
    valid_checked,
    valid_publish,
    valid_section,
)
from rfexposure.particulars import Paper

Value = TypeVar("Value")


class _Checked(BaseConfigOption[Value]):
    """An option of some type, which then passes through a function that may raise `ValueError`."""

    def __init__(self, kind: Any, check: Callable[[Any], Value], default: object) -> None:
        super().__init__()
        self.default = default
        self._kind: BaseConfigOption[Any] = config_options.Type(kind)
        self._check = check

    def run_validation(self, value: object) -> Value:
        try:
            return self._check(self._kind.validate(value))
        except ValueError as error:
            raise ValidationError(str(error)) from None


def _paper(typed: str) -> Paper:
    for paper in PAPERS:
        if paper == typed.lower():
            return paper
    raise ValueError(f"{typed!r} is not a paper size. Write {' or '.join(PAPERS)}.")


def _parts(typed: list[object] | str) -> list[Part]:
    return list(valid_publish([typed] if isinstance(typed, str) else map(str, typed)))


class DossierConfig(Config):  # type: ignore[no-untyped-call]
    """What may stand under `rfdossier` in `plugins`."""

    devices = config_options.Type(str, default=DEFAULT_DEVICES)
    section = _Checked(str, valid_section, DEFAULT_SECTION)
    pdf = config_options.Type(bool, default=True)
    paper = config_options.Optional(_Checked(str, _paper, None))
    checked = _Checked(list, lambda ids: list(valid_checked(map(str, ids))), [])
    publish = _Checked((list, str), _parts, list(PARTS))
    offline = config_options.Optional(config_options.Type(bool))
    cache = config_options.Type(bool, default=True)
