// Runs `rfexposure` in a worker. Nothing is downloaded until `start()` or `calculate()` is called.

import { ASSETS, PATIENCE_MS, WORKER, delivery } from "./delivery.js";

/** @typedef {{path: string, size: number, crc32: number}} CheckedFile */

/**
 * What `rfdossier.runtime.engine_manifest()` returns. Paths are relative to the assets folder.
 * @typedef {{glue: string, wasm: CheckedFile, library: CheckedFile, package: CheckedFile}} Manifest
 */

/**
 * - `unsupported`: the browser is too old, or the page was opened from a disk and its site is not built for that.
 * - `download`: a file is missing, or the network failed.
 * - `corrupt`: a file is not the one that the page was built with.
 * - `stalled`: nothing has happened for too long.
 * - `crashed`: Python could not start, or has stopped.
 * - `calculation`: Python raised an exception. Only after this one is the engine still running.
 * @typedef {"unsupported" | "download" | "corrupt" | "stalled" | "crashed" | "calculation"} ErrorCode
 */

export class EngineError extends Error {
  /**
   * @param {ErrorCode} code
   * @param {string} message Technical detail, in English.
   */
  constructor(code, message) {
    super(message);
    this.name = "EngineError";
    this.code = code;
  }
}

/** One worker's life, from its start to its first fatal error. The worker answers requests in order. */
class Session {
  /** @type {EngineError | undefined} */
  failure;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{resolve: (answer: string) => void, reject: (error: EngineError) => void}[]} */
  #waiting = [];
  #watchdog = 0;

  /**
   * @param {Manifest} manifest
   * @param {boolean} reload Whether to replace what the browser has cached.
   * @param {(fraction: number) => void} onProgress
   */
  constructor(manifest, reload, onProgress) {
    this.ready = this.#nextAnswer();
    this.#launch(manifest, reload, onProgress).catch((error) => this.#fail("download", String(error)));
  }

  /** @param {string} request */
  ask(request) {
    if (this.failure) return Promise.reject(this.failure);
    this.#worker?.postMessage({ request });
    return this.#nextAnswer();
  }

  /**
   * @param {Manifest} manifest
   * @param {boolean} reload
   * @param {(fraction: number) => void} onProgress
   */
  async #launch(manifest, reload, onProgress) {
    if (!globalThis.Worker || !globalThis.WebAssembly || !globalThis.DecompressionStream) {
      return this.#fail("unsupported", "The calculator needs Web Workers, WebAssembly and DecompressionStream.");
    }
    if (!delivery.isPossible) return this.#fail("unsupported", "This site is not built for offline use.");
    const { url, files } = await delivery.worker(manifest, reload);
    if (this.failure) return;
    this.#worker = new Worker(url);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(event.message ? "crashed" : "download", event.message ?? `${WORKER} could not be loaded.`);
    };
    this.#worker.onmessage = ({ data }) => {
      if (data.code === "calculation") this.#waiting.shift()?.reject(new EngineError(data.code, data.message));
      else if (data.code) this.#fail(data.code, data.message);
      else if ("answer" in data) this.#waiting.shift()?.resolve(data.answer);
      else onProgress(data.progress);
      this.#watch();
    };
    const orders = { manifest, assets: ASSETS.href, files, reload, maxTouchPoints: navigator.maxTouchPoints };
    this.#worker.postMessage(orders, Object.values(files));
  }

  /** @returns {Promise<string>} */
  #nextAnswer() {
    return new Promise((resolve, reject) => {
      if (this.#waiting.push({ resolve, reject }) === 1) this.#watch();
    });
  }

  #watch() {
    clearTimeout(this.#watchdog);
    if (!this.#waiting.length) return;
    this.#watchdog = setTimeout(() => this.#fail("stalled", `No progress for ${PATIENCE_MS / 1000} s.`), PATIENCE_MS);
  }

  /**
   * @param {ErrorCode} code
   * @param {string} message
   */
  #fail(code, message) {
    this.failure ??= new EngineError(code, message);
    this.#worker?.terminate();
    for (const { reject } of this.#waiting.splice(0)) reject(this.failure);
    this.#watch();
  }
}

class Engine {
  #manifest;
  /** @type {Session | undefined} */
  #session;
  /** @type {Set<(fraction: number) => void>} */
  #listeners = new Set();

  /** @param {Manifest} manifest */
  constructor(manifest) {
    this.#manifest = manifest;
  }

  /**
   * Starts Python, unless it is starting or running. After a failure it tries again, past the browser's cache.
   * @param {(fraction: number) => void} [onProgress] Told how much has been downloaded, from 0 to 1.
   * @returns {Promise<void>} Rejects with an `EngineError`.
   */
  async start(onProgress = () => {}) {
    this.#listeners.add(onProgress);
    try {
      await this.#liveSession().ready;
    } finally {
      this.#listeners.delete(onProgress);
    }
  }

  /**
   * Calls `rfexposure.calculator.calculate`, starting Python if need be. Answers come in the order of the calls.
   * @param {object} request
   * @returns {Promise<any>} Rejects with an `EngineError`.
   */
  async calculate(request) {
    const json = JSON.stringify(request);
    const session = this.#liveSession();
    await session.ready;
    const answer = await session.ask(json);
    try {
      return JSON.parse(answer);
    } catch (error) {
      throw new EngineError("calculation", `The answer is not JSON: ${error}`);
    }
  }

  #liveSession() {
    if (!this.#session || this.#session.failure) {
      this.#session = new Session(this.#manifest, Boolean(this.#session), (fraction) => {
        for (const listener of this.#listeners) listener(fraction);
      });
    }
    return this.#session;
  }
}

/** @type {Map<string, Engine>} */
const engines = new Map();

/**
 * Returns the engine that all of this tab's calculators with the same files share.
 * @param {Manifest} manifest
 * @returns {Engine}
 */
export function engineFor(manifest) {
  const key = `${manifest.package.path} ${manifest.library.path}`;
  const engine = engines.get(key) ?? new Engine(manifest);
  engines.set(key, engine);
  return engine;
}
