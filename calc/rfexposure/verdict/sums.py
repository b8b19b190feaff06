"""Radios add as ratios: each radio's worst mode and antenna, summed over a simultaneous group."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from rfexposure.device import Device, Tier
from rfexposure.routes import Judgement
from rfexposure.rules import Check, Criterion, SumRule
from rfexposure.working import RATIO, Provision, Step, settle, step


class Term(NamedTuple):
    """A radio's part in a sum, and the check of its worst mode."""

    radio: str
    check: Check
    value: float


class Sum(NamedTuple):
    """One rule applied to one group. If it cannot be applied, `obstacle` says why and the terms are incomplete."""

    rule: SumRule
    title: str
    radios: tuple[str, ...]
    tier: Tier
    terms: tuple[Term, ...]
    ratio: float
    obstacle: str = ""
    distance: Step | None = None

    @property
    def holds(self) -> bool:
        """Whether the group passes by this rule."""
        return not self.obstacle and (self.ratio < 1 if self.rule.strict else self.ratio <= 1)

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working of the total and, for a field sum, of its distance."""
        inputs = {f"T_{number}": term.value for number, term in enumerate(self.terms, 1)}
        names = [f"{{{name}}}" for name in inputs]
        text = " + ".join(names) if self.rule.adds else f"max({', '.join(names)})"
        total = step("Total", f"R_sum = {text}", self.ratio, RATIO, self.rule.provision.clause, **inputs)
        return (total, self.distance) if self.distance else (total,)


class Terms(NamedTuple):
    """Each radio's term under one rule, and the modes that have none."""

    rule: SumRule
    by_radio: Mapping[str, Term]
    missing: Mapping[str, list[str]]

    def add_up(self, device: Device, radios: tuple[str, ...], tier: Tier, title: str = "") -> Sum:
        """Sum a group."""
        terms = tuple(self.by_radio[radio] for radio in radios if radio in self.by_radio)
        values = [term.value for term in terms]
        ratio = settle(sum(values) if self.rule.adds else max(values, default=0.0))
        obstacle = self.rule.obstacle(device) if self.rule.obstacle else ""
        if missing := [label for radio in radios for label in self.missing.get(radio, ())]:
            obstacle = f"No route that may enter it applies to {', '.join(missing)}."
        return Sum(self.rule, title or self.rule.provision.title, radios, tier, terms, ratio, obstacle)


def route_terms(rule: SumRule, judgements: Sequence[Judgement]) -> Terms:
    """Take each mode's lowest term among the routes that hold. One that fails enters with at least its ratio."""
    terms: list[Term] = []
    missing: dict[str, list[str]] = {}
    for judgement in judgements:
        radio = judgement.radio
        options = [
            Term(radio, check, value if check.holds else max(value, check.ratio))
            for check in judgement.checks
            if check.may_pass and (value := rule.term(check)) is not None
        ]
        # A route with several checks, such as one for each reading, enters with its worst.
        by_route = {term.check.method.id: term for term in sorted(options, key=lambda term: term.value)}
        if options:
            terms.append(min(by_route.values(), key=lambda term: term.value))
        else:
            missing.setdefault(radio, []).append(judgement.label)
    return Terms(rule, _worst_by_radio(terms), missing)


def check_terms(rule: SumRule, checks: Iterable[Check]) -> Terms:
    """Take the terms of a sum that concerns only some sources, so that the others add nothing."""
    terms = (Term(check.source.radio, check, value) for check in checks if (value := rule.term(check)) is not None)
    return Terms(rule, _worst_by_radio(terms), {})


def criterion_rule(criterion: Criterion, provision: Provision) -> SumRule:
    """Make the rule that sums field checks under one criterion."""
    return SumRule(criterion.id, provision, lambda check: check.terms.get(criterion.id), "compliant")


def _worst_by_radio(terms: Iterable[Term]) -> dict[str, Term]:
    worst: dict[str, Term] = {}
    for term in terms:
        if term.radio not in worst or term.value > worst[term.radio].value:
            worst[term.radio] = term
    return worst
