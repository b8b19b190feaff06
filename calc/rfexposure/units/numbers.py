"""Typed numbers, kept as exact decimals so that a change of unit rounds only once."""

import re
import unicodedata
from typing import NamedTuple

MAX_LENGTH = 80
MAX_EXPONENT = 99

_LOOKALIKES = str.maketrans("−–—‐‑‒―’‘′″”“º˚µμ〜", "-------'''\"\"\"°°uu~")
_NUMBER = re.compile(r"([+-]?) ?([.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]))*)(?:[eE]([+-]?[0-9]+))? ?")


class EntryError(ValueError):
    """One typed entry cannot be used. `code` is a stable name for the kind of fault."""

    def __init__(self, code: str, message: str, remedy: str) -> None:
        super().__init__(code, message, remedy)
        self.code = code
        self.message = message
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.message} {self.remedy}"


class Number(NamedTuple):
    """The exact value `digits × 10^exponent`."""

    digits: int
    exponent: int

    def times(self, numerator: int = 1, denominator: int = 1) -> float:
        """The float nearest to the exact product: dividing integers is correctly rounded."""
        if self.exponent >= 0:
            return self.digits * int(10**self.exponent) * numerator / denominator
        return self.digits * numerator / (denominator * int(10**-self.exponent))

    def plus(self, hundredths: int) -> float:
        """The float nearest to the exact sum."""
        exponent = min(self.exponent, -2)
        digits = self.digits * 10 ** (self.exponent - exponent) + hundredths * 10 ** (-2 - exponent)
        return Number(digits, exponent).times()


def quoted(text: str) -> str:
    """A user's entry as a message shows it: short, on one line, with hidden characters spelt out."""
    return repr(text if len(text) <= 60 else text[:57] + "...")


def tidy(text: str) -> str:
    """Replace the dashes, spaces and full-width forms that come with pasted text by plain ones."""
    if len(text) > MAX_LENGTH:
        raise EntryError("too-large", f"{quoted(text)} is too long for a quantity.", "Give one number and its unit.")
    if not text.isascii():
        text = "".join(map(_plain, text.translate(_LOOKALIKES)))
    return " ".join(text.split())


def _plain(character: str) -> str:
    category = unicodedata.category(character)
    if category == "Cf":
        return ""
    # Superscripts and fractions stay, or 10³ would become 103.
    return character if category == "No" else unicodedata.normalize("NFKC", character)


def split_number(text: str, example: str) -> tuple[Number, str]:
    """Split tidy text into its leading number and what follows."""
    match = _NUMBER.match(text)
    if match is None:
        if not text:
            raise EntryError("empty", "The value is empty.", f"Write a value such as {example}.")
        raise EntryError(
            "bad-number", f"{quoted(text)} does not start with a finite number.", f"Write a value such as {example}."
        )
    sign, body, power = match.groups()
    rest = text[match.end() :]
    whole, fraction = _split_decimal(body, text, in_decibels=rest[:2].lower() == "db")
    exponent = int(power or 0)
    if abs(exponent) > MAX_EXPONENT:
        raise EntryError("out-of-range", f"{quoted(text)} is beyond any physical value.", "Check the exponent.")
    return Number(int(sign + whole + fraction), exponent - len(fraction)), rest


def _split_decimal(body: str, text: str, in_decibels: bool) -> tuple[str, str]:
    """The digits before and after the decimal mark, which is the last point or comma unless that one repeats."""
    if body.isdigit():
        return body, ""
    position = max(body.rfind("."), body.rfind(","))
    whole, mark, fraction = body, "", ""
    if position >= 0 and body.count(body[position]) == 1:
        whole, mark, fraction = body[:position], body[position], body[position + 1 :]
    separators = set(whole).difference("0123456789")
    groups = whole.split(min(separators)) if separators else [whole]
    may_lead_thousands = 0 < len(groups[0]) <= 3 and groups[0][0] != "0"
    well_grouped = len(separators) == 1 and may_lead_thousands and all(len(group) == 3 for group in groups[1:])
    if (separators and not well_grouped) or (fraction and not fraction.isdigit()):
        raise EntryError(
            "bad-number",
            f"{quoted(text)} does not hold one readable number.",
            "Write a single number, with a decimal point and no thousands separator.",
        )
    # No level reaches a thousand decibels, so there the comma can only be a decimal mark.
    if mark == "," and not separators and may_lead_thousands and len(fraction) == 3 and not in_decibels:
        raise EntryError(
            "ambiguous-number",
            f"{quoted(text)} is ambiguous: the comma may mark thousands or decimals.",
            f"Write {whole}{fraction} or {whole}.{fraction.rstrip('0') or '0'}.",
        )
    return "".join(groups), fraction
