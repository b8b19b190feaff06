// Only in a site that is built for offline use. A page opened from a disk may load scripts but fetch nothing, so each
// file has a twin, `FILE.offline.js`, that hands over its bytes.

import { ASSETS, WORKER, delivery } from "./delivery.js";

/**
 * Returns a file's bytes, which have passed gzip's checksum.
 * @param {string} url
 * @param {boolean} reload
 * @returns {Promise<ArrayBuffer>} WebKit would not let the worker read a `Blob`.
 */
async function read(url, reload) {
  const script = document.createElement("script");
  script.src = `${url}.offline.js${reload ? `?${Date.now()}` : ""}`;
  try {
    const base64 = await new Promise((resolve, reject) => {
      Object.assign(script, { deliver: resolve, onload: reject, onerror: reject });
      document.head.append(script);
    });
    const { body } = await fetch(`data:application/gzip;base64,${base64}`);
    return await new Response(body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  } catch {
    throw new Error(`${script.src} is missing or damaged.`);
  } finally {
    script.remove();
  }
}

/** @type {typeof delivery} */
const fromDisk = {
  isPossible: true,

  json: async ({ path }, reload) => JSON.parse(new TextDecoder().decode(await read(ASSETS + path, reload))),

  async worker({ glue, wasm, library, package: archive }, reload) {
    const paths = [wasm.path, library.path, archive.path];
    const urls = [ASSETS + glue, WORKER.href, ...paths.map((path) => ASSETS + path)];
    const [glueScript, workerScript, ...contents] = await Promise.all(urls.map((url) => read(url, reload)));
    const url = URL.createObjectURL(new Blob([glueScript, workerScript], { type: "text/javascript" }));
    return { url, files: Object.fromEntries(paths.map((path, index) => [path, contents[index]])) };
  },
};

if (!delivery.isPossible) Object.assign(delivery, fromDisk);
