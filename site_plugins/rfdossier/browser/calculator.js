// <rf-calculator>: sends its form to `rfexposure` and shows the answer. It computes, rounds and words nothing itself.

import { Address } from "./calculator-address.js";
import { Form } from "./calculator-form.js";
import { builtView, showView } from "./calculator-view.js";
import { delivery } from "./delivery.js";
import { engineFor } from "./engine.js";

/** @typedef {import("./calculator-view.js").View} View */
/** @typedef {{manifest: import("./engine.js").Manifest, wording: Wording, device?: object}} Config */
/** @typedef {{path: string, integrity: string}} Wording */

/** A live answer comes within a frame or two, so blanking the old one at once would only flicker. */
const GRACE_MS = 80;

/** @type {Map<string, object>} */
const wordings = new Map();

/**
 * @param {Wording} wording
 * @param {boolean} reload Whether to pass the browser's cache.
 */
async function wordingAt(wording, reload) {
  if (!wordings.has(wording.path)) wordings.set(wording.path, await delivery.json(wording, reload));
  return wordings.get(wording.path);
}

class Calculator extends HTMLElement {
  /** @type {Config} */
  #config;
  /** @type {Form} */
  #form;
  /** @type {Address} */
  #address;
  /** The entries that the answer on show belongs to, as JSON. */
  #answered = "";
  /** @type {{entries: string, view: View}} What the page came with. */
  #built;
  #blanking = 0;
  /** @type {string | undefined} */
  #deviceFile;

  connectedCallback() {
    if (!this.#form && delivery.isPossible) this.#open();
    this.#address?.watch(() => (this.#form.reset(), this.#restore()));
  }

  disconnectedCallback() {
    this.#address?.unwatch();
  }

  #open() {
    this.#config = JSON.parse(this.#part("[data-config]").dataset.config);
    this.#form = new Form(this.#part("form"));
    this.#address = new Address(this, this.#form);
    this.#answered = JSON.stringify(this.#form.entries());
    this.#built = { entries: this.#answered, view: builtView(this) };
    showView(this, this.#built.view); // The build leaves the bar in the form empty.
    for (const part of this.querySelectorAll("[data-scripted]")) part.removeAttribute("hidden");
    this.#say("static", false);

    this.addEventListener("focusin", () => this.#wake());
    this.addEventListener("click", (event) => this.#clicked(event));
    this.addEventListener("input", () => this.#changed());
    this.addEventListener("change", () => this.#changed());
    this.addEventListener("submit", (event) => event.preventDefault());
    this.#part(".rfc-working").addEventListener("toggle", () => this.#update());

    this.#restore();
  }

  #restore() {
    this.#say("link-ignored", !this.#address.restore());
    this.#part("[data-address]").textContent = this.#address.href();
    this.#changed();
  }

  /**
   * @param {string} selector
   * @returns {any}
   */
  #part(selector) {
    return this.querySelector(selector);
  }

  /**
   * @param {string} message
   * @param {boolean} shown
   */
  #say(message, shown) {
    this.#part(`[data-message="${message}"]`).hidden = !shown;
  }

  /**
   * @param {"loading" | "live" | "failed"} state
   * @param {boolean} [unsupported]
   */
  #enter(state, unsupported = false) {
    if (this.dataset.state === state) return;
    this.dataset.state = state;
    this.#say("loading", state === "loading");
    this.#say("failed", state === "failed" && !unsupported);
    this.#say("unsupported", unsupported);
    this.#part('[data-action="retry"]').hidden = state !== "failed";
  }

  #isStale() {
    return JSON.stringify(this.#form.entries()) !== this.#answered;
  }

  #wake() {
    if (this.dataset.state === "static") this.#update();
  }

  /** @param {Event} event */
  #clicked(event) {
    const button = /** @type {Element} */ (event.target).closest("[data-action]");
    const actions = {
      add: () => this.#changed(this.#form.addGroup().querySelector("input")),
      remove: () => this.#changed(this.#form.removeGroup(button)),
      reset: () => (this.#form.reset(), this.#say("link-ignored", false), this.#changed()),
      retry: () => (this.#part("form :is(select, input, summary)").focus({ preventScroll: true }), this.#update(true)),
      print: () => this.#update().then(() => print()),
      share: () => this.#share(),
      save: () => this.#update().then(() => this.#save()),
    };
    if (button) actions[button.getAttribute("data-action")]();
    else this.#wake();
  }

  /** @param {HTMLElement | null} [focus] */
  #changed(focus) {
    focus?.focus();
    if (!this.#isStale()) return;
    this.#answered = "";
    this.#deviceFile = undefined;
    for (const message of ["copied", "not-copied"]) this.#say(message, false);
    delete this.#part("output").dataset.cm;
    if (this.dataset.state === "live") {
      this.#blanking ||= setTimeout(() => this.#show({}), GRACE_MS);
      // Rewriting the address is work for the browser, which would hold up the answer.
      this.#update().then(() => setTimeout(() => this.#keepAddress()));
    } else {
      this.#showWithoutPython();
      this.#keepAddress();
      this.#update();
    }
  }

  /** The built answer holds for the untouched form, and for no other. */
  #showWithoutPython() {
    const isUntouched = JSON.stringify(this.#form.entries()) === this.#built.entries;
    this.#answered = isUntouched ? this.#built.entries : "";
    this.#show(isUntouched ? this.#built.view : {});
  }

  #keepAddress() {
    this.#address.save();
    this.#address.passOn();
    this.#part("[data-address]").textContent = this.#address.href();
  }

  /** @param {View} view */
  #show(view) {
    clearTimeout(this.#blanking);
    this.#blanking = 0;
    if (view.approval) this.style.removeProperty("--rfc-height");
    else this.style.setProperty("--rfc-height", `${this.#part(".rfc-answer").offsetHeight}px`);
    showView(this, view);
    this.#form.showErrors(view.errors ?? []);
  }

  /** @type {Promise<void> | undefined} */
  #updating;

  /**
   * Brings the answer up to date. After a failure only the retry button does, so that typing cannot start downloads.
   * @param {boolean} [retry]
   */
  async #update(retry = false) {
    if (this.dataset.state === "failed" && !retry) return;
    this.#updating ??= this.#ask(retry).finally(() => (this.#updating = undefined));
    await this.#updating;
  }

  /** @param {boolean} retry */
  async #ask(retry) {
    const { manifest, device } = this.#config;
    const engine = engineFor(manifest);
    const question = () => ({ entries: this.#form.entries(), working: this.#part(".rfc-working").open });
    try {
      if (this.dataset.state !== "live") this.#enter("loading");
      const progress = (/** @type {number} */ fraction) => (this.#part("progress").value = fraction);
      const [wording] = await Promise.all([wordingAt(this.#config.wording, retry), engine.start(progress)]);
      let asked, view;
      do {
        asked = question();
        view = await engine.calculate({ device, wording, ...asked });
      } while (JSON.stringify(asked) !== JSON.stringify(question()));
      if (view.error) throw new Error(view.error);
      this.#answered = JSON.stringify(asked.entries);
      this.#deviceFile = view.file;
      this.#show(view);
      this.#enter("live");
    } catch (error) {
      console.warn("rf-calculator:", error);
      if (this.#isStale()) this.#showWithoutPython();
      this.#enter("failed", error.code === "unsupported");
    }
  }

  async #share() {
    const copied = await navigator.clipboard?.writeText(this.#address.href()).then(
      () => true,
      () => false,
    );
    this.#say("copied", Boolean(copied));
    this.#say("not-copied", !copied);
  }

  #save() {
    if (!this.#deviceFile) return this.#part('[aria-invalid="true"]')?.focus();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([this.#deviceFile], { type: "application/yaml" }));
    link.download = "device.yml";
    link.click();
    URL.revokeObjectURL(link.href);
  }
}

// A site that is updated while a tab stays open can bring a second copy of this module.
if (!customElements.get("rf-calculator")) customElements.define("rf-calculator", Calculator);
