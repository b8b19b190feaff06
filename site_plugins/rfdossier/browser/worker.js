// Downloads and checks the runtime, starts Python, then answers the requests of engine.js.
// It imports nothing statically, because that would delay the downloads by a round trip.

/** @typedef {import("./engine.js").Manifest} Manifest */
/** @typedef {import("./engine.js").CheckedFile} CheckedFile */
/** @typedef {import("./engine.js").ErrorCode} ErrorCode */

const PACKAGE_ARCHIVE = "/lib/rfexposure.zip";

/** @type {(request: string) => string} */
let calculate;

/**
 * @param {ErrorCode} code
 * @param {unknown} reason
 */
function report(code, reason) {
  postMessage({ code, message: reason instanceof Error ? reason.message : String(reason) });
}

/**
 * Reports a fatal error and never settles: the page ends this worker.
 * @param {ErrorCode} code
 * @param {unknown} reason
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

class Downloads {
  #assets;
  #reload;
  #total;
  #received = 0;
  #fetch = fetch.bind(globalThis);

  /**
   * @param {Manifest} manifest
   * @param {string} assets
   * @param {boolean} reload
   */
  constructor(manifest, assets, reload) {
    this.#assets = assets;
    this.#reload = reload;
    this.#total = manifest.wasm.size + manifest.library.size + manifest.package.size;
  }

  /**
   * Streams a file as it arrives. The stream ends only if the file is whole and sound.
   * @param {CheckedFile} file
   */
  stream(file) {
    return new ReadableStream({
      start: (controller) => {
        this.#read(file, (chunk) => controller.enqueue(chunk)).then(() => controller.close());
      },
    });
  }

  /** @param {string} path */
  async script(path) {
    try {
      // `import` cannot be told to pass the cache, so replace the cached copy first.
      if (this.#reload) await (await this.#request(path)).blob();
      return await import(this.#assets + path);
    } catch (error) {
      return abandon(error instanceof SyntaxError ? "corrupt" : "download", `${path}: ${error}`);
    }
  }

  /**
   * @param {CheckedFile} file
   * @param {(chunk: Uint8Array) => void} onChunk
   */
  async #read(file, onChunk) {
    let size = 0;
    let crc = 0;
    try {
      const reader = (await this.#request(file.path)).body.getReader();
      for (let chunk; size <= file.size && (chunk = (await reader.read()).value); ) {
        size += chunk.length;
        crc = crc32(chunk, crc);
        this.#received += chunk.length;
        postMessage({ progress: Math.min(this.#received / this.#total, 1) });
        onChunk(chunk);
      }
    } catch (error) {
      await abandon("download", `${file.path}: ${error}`);
    }
    if (size !== file.size || crc !== file.crc32) await abandon("corrupt", `${file.path} is incomplete or damaged.`);
  }

  /** @param {string} path */
  async #request(path) {
    const response = await this.#fetch(this.#assets + path, { cache: this.#reload ? "reload" : "default" });
    if (!response.ok) throw new Error(`HTTP status ${response.status}`);
    return response;
  }
}

/** @param {{manifest: Manifest, assets: string, reload: boolean}} orders */
async function start({ manifest, assets, reload }) {
  const downloads = new Downloads(manifest, assets, reload);
  const scripts = Promise.all([downloads.script(manifest.loader), downloads.script(manifest.glue)]);
  // Compile while downloading, under the right media type whatever the host said.
  const [wasm, wasmCheck] = downloads.stream(manifest.wasm).tee();
  const compiled = WebAssembly.compileStreaming(new Response(wasm, { headers: { "Content-Type": "application/wasm" } }))
    // Let the checksum speak first if the file is damaged.
    .catch(async (error) => abandon("crashed", await new Response(wasmCheck).blob().then(() => error)));
  const library = new Response(downloads.stream(manifest.library));
  const archive = new Response(downloads.stream(manifest.package)).arrayBuffer();

  // Pyodide's loader would fetch these files late and unchecked, and hang if one failed. Hand it ours.
  globalThis.fetch = async (url) => (String(url).endsWith(manifest.library.path) ? library : Response.error());
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const module = await compiled;
    const instance = await WebAssembly.instantiate(module, imports).catch((error) => abandon("crashed", error));
    return { module, instance };
  };

  const [{ loadPyodide }] = await scripts;
  const pyodide = await loadPyodide({
    indexURL: new URL(".", assets + manifest.loader).href,
    lockFileContents: manifest.lock,
    env: { PYTHONPATH: PACKAGE_ARCHIVE },
    fsInit: async (files) => files.writeFile(PACKAGE_ARCHIVE, new Uint8Array(await archive)),
  });
  calculate = pyodide.pyimport("rfexposure.calculator").calculate;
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
    postMessage({ answer: calculate(data.request) });
  } catch (error) {
    report(error.name === "PythonError" ? "calculation" : "crashed", error);
  }
};

onunhandledrejection = (event) => report("crashed", event.reason);
