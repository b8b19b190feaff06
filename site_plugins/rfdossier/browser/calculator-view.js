// Puts an answer into the slots that `writers/calculator.py` made, or reads the built one from them.
// Every string goes in as text.

/** @typedef {{label: string, formula: string, numbers: string, result: string, clause: string}} Step */

/**
 * What `rfexposure.calculator` answers. An empty one blanks every slot.
 * @typedef {object} View
 * @property {number | null} [cm]
 * @property {string} [approval]
 * @property {boolean | "partly" | null} [enough]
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

/**
 * @param {HTMLElement} root
 * @param {string} name
 */
function slots(root, name) {
  return [...root.querySelectorAll(`[${name}]`)].map((slot) => ({ slot, key: slot.getAttribute(name) ?? "" }));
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
  for (const { slot, key } of slots(root, "data-text")) {
    const text = view.text?.[key] ?? "";
    if (slot.textContent !== text) slot.textContent = text; // A screen reader announces every change.
  }
  for (const { slot, key } of slots(root, "data-list")) {
    const items = view.lists?.[key] ?? [];
    if (slot.textContent !== items.join("")) slot.replaceChildren(...items.map((item) => make("li", item)));
  }
  for (const { slot, key } of slots(root, "data-part")) {
    for (const [name, value] of Object.entries(view.drawing?.[key] ?? {})) slot.setAttribute(name, value);
  }
  root.querySelector(".rfc-drawing")?.toggleAttribute("hidden", !view.drawing);
  root.querySelector(".rfc-findings")?.toggleAttribute("hidden", !view.lists?.findings.length);
  const record = (view.record ?? []).flatMap(([label, value]) => [make("dt", label), make("dd", value)]);
  root.querySelector("[data-record]")?.replaceChildren(...record);
  const working = (view.working ?? []).flatMap(({ title, steps }) => [make("p", title), make("ol", ...steps.map(stepItem))]);
  root.querySelector("[data-working]")?.replaceChildren(...working);
  mark(root, "data-approval", view.approval);
  mark(root, "data-enough", view.enough);
  mark(root.querySelector("output"), "data-cm", view.cm);
}

/**
 * Returns the answer that the build wrote, which needs no Python to be shown again.
 * @param {HTMLElement} root
 * @returns {View}
 */
export function builtView(root) {
  /**
   * @param {string} name
   * @param {(slot: Element) => any} read
   */
  const collect = (name, read) => Object.fromEntries(slots(root, name).filter(({ slot }) => !slot.closest("form")).map(({ slot, key }) => [key, read(slot)]));
  const attributes = (/** @type {Element} */ slot) => Object.fromEntries([...slot.attributes].map(({ name, value }) => [name, value]));
  const cm = root.querySelector("output")?.dataset.cm;
  return {
    cm: cm ? Number(cm) : null,
    approval: root.dataset.approval,
    text: collect("data-text", (slot) => slot.textContent),
    lists: collect("data-list", (slot) => [...slot.children].map((item) => item.textContent)),
    drawing: root.querySelector(".rfc-drawing[hidden]") ? null : collect("data-part", attributes),
    record: [...root.querySelectorAll("[data-record] dt")].map((term) => [term.textContent ?? "", term.nextElementSibling?.textContent ?? ""]),
  };
}
