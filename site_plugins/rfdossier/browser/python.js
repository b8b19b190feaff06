// Starts Pyodide's interpreter as the plain Emscripten module that it is. The package build uses this under Node too.
//
// `loadPyodide()` would go on to set up the bridge between JavaScript and Python objects, with asyncio and the package
// installer. That doubles the time and the library, and we only pass strings, which Python's C API does by itself.
// What the module expects of its loader is particular to the pinned release: check it when changing the pin.

const LIBRARY_ARCHIVE = "/lib/python313.zip";

/** An exception in Python, with the traceback as its message. The interpreter can still be used. */
export class PythonError extends Error {
  name = "PythonError";
}

/**
 * @typedef {object} Python
 * @property {any} files Emscripten's file system.
 * @property {(code: string) => void} run Runs statements in `__main__`.
 * @property {(name: string, argument: string) => string} call Calls a function in `__main__` that returns a string.
 */

/**
 * @param {(settings: object) => Promise<any>} createModule What pyodide.asm.js defines.
 * @param {Promise<WebAssembly.Module>} wasm
 * @param {Promise<Uint8Array>} library The standard library's archive. It is needed later than the others.
 * @returns {Promise<Python>}
 */
export async function startPython(createModule, wasm, library) {
  /** @type {string[]} */
  const stderr = [];
  const module = await new Promise((resolve, reject) => {
    createModule({
      API: { config: {}, runtimeEnv: { IN_BROWSER_WEB_WORKER: true } },
      arguments: ["-S"], // There are no site packages to look for.
      printErr: (line) => stderr.push(line),
      instantiateWasm(imports, receive) {
        const sentinel = { create_sentinel() {}, is_sentinel() {} }; // Only the bridge calls these.
        wasm
          .then(async (compiled) => receive(await WebAssembly.instantiate(compiled, { ...imports, sentinel }), compiled))
          .catch(reject);
      },
      preRun: [
        ({ ENV, FS, addRunDependency, removeRunDependency }) => {
          // These keep bytecode the same in every build, make SystemExit an ordinary exception, and leave tracebacks plain.
          Object.assign(ENV, { PYTHONHASHSEED: "0", PYTHONINSPECT: "1", NO_COLOR: "1" });
          addRunDependency(LIBRARY_ARCHIVE);
          library
            .then((bytes) => {
              FS.mkdirTree("/lib");
              FS.writeFile(LIBRARY_ARCHIVE, bytes, { canOwn: true });
              removeRunDependency(LIBRARY_ARCHIVE);
            })
            .catch(reject);
        },
      ],
    }).then(resolve, reject);
  });
  if (!module._Py_IsInitialized()) throw new Error(`Python did not start: ${stderr.join("\n")}`);

  /**
   * Calls a C function with a C string.
   * @param {(pointer: number) => number} cFunction
   * @param {string} text
   */
  function withString(cFunction, text) {
    const pointer = module.stringToNewUTF8(text);
    const result = cFunction(pointer);
    module._free(pointer);
    return result;
  }

  const main = withString(module._PyImport_AddModule, "__main__");
  return {
    files: module.FS,
    run(code) {
      stderr.length = 0;
      if (withString(module._PyRun_SimpleString, code)) throw new PythonError(stderr.join("\n"));
    },
    call(name, argument) {
      stderr.length = 0;
      const objects = [withString(module._PyUnicode_FromString, name), withString(module._PyUnicode_FromString, argument)];
      const callable = module._PyObject_GetAttr(main, objects[0]);
      const result = callable && module._PyObject_CallOneArg(callable, objects[1]);
      const utf8 = result && module._PyUnicode_AsUTF8(result);
      const answer = module.UTF8ToString(utf8);
      if (!utf8) module._PyErr_Print();
      for (const object of [...objects, callable, result]) module._Py_DecRef(object);
      if (!utf8) throw new PythonError(stderr.join("\n"));
      return answer;
    },
  };
}
