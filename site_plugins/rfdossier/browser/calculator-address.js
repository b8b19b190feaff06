// Keeps a calculator's set-up in the page's address, as `?DEVICE.CONTROL=...` or `?DEVICE.CONTROL.RADIO=...`.
// Only what differs from the approved set-up is written. Radios and antennas go by name, so links outlive reordering.

import { isDefault, valueOf } from "./calculator-form.js";

const MOST_GROUPS = 100;
/** Browsers limit how often a page may rewrite its address. */
const PAUSE_MS = 350;

/** @param {string} path A page's path, which ends in its language unless that is English, as in `manual-fr/`. */
const inAnyLanguage = (path) => path.replace(/(\/manual|\/calculator)-[a-z]{2}(\/|\.html)$/, "$1$2");

export class Address {
  #element;
  #form;
  #prefix;
  #pause = 0;

  /**
   * @param {HTMLElement} element
   * @param {import("./calculator-form.js").Form} form
   */
  constructor(element, form) {
    this.#element = element;
    this.#form = form;
    const key = element.dataset.key ?? "";
    const twins = [...document.querySelectorAll("rf-calculator")].filter((each) => each.getAttribute("data-key") === key);
    const place = twins.indexOf(element);
    this.#prefix = `${key.replaceAll(".", "*")}${place > 0 ? `*${place + 1}*` : ""}.`;
  }

  /** Fills the form from the address. Returns false if part of it does not fit. */
  restore() {
    const given = new Map([...new URLSearchParams(location.search)].filter(([key]) => key.startsWith(this.#prefix)));
    const count = Number(given.get(this.#countKey));
    if (this.#form.extensible && count <= MOST_GROUPS) {
      while (this.#form.groups().length < count) this.#form.addGroup();
      given.delete(this.#countKey);
    }
    for (const [key, control] of this.#keyedControls()) {
      const value = given.get(key);
      if (value !== undefined && this.#form.set(control, value)) given.delete(key);
    }
    return given.size === 0;
  }

  /** Returns the page's address with this set-up, and with whatever else it holds. */
  href() {
    const url = new URL(location.href);
    for (const key of [...url.searchParams.keys()]) if (key.startsWith(this.#prefix)) url.searchParams.delete(key);
    const count = this.#form.groups().length;
    if (this.#form.extensible && count > 1) url.searchParams.set(this.#countKey, String(count));
    for (const [key, control] of this.#keyedControls()) {
      if (!isDefault(control)) url.searchParams.set(key, String(valueOf(control)));
    }
    return url.href;
  }

  /** Gives the set-up to the links to this page in other languages, which would otherwise show the approved one. */
  passOn() {
    const { search } = new URL(this.href());
    for (const link of document.links) {
      const isElsewhere = link.origin === location.origin && link.pathname !== location.pathname;
      if (isElsewhere && inAnyLanguage(link.pathname) === inAnyLanguage(location.pathname)) link.search = search;
    }
  }

  /** Writes the address now or, during fast typing, after a pause. */
  save() {
    if (this.#pause || !this.#element.isConnected || this.href() === location.href) return;
    history.replaceState(history.state, "", this.href());
    const path = location.pathname;
    this.#pause = setTimeout(() => {
      this.#pause = 0;
      if (location.pathname === path) this.save();
    }, PAUSE_MS);
  }

  get #countKey() {
    return `${this.#prefix}transmitters`;
  }

  /** @returns {[string, import("./calculator-form.js").Control][]} */
  #keyedControls() {
    return [null, ...this.#form.groups()].flatMap((group, place) => {
      const suffix = group ? `.${group.dataset.group || place}` : "";
      return this.#form.controls(group).map((control) => [this.#prefix + control.name + suffix, control]);
    });
  }
}
