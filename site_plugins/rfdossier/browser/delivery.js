// How the calculator's files reach the page: from a web server, unless offline.js has put its own ways here.

/** The longest silence from a download or a busy worker. Every piece that arrives breaks it. */
export const PATIENCE_MS = 20_000;
export const ASSETS = new URL("../", import.meta.url);
export const WORKER = new URL("worker.js", import.meta.url);

export const delivery = {
  /** Whether the files can be had from where this page was opened. */
  isPossible: ASSETS.protocol.startsWith("http"),

  /**
   * @param {{path: string, integrity: string}} file
   * @param {boolean} reload Whether to replace what the browser has cached.
   * @returns {Promise<any>}
   */
  async json({ path, integrity }, reload) {
    const options = { integrity, cache: reload ? "reload" : "default", signal: AbortSignal.timeout(PATIENCE_MS) };
    return (await fetch(ASSETS + path, /** @type {RequestInit} */ (options))).json();
  },

  /**
   * Returns the address to start the worker from, and by their paths any files that it cannot fetch.
   * @param {import("./engine.js").Manifest} manifest
   * @param {boolean} reload
   * @returns {Promise<{url: string, files: Record<string, ArrayBuffer>}>}
   */
  async worker(manifest, reload) {
    if (reload) await (await fetch(WORKER, { cache: "reload" })).blob();
    return { url: WORKER.href, files: {} };
  },
};
