// Keeps a calculator's set-up in the page's address, as `?DEVICE.CONTROL=...` or `?DEVICE.CONTROL.RADIO=...`.
// Only what differs from the approved set-up is written. Radios and antennas go by name, so links outlive reordering.

import { isDefault, valueOf } from "./calculator-form.js";

const MOST_GROUPS = 100;
/** Browsers limit how often a page may rewrite its address. */
const PAUSE_MS = 350;

/** @param {string} path A page's path, which may end in its language, as in `manual-fr/` or `manual-pt-BR.html`. */
const inAnyLanguage = (path) => path.replace(/(\/manual|\/calculator)-[a-z]{2,3}(?:-\w+)*(\/|\.html)$/, "$1$2").replace(/index\.html$/, "");

export class Address {
  #element;
  #form;
  #prefix;
  #pause = 0;
  #path = location.pathname;
  /** The set-up with which the page was opened. */
  #opened;
  /** @type {WeakSet<HTMLAnchorElement | HTMLAreaElement>} The links whose set-up is ours to keep up to date. */
  #followers = new WeakSet();
  #watching = new AbortController();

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
    this.#opened = this.#setupIn(location.search);
  }

  /**
   * Keeps the set-up through every way of moving about the page, which a theme may answer by building it anew.
   * @param {() => void} onOtherSetup Called when a link has brought another set-up and the page was not built anew.
   */
  watch(onOtherSetup) {
    this.#watching = new AbortController();
    const options = { capture: true, signal: this.#watching.signal };
    const clicked = (/** @type {Event} */ event) => {
      const link = /** @type {Element} */ (event.target).closest?.("a");
      if (!link) return;
      this.passOn();
      // The notice's link is left to the browser, since instant navigation would fetch the page again to follow it.
      if (link.hash === "#calculator" && link.pathname === this.#path) event.stopPropagation();
      const hasOwnSetup = this.#setupIn(link.search ?? "") !== this.#setupIn(new URL(this.href()).search);
      if (hasOwnSetup && link.pathname === this.#path && !link.getAttribute("href")?.startsWith("#")) {
        setTimeout(() => this.#element.isConnected && location.href === link.href && onOtherSetup());
      }
    };
    addEventListener("click", clicked, options);
    for (const type of ["popstate", "hashchange"]) addEventListener(type, () => this.#write(), options);
  }

  unwatch() {
    this.#watching.abort();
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

  /** Returns an address with this set-up, and with whatever else it holds. */
  href(address = location.href) {
    const url = new URL(address);
    for (const key of [...url.searchParams.keys()]) if (key.startsWith(this.#prefix)) url.searchParams.delete(key);
    const count = this.#form.groups().length;
    if (this.#form.extensible && count > 1) url.searchParams.set(this.#countKey, String(count));
    for (const [key, control] of this.#keyedControls()) {
      if (!isDefault(control)) url.searchParams.set(key, String(valueOf(control)));
    }
    return url.href;
  }

  /**
   * Gives the set-up to every link to this page, in any language. Instant navigation fixes each link's address as the
   * page opens, so even a heading's link would otherwise lead back to the set-up of that moment.
   */
  passOn() {
    for (const link of document.links) {
      if (link.origin !== location.origin || link.getAttribute("href")?.startsWith("#")) continue;
      if (!link.hasAttribute("hreflang") && inAnyLanguage(link.pathname) !== inAnyLanguage(this.#path)) continue;
      // An author's link to a set-up of their own stays as it is.
      if (["", this.#opened].includes(this.#setupIn(link.search))) this.#followers.add(link);
      if (this.#followers.has(link)) link.href = this.href(link.href);
    }
  }

  /** Writes the address now or, during fast typing, after a pause. */
  save() {
    if (this.#pause || !this.#write()) return;
    this.#pause = setTimeout(() => {
      this.#pause = 0;
      this.save();
    }, PAUSE_MS);
  }

  /** Returns whether the address changed. */
  #write() {
    if (!this.#element.isConnected || location.pathname !== this.#path || this.href() === location.href) return false;
    history.replaceState(history.state, "", this.href());
    return true;
  }

  /** @param {string} search */
  #setupIn(search) {
    return String(new URLSearchParams([...new URLSearchParams(search)].filter(([key]) => key.startsWith(this.#prefix))));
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
