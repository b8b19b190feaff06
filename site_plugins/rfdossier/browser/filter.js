/**
 * `<rf-filter>`: narrows the table of devices that follows it, by words and, if it has any, by verdict.
 * Without this script the element is empty and the table is whole.
 */

/**
 * Fold case, accents and punctuation, so that "iph04163" finds "IPH-04163".
 * @param {string} text
 */
const fold = (text) => text.normalize("NFKD").toLowerCase().replace(/[^\p{L}\p{N}\s]/gu, "");

/**
 * @param {string} text
 * @param {HTMLElement} control
 */
function labelled(text, control) {
  const label = document.createElement("label");
  label.append(text, control);
  return label;
}

class DeviceFilter extends HTMLElement {
  connectedCallback() {
    const table = [...document.querySelectorAll("table")].find(
      (each) => this.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    if (!table) return;
    const devices = [...table.tBodies[0].rows].map((row) => {
      const verdict = row.querySelector("td + td .rfd-badge")?.textContent ?? "";
      const [name, identifiers] = [row.firstElementChild, row.lastElementChild].map((cell) => cell?.textContent);
      const id = row.querySelector("a")?.pathname.replace(/\/manual[^/]*\/$/, "/").split("/").at(-2);
      return { row, verdict: verdict.trim(), words: fold(`${name} ${identifiers} ${id}`) };
    });

    const search = Object.assign(document.createElement("input"), { type: "search", name: "device" });
    const verdict = Object.assign(document.createElement("select"), { name: "verdict" });
    const verdicts = [...new Set(devices.map((device) => device.verdict))].filter(Boolean).sort();
    verdict.append(new Option("Any", ""), ...verdicts.map((text) => new Option(text)));
    const count = document.createElement("output");
    const choice = verdicts.length ? [labelled("Verdict", verdict)] : [];
    this.replaceChildren(labelled(this.dataset.label ?? "", search), ...choice, count);

    const update = () => {
      const words = fold(search.value).split(/\s+/);
      for (const device of devices) {
        device.row.hidden =
          !words.every((word) => device.words.includes(word)) || !["", device.verdict].includes(verdict.value);
      }
      count.value = (this.dataset.count ?? "")
        .replace("{shown}", String(devices.filter((device) => !device.row.hidden).length))
        .replace("{all}", String(devices.length));
    };
    this.oninput = update;
    update();
  }
}

if (!customElements.get("rf-filter")) customElements.define("rf-filter", DeviceFilter);
