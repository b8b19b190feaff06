// Downloads and checks the runtime, starts Python, then answers the requests of engine.js.

import { startPython } from "./python.js";

/** @typedef {import("./engine.js").Manifest} Manifest */
/** @typedef {import("./engine.js").CheckedFile} CheckedFile */
/** @typedef {import("./engine.js").ErrorCode} ErrorCode */

/**
 * @typedef {object} Orders
 * @property {Manifest} manifest
 * @property {string} assets The address of the assets folder.
 * @property {Record<string, ArrayBuffer>} files What the page has read for this worker, by path.
 * @property {boolean} reload Whether to replace what the browser has cached.
 * @property {number} maxTouchPoints
 */

// This runs while the package is still downloading.
const IMPORT_LIBRARY = `
import gc
gc.disable()
import dataclasses, json, typing
`;
// What imports create lives for ever, so the garbage collector need not look at it. Answers leave next to no cycles.
const IMPORT_PACKAGE = `
from rfexposure.calculator import calculate
gc.freeze()
gc.set_threshold(50_000)
gc.enable()
`;
/** The next download begins when this little of the last is left, so that the link does not fall idle. */
const OVERLAP_BYTES = 300_000;
const TAR_BLOCK = 512;

/** @type {import("./python.js").Python} */
let python;

/**
 * @param {ErrorCode} code
 * @param {any} reason
 */
function report(code, reason) {
  postMessage({ code, message: String(reason?.message ?? reason) });
}

/**
 * Reports a fatal error and never settles: the page ends this worker.
 * @param {ErrorCode} code
 * @param {string} reason
 * @returns {Promise<never>}
 */
function abandon(code, reason) {
  report(code, reason);
  return new Promise(() => {});
}

// CRC-32 finds damage as well as a hash would, and `crypto.subtle` is absent from pages served over plain HTTP.
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

/**
 * @param {Uint8Array} bytes
 * @param {number} previous The checksum of all that came before.
 */
function crc32(bytes, previous) {
  let crc = ~previous;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Fetches files in the order that they are needed, so that Python starts on one while the next arrives. */
class Downloads {
  #orders;
  #received = 0;
  #total = 0;
  #turn = Promise.resolve();

  /** @param {Orders} orders */
  constructor(orders) {
    this.#orders = orders;
  }

  /**
   * Returns a file's bytes once they are known to be whole and sound.
   * @param {CheckedFile} file
   * @param {(chunk: Uint8Array) => void} [onChunk] Given the bytes as they arrive, still unchecked.
   */
  async file(file, onChunk) {
    this.#total += file.size;
    const turn = this.#turn;
    let passTurn = () => {};
    this.#turn = new Promise((resolve) => (passTurn = resolve));
    await turn;

    const bytes = new Uint8Array(file.size);
    let size = 0;
    let crc = 0;
    try {
      const { assets, files } = this.#orders;
      const response = file.path in files ? new Response(files[file.path]) : await this.#request(assets + file.path);
      const reader = response.body.getReader();
      for (let chunk; (chunk = (await reader.read()).value); ) {
        size += chunk.length;
        if (size > file.size) break;
        if (file.size - size < OVERLAP_BYTES) passTurn();
        bytes.set(chunk, size - chunk.length);
        crc = crc32(chunk, crc);
        this.#received += chunk.length;
        postMessage({ progress: this.#received / this.#total });
        onChunk?.(chunk);
      }
    } catch (error) {
      return abandon("download", `${file.path}: ${error}`);
    }
    return size === file.size && crc === file.crc32 ? bytes : abandon("corrupt", `${file.path} is cut short or damaged.`);
  }

  /** @param {string} url */
  async script(url) {
    try {
      // `import` cannot be told to pass the cache, so replace the cached copy first.
      if (this.#orders.reload) await (await this.#request(url)).blob();
      return await import(url);
    } catch (error) {
      return abandon(error instanceof SyntaxError ? "corrupt" : "download", `${url}: ${error}`);
    }
  }

  /** @param {string} url */
  async #request(url) {
    const response = await fetch(url, { cache: this.#orders.reload ? "reload" : "default" });
    if (!response.ok) throw new Error(`HTTP status ${response.status}`);
    return response;
  }
}

/**
 * Compiles while downloading, under the right media type whatever the host says.
 * @param {Downloads} downloads
 * @param {CheckedFile} file
 */
async function compile(downloads, file) {
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  const compiled = WebAssembly.compileStreaming(new Response(readable, { headers: { "Content-Type": "application/wasm" } }));
  const ignore = () => {}; // If the file is damaged, its checksum gives the better message.
  compiled.catch(ignore);
  await downloads.file(file, (chunk) => writer.write(chunk).catch(ignore));
  writer.close().catch(ignore);
  return compiled;
}

/**
 * Returns the files of a gzipped tar archive, by their names.
 * @param {Uint8Array} archive
 */
async function unpack(archive) {
  const stream = new Response(archive).body.pipeThrough(new DecompressionStream("gzip"));
  const tar = new Uint8Array(await new Response(stream).arrayBuffer());
  const decoder = new TextDecoder();
  /** @type {Map<string, Uint8Array>} */
  const files = new Map();
  for (let at = 0; tar[at]; ) {
    const field = (start = 0, end = 0) => decoder.decode(tar.subarray(at + start, at + end)).split("\0", 1)[0];
    const size = parseInt(field(124, 136), 8);
    files.set(field(0, 100), tar.subarray(at + TAR_BLOCK, at + TAR_BLOCK + size));
    at += TAR_BLOCK * (1 + Math.ceil(size / TAR_BLOCK));
  }
  return files;
}

/** @param {Orders} orders */
async function start(orders) {
  const { manifest, assets, maxTouchPoints } = orders;
  // Pyodide avoids a fault of Safari on iPads, which it knows by this property. Workers lack it.
  Object.defineProperty(navigator, "maxTouchPoints", { value: maxTouchPoints });

  const downloads = new Downloads(orders);
  const wasm = compile(downloads, manifest.wasm);
  const library = downloads.file(manifest.library).then(unpack);
  const archive = downloads.file(manifest.package).then(unpack);
  if (!globalThis._createPyodideModule) await downloads.script(assets + manifest.glue); // Offline, it has run already.
  python = await startPython(globalThis._createPyodideModule, wasm, library);
  python.run(IMPORT_LIBRARY);
  python.install(await archive);
  python.run(IMPORT_PACKAGE);
}

onmessage = ({ data }) => {
  if (data.manifest) {
    start(data).then(
      () => postMessage({ answer: "" }),
      (error) => report("crashed", error),
    );
    return;
  }
  try {
    postMessage({ answer: python.call("calculate", data.request) });
  } catch (error) {
    report(error.name === "PythonError" ? "calculation" : "crashed", error);
  }
};

onunhandledrejection = (event) => report("crashed", event.reason);
