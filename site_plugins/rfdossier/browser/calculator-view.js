// Puts an answer into the slots that `writers/calculator.py` made. Every string goes in as text.

/** @typedef {{label: string, formula: string, numbers: string, result: string, clause: string}} Step */

/**
 * What `rfexposure.calculator` answers. An empty one blanks every slot.
 * @typedef {object} View
 * @property {number | null} [cm]
 * @property {string} [approval]
 * @property {boolean | null} [enough]
 * @property {Record<string, string>} [text]
 * @property {Record<string, string[]>} [lists]
 * @property {Record<string, Record<string, string>> | null} [drawing]
 * @property {[string, string][]} [record]
 * @property {{title: string, steps: Step[]}[]} [working]
 * @property {import("./calculator-form.js").FieldError[]} [errors]
 */

/**
 * @param {string} tag
 * @param {...(Node | string)} children
 */
function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

/**
 * @param {Element | null} element
 * @param {string} name
 * @param {unknown} value Null or undefined removes the attribute.
 */
function mark(element, name, value) {
  if (value === null || value === undefined) element?.removeAttribute(name);
  else element?.setAttribute(name, String(value));
}

/** @param {Step} step */
function stepItem({ label, formula, numbers, result, clause }) {
  const symbols = formula.split(/(?<=\S)_([\p{L}\d]+)/u).map((part, index) => (index % 2 ? make("sub", part) : part));
  const line = make("span", ...symbols, numbers ? ` = ${numbers} = ` : " → ", make("b", result));
  return make("li", make("small", clause ? `${label} · ${clause}` : label), line);
}

/**
 * @param {HTMLElement} root
 * @param {View} view
 */
export function showView(root, view) {
  /** @param {string} name */
  const slots = (name) => [...root.querySelectorAll(`[${name}]`)].map((slot) => ({ slot, key: slot.getAttribute(name) ?? "" }));
  for (const { slot, key } of slots("data-text")) {
    const text = view.text?.[key] ?? "";
    if (slot.textContent !== text) slot.textContent = text; // A screen reader announces every change.
  }
  for (const { slot, key } of slots("data-list")) {
    const items = view.lists?.[key] ?? [];
    if (slot.textContent !== items.join("")) slot.replaceChildren(...items.map((item) => make("li", item)));
  }
  for (const { slot, key } of slots("data-part")) {
    for (const [name, value] of Object.entries(view.drawing?.[key] ?? {})) slot.setAttribute(name, value);
  }
  root.querySelector(".rfc-drawing")?.toggleAttribute("hidden", !view.drawing);
  const record = (view.record ?? []).flatMap(([label, value]) => [make("dt", label), make("dd", value)]);
  root.querySelector("[data-record]")?.replaceChildren(...record);
  const working = (view.working ?? []).flatMap(({ title, steps }) => [make("p", title), make("ol", ...steps.map(stepItem))]);
  root.querySelector("[data-working]")?.replaceChildren(...working);
  mark(root, "data-approval", view.approval);
  mark(root, "data-enough", view.enough);
  mark(root.querySelector("output"), "data-cm", view.cm);
}
