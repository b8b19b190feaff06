"""Write `<rf-calculator>` with its opening answer in place. `calculator.js` refills the `data-` slots from then on.

Nothing here has an id or a heading, so a page may hold any number of calculators, anywhere. A print page or a blog may
copy the markup without its stylesheet, so the drawing carries its own colours and what is not shown is `hidden`.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from rfdossier.writers.escaping import escape_html, escape_json, escape_key
from rfdossier.writers.form import Calculator, Choice, Control, Entry, Group, Option
from rfexposure.calculator import HEIGHT, WIDTH, Words

_View = Mapping[str, Any]

# print-site renames a field whose name stands on the line of its tag.
_INPUT = "<input\n"
_GREY, _AMBER, _RED = "#7f8b9c", "#d97706", "#dc4545"
_LINE = 'fill="none" stroke-linecap="round" stroke-linejoin="round"'
_ADULT = (
    '<circle cx="15" cy="7" r="6.5"/><path d="M10 16h10a6 6 0 0 1 6 6l-3.5 6v28h-15v-28l-3.5-6a6 6 0 0 1 6-6"/>'
    f'<g {_LINE} stroke="{_GREY}"><path stroke-width="4.6" d="M6.5 21l-4 31M23.5 21l4 31"/>'
    '<path stroke-width="6.6" d="M10.8 54v42.7M19.2 54v42.7"/></g>'
)
_escaped = lru_cache(maxsize=2048)(escape_html)


def write_calculator(calculator: Calculator, words: Words) -> str:
    """Return the element, which is complete without its script."""
    view = calculator.view
    config = escape_json(calculator.config)
    return (
        f'<rf-calculator data-state="static" data-key="{_escaped(calculator.key)}" lang="{words.language}" '
        f'data-approval="{view["approval"]}" role="group" aria-label="{_say(words, "name")}" data-search-exclude>\n'
        f'<p class="rfc-paper rfc-title" hidden>{_escaped(words("record.title"))}</p>\n{_form(calculator, words)}\n'
        f'<div class="rfc-result">{_status(words)}\n{_answer(view, words)}</div>\n'
        f'<div class="rfc-findings"{"" if view["lists"]["findings"] else " hidden"}>'
        f'<p class="rfc-title">{_say(words, "findings")}</p>{_list(view, "findings")}</div>\n'
        f"{_actions(calculator, words)}\n{_table(calculator.table, words) if calculator.table else ''}"
        f'<details class="rfc-working" data-scripted hidden><summary>{_say(words, "working")}</summary>'
        "<div data-working></div></details>\n"
        f"{_record(calculator, words)}\n{_text(view, 'brief', 'span', ' hidden')}\n"
        f'<span data-config="{config}" hidden></span>\n</rf-calculator>'
    )


def _say(words: Words, key: str) -> str:
    return _escaped(words(f"form.{key}"))


def _text(view: _View, slot: str, tag: str = "p", attributes: str = "") -> str:
    return f'<{tag} data-text="{slot}"{attributes}>{_escaped(view["text"].get(slot, ""))}</{tag}>'


def _list(view: _View, slot: str) -> str:
    return f'<ul data-list="{slot}">{"".join(f"<li>{_escaped(item)}</li>" for item in view["lists"][slot])}</ul>'


def _answer(view: _View, words: Words) -> str:
    cm = "" if view["cm"] is None else f' data-cm="{view["cm"]:.12g}"'
    return (
        '<div class="rfc-answer"><div class="rfc-words" aria-live="polite" aria-atomic="true">'
        f"{_text(view, 'approval')}{_list(view, 'beyond')}{_text(view, 'lead')}"
        f'<output name="distance" aria-live="off"{cm}>{_text(view, "metric", "b")} {_text(view, "imperial", "span")}'
        f"</output>{_text(view, 'headline')}{_text(view, 'public')}{_text(view, 'sentence')}{_text(view, 'ground')}"
        f"{_list(view, 'cautions')}"
        f"{_list(view, 'subjects')}</div>{_drawing(view, words)}{_list(view, 'conditions')}{_text(view, 'basis')}</div>"
    )


def _drawing(view: _View, words: Words) -> str:
    def part(name: str) -> str:
        attributes = view["drawing"][name].items() if view["drawing"] else ()
        return " ".join((f'data-part="{name}"', *(f'{key}="{value}"' for key, value in attributes)))

    def zone(name: str, colour: str) -> str:
        return f'<path {part(name)} fill="{colour}" fill-opacity=".2" stroke="{colour}" stroke-dasharray="5 3"/>'

    def text(slot: str, attributes: str) -> str:
        return f'<text {attributes} data-text="{slot}">{_escaped(view["text"].get(slot, ""))}</text>'

    legend = 'x="6" text-anchor="start" font-size="12"'
    return (
        f'<div class="rfc-drawing"{"" if view["drawing"] else " hidden"}><svg viewBox="0 0 {WIDTH} {HEIGHT}" '
        f'width="{WIDTH}" height="{HEIGHT}" role="img" aria-label="{_say(words, "drawing")}" fill="currentColor" '
        f'stroke-width="1.5" font-size="14" font-weight="700" text-anchor="middle">{zone("zone", _AMBER)}'
        f'{zone("inner", _RED)}<path {part("mast")} {_LINE} stroke="{_GREY}" stroke-width="2"/>'
        f'<rect {part("ground")} width="{WIDTH}" height="{HEIGHT}" fill="{_GREY}" fill-opacity=".3"/>'
        f'<g {part("adult")} fill="{_GREY}">{_ADULT}</g><g {_LINE} stroke="currentColor"><path {part("arrow")}/>'
        f'<path {part("antenna")} stroke-width="5"/></g>{text("label", part("label"))}'
        f"""{text("legend-occupational", f'{legend} y="16"')}{text("legend-public", f'{legend} y="31"')}</svg></div>"""
    )


def _status(words: Words) -> str:
    messages = "".join(
        f'<p data-message="{name}" hidden>{_say(words, name)}</p>' for name in ("link-ignored", "unsupported", "failed")
    )
    return (
        f'<div class="rfc-status" role="status"><p data-message="static">{_say(words, "static")}</p>{messages}'
        f'<p data-message="loading" hidden><label><span>{_say(words, "loading")}</span> <progress></progress></label>'
        f"</p>{_button('retry', words, ' hidden')}</div>"
    )


def _button(action: str, words: Words, attributes: str = "") -> str:
    return f'<button type="button" data-action="{action}"{attributes}>{_say(words, action)}</button>'


def _form(calculator: Calculator, words: Words) -> str:
    """The form stays hidden until its script runs: without that, an entry would leave the old answer standing."""
    general = not calculator.device
    groups = "\n".join(_group(group, general, words) for group in calculator.groups)
    echo, choices, radios = _echo(words), _controls(calculator.controls), f'<div class="rfc-groups">{groups}</div>'
    asking = ""
    if question := calculator.question:
        asking = f'<div class="rfc-question">{_control(question)}<p data-text="check" role="status"></p></div>'
    if general:
        body = f'<div class="rfc-stack">{echo}{radios}{_button("add", words)}\n{choices}</div>{asking}'
    else:
        first = "".join(
            f'<fieldset data-group="{escape_key(group.title)}">{_controls(group.first)}</fieldset>'
            for group in calculator.groups
            if group.first
        )
        body = (
            f'<div class="rfc-first">{first}</div>{asking}\n<details class="rfc-settings">'
            f'<summary>{_say(words, "settings")}</summary><div class="rfc-stack">{echo}{choices}\n{radios}'
            f'<p class="rfc-hint">{_say(words, "help")}</p></div></details>'
        )
    return f'<form autocomplete="off" novalidate data-scripted hidden>{body}</form>'


def _actions(calculator: Calculator, words: Words) -> str:
    actions = (*(() if calculator.device else ("save",)), "print", "share", "reset")
    return (
        f'<div class="rfc-actions" data-scripted hidden>{"".join(_button(action, words) for action in actions)}'
        f'<span role="status"><span data-message="copied" hidden>{_say(words, "copied")}</span>'
        f'<span data-message="not-copied" hidden>{_say(words, "not-copied")}</span></span></div>'
    )


def _echo(words: Words) -> str:
    """The bar that repeats the answer among the settings. It cannot leave them, so it never covers a safety line."""
    return (
        '<div class="rfc-echo" aria-hidden="true"><b data-text="metric"></b><span data-text="imperial"></span>'
        '<b data-text="headline"></b><span data-text="approval"></span><small data-text="brief"></small>'
        f'<small data-while="loading">{_say(words, "loading")}</small>'
        f'<small data-while="failed">{_say(words, "stopped")}</small></div>'
    )


def _group(group: Group, general: bool, words: Words) -> str:
    title = _escaped(group.title)
    if group.switch:
        title = f'<label>{_INPUT}type="checkbox" name="radio" checked> {title}</label>'
    parts = [f"<legend>{title}</legend>", _controls(group.controls) if group.controls else ""]
    if group.note:
        parts.append(f'<p class="rfc-hint">{_escaped(group.note)}</p>')
    if group.more:
        parts.append(f"<details><summary>{_say(words, 'more')}</summary>{_controls(group.more)}</details>")
    if general:
        parts.append(_button("remove", words))
    return f'<fieldset data-group="{"" if general else escape_key(group.title)}">{"".join(parts)}</fieldset>'


def _controls(controls: Iterable[Control]) -> str:
    return f'<div class="rfc-fields">{"".join(map(_control, controls))}</div>'


def _control(control: Control) -> str:
    if isinstance(control, Choice):
        label, hint = control.label, ""
        field = f'<select name="{control.name}">{"".join(map(_option, control.options))}</select>'
    else:
        label, hint = f"{control.label} ({control.unit})" if control.unit else control.label, control.hint
        keypad = ' inputmode="decimal"' if control.decimal else ' autocapitalize="off" spellcheck="false"'
        field = f'{_INPUT}name="{control.name}" {_filling(control)}{keypad}>'
    hint = hint and f'<p class="rfc-hint">{_escaped(hint)}</p>'
    return f'<div class="rfc-field"><label><span>{_escaped(label)}</span>{field}</label>{hint}</div>'


def _option(option: Option) -> str:
    gain = f" {_filling(option.gain, 'data-')}" if option.gain else ""
    return f'<option value="{escape_key(option.value)}"{gain}>{_escaped(option.label)}</option>'


def _filling(entry: Entry, prefix: str = "") -> str:
    return f'{prefix}value="{_escaped(entry.value)}" {prefix}placeholder="{_escaped(entry.placeholder)}"'


def _table(table: Sequence[Sequence[str]], words: Words) -> str:
    """Themes restyle and wrap a table that has no class."""
    header = "".join(f'<th scope="col">{_escaped(cell)}</th>' for cell in table[0])
    rows = "".join(
        f'<tr><th scope="row">{_escaped(first)}</th>{"".join(map(_cell, rest))}</tr>' for first, *rest in table[1:]
    )
    return (
        f'<table class="rfc-table"><caption class="rfc-title">{_say(words, "table")}</caption>'
        f"<thead><tr>{header}</tr></thead><tbody>{rows}</tbody></table>\n"
    )


def _cell(text: str) -> str:
    """A narrow cell may break between a distance's two figures, but not between a number and its unit."""
    parts = re.split(r"(\(?\d[\d.,]* \w+\)?)", text)
    marked = (f"<span>{_escaped(part)}</span>" if index % 2 else _escaped(part) for index, part in enumerate(parts))
    return f"<td>{''.join(marked)}</td>"


def _record(calculator: Calculator, words: Words) -> str:
    """What only paper shows: the set-up in words, its address, and blanks for the installer to fill."""

    def rows(pairs: Iterable[tuple[str, str]]) -> str:
        return "".join(f"<dt>{_escaped(label)}</dt><dd>{_escaped(value)}</dd>" for label, value in pairs)

    device = f"<dl>{rows([(words('record.device'), calculator.device)])}</dl>" if calculator.device else ""
    blanks = rows((words(f"record.{name}"), "") for name in ("place", "installer", "signature"))
    return (
        f'<div class="rfc-paper rfc-record" hidden>{device}<dl data-record>{rows(calculator.view["record"])}</dl>'
        f'<p data-text="check"></p><dl data-scripted hidden><dt>{_escaped(words("record.address"))}</dt>'
        f'<dd data-address></dd></dl><dl class="rfc-blanks">{blanks}</dl></div>'
    )
