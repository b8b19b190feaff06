// The calculator's form: its values, its groups of controls, and messages at its fields.

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */
/** @typedef {{name: string, group: number | null, message: string}} FieldError */

let lastId = 0;

/** @param {Control} control */
export function valueOf(control) {
  return control instanceof HTMLInputElement && control.type === "checkbox" ? control.checked : control.value;
}

/** @param {Control} control */
export function isDefault(control) {
  if (control instanceof HTMLSelectElement) return control.selectedIndex === 0;
  return control.type === "checkbox" ? control.checked : control.value === control.defaultValue;
}

/**
 * Brings a control into view, since an answer must not rest on an entry that the reader cannot see.
 * @param {Control} control
 */
function unfold(control) {
  const fold = control.closest("form details");
  if (fold) fold.setAttribute("open", "");
}

/** @type {WeakMap<Element, Comment>} The place in the folded settings that a field has left. */
const homes = new WeakMap();

/**
 * Lends a folded field to the place below a choice that asks for it, or takes it back. On a phone its own place is a
 * screen or two away.
 * @param {Element} field
 * @param {Element} choice
 * @param {boolean} asked
 */
function lend(field, choice, asked) {
  if (!asked) return homes.get(field)?.replaceWith(field);
  if (choice.closest("form details") || !field.closest("form details")) return;
  homes.set(field, new Comment());
  field.replaceWith(homes.get(field));
  choice.after(field);
}

export class Form {
  #element;
  /** A fresh group, if the reader may add more. */
  #template;

  /** @param {HTMLFormElement} element */
  constructor(element) {
    this.#element = element;
    element.reset(); // Whatever the browser restored, the opening answer is for the defaults.
    this.extensible = Boolean(element.querySelector('[data-action="add"]'));
    this.#template = this.groups()[0].cloneNode(true);
    for (const type of ["input", "change"]) {
      element.addEventListener(type, (event) => this.#follow(/** @type {Control} */ (event.target)));
    }
    this.#describe();
  }

  /** @returns {HTMLElement[]} */
  groups() {
    return [...this.#element.querySelectorAll(".rfc-groups > fieldset")];
  }

  /**
   * A radio's first controls stand apart from the rest, in a fieldset of the same name.
   * @param {Element} control
   */
  #groupOf(control) {
    const fieldset = control.closest("fieldset");
    const name = fieldset?.dataset.group;
    return name ? (this.groups().find((group) => group.dataset.group === name) ?? null) : fieldset;
  }

  /**
   * Returns the controls of a group, or those of the form at large.
   * @param {Element | null} group
   * @returns {Control[]}
   */
  controls(group) {
    const all = /** @type {NodeListOf<Control>} */ (this.#element.querySelectorAll("input, select"));
    const name = group?.getAttribute("data-group");
    return [...all].filter((control) => {
      const fieldset = control.closest("fieldset");
      return name ? fieldset?.dataset.group === name : fieldset === group;
    });
  }

  /** Returns the `entries` of a request. */
  entries() {
    /** @param {Element | null} group */
    const values = (group) => Object.fromEntries(this.controls(group).map((each) => [each.name, valueOf(each)]));
    return { ...values(null), groups: this.groups().map(values) };
  }

  /**
   * Sets a control as if the reader had. Returns false, and changes nothing, if it cannot take the value.
   * @param {Control} control
   * @param {string} value
   */
  set(control, value) {
    if (control instanceof HTMLSelectElement) {
      if (![...control.options].some((option) => option.value === value)) return false;
      control.value = value;
    } else if (control.type === "checkbox") control.checked = value !== "false";
    else control.value = value;
    this.#follow(control);
    unfold(control);
    return true;
  }

  addGroup() {
    const group = /** @type {HTMLElement} */ (this.#template.cloneNode(true));
    this.groups().at(-1)?.after(group);
    return group;
  }

  /**
   * Removes the group that holds an element, and returns where the focus should go.
   * @param {Element | null} inside
   * @returns {HTMLElement | null}
   */
  removeGroup(inside) {
    if (this.groups().length > 1) inside?.closest("fieldset")?.remove();
    return this.#element.querySelector('[data-action="add"]');
  }

  reset() {
    if (this.extensible) for (const group of this.groups().slice(1)) group.remove();
    this.#element.reset();
    for (const control of this.#element.querySelectorAll("select, [type=checkbox]")) this.#follow(/** @type {Control} */ (control));
  }

  /** @param {FieldError[]} errors */
  showErrors(errors) {
    for (const message of this.#element.querySelectorAll(".rfc-error")) message.remove();
    for (const control of this.#element.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
    for (const { name, group, message } of errors) {
      const control = this.controls(group === null ? null : this.groups()[group]).find((each) => each.name === name);
      if (!control || control.hasAttribute("aria-invalid")) continue;
      control.setAttribute("aria-invalid", "true");
      control.closest("label")?.after(Object.assign(document.createElement("p"), { className: "rfc-error", textContent: message }));
      unfold(control);
    }
    this.#describe();
  }

  /** Ties each control to the hint and the message beside it. */
  #describe() {
    for (const control of this.#element.querySelectorAll("input, select")) {
      const notes = control.closest(".rfc-field, legend")?.querySelectorAll("p") ?? [];
      const ids = [...notes].map((note) => (note.id ||= `rfc-note-${++lastId}`)).join(" ");
      if (ids) control.setAttribute("aria-describedby", ids);
      else control.removeAttribute("aria-describedby");
    }
  }

  /**
   * An approved antenna brings its own gain, and an unlisted one asks for it, keeping only what the reader typed. A radio
   * that is off asks nothing.
   * @param {Control} control
   */
  #follow(control) {
    if (control.type !== "checkbox" && control.name !== "antenna") return;
    const controls = this.controls(this.#groupOf(control));
    if (control instanceof HTMLInputElement) {
      for (const each of controls) each.closest(".rfc-first fieldset")?.toggleAttribute("hidden", !control.checked);
      return;
    }
    const gain = /** @type {HTMLInputElement} */ (controls.find((each) => each.name === "gain"));
    const { value, placeholder = "" } = control.selectedOptions[0].dataset;
    const typed = isDefault(gain) ? "" : gain.value;
    Object.assign(gain, { placeholder, defaultValue: value ?? "", value: value ?? typed });
    lend(gain.closest(".rfc-field"), control.closest(".rfc-field"), value === undefined);
  }
}
