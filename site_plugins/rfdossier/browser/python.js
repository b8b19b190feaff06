// Starts Pyodide's interpreter as the plain Emscripten module that it is. The package build uses this under Node too.
//
// `loadPyodide()` would go on to set up the bridge between JavaScript and Python objects, with asyncio and the package
// installer. That doubles the time and the library, and we only pass strings, which Python's C API does by itself.
// What the module expects of its loader is particular to the pinned release: check it when changing the pin.
// The build keeps only those of the interpreter's symbols that this file or Pyodide's own script names.

/** @typedef {Map<string, Uint8Array>} Files Each under its path in the library's folder. */

const LIBRARY_FOLDER = "/lib/python3.13";
const PYC_HEADER_BYTES = 16;
const ENVIRONMENT = {
  PYTHONHOME: "/",
  PYTHONHASHSEED: "0", // Bytecode is the same in every build.
  PYTHONINSPECT: "1", // SystemExit is an ordinary exception.
  NO_COLOR: "1",
};

/** An exception in Python, with the traceback as its message. The interpreter can still be used. */
export class PythonError extends Error {
  name = "PythonError";
}

/**
 * @typedef {object} Python
 * @property {any} files Emscripten's file system.
 * @property {(files: Files) => void} install Makes more modules importable.
 * @property {(code: string) => void} run Runs statements in `__main__`.
 * @property {(name: string, argument: string) => string} call Calls a function in `__main__` that returns a string.
 */

/**
 * Returns a function that installs modules. Bytecode goes into `PyImport_FrozenModules`, the table from which an
 * embedded Python imports without searching or reading. Anything else becomes a file.
 * @param {any} module
 * @returns {(files: Files) => void}
 */
function installer(module) {
  /** @type {number[]} */
  const table = [];
  /** @param {Uint8Array} bytes */
  function allocate(bytes) {
    const pointer = module._PyMem_RawMalloc(bytes.length);
    module.HEAPU8.set(bytes, pointer);
    return pointer;
  }
  return (files) => {
    for (const [path, bytes] of files) {
      const [, stem, isPackage] = /^(.*?)(\/__init__)?\.pyc$/.exec(path) ?? [];
      if (stem) {
        const code = bytes.subarray(PYC_HEADER_BYTES);
        table.push(module.stringToNewUTF8(stem.replaceAll("/", ".")), allocate(code), code.length, isPackage ? 1 : 0);
      } else {
        const file = module.PATH.join(LIBRARY_FOLDER, path);
        module.FS.mkdirTree(module.PATH.dirname(file));
        module.FS.writeFile(file, bytes);
      }
    }
    const pointer = allocate(new Uint8Array(Uint32Array.from([...table, 0, 0, 0, 0]).buffer));
    module.HEAPU32[module._PyImport_FrozenModules / 4] = pointer;
  };
}

/**
 * @param {(settings: object) => Promise<any>} createModule What pyodide.asm.js defines.
 * @param {Promise<WebAssembly.Module>} wasm
 * @param {Promise<Files>} library The standard library. It is needed later than the others.
 * @param {Record<string, string>} [environment] More variables for Python.
 * @returns {Promise<Python>}
 */
export async function startPython(createModule, wasm, library, environment = {}) {
  /** @type {string[]} */
  const stderr = [];
  /** @type {Files} */
  let libraryFiles;
  /** @type {any} Emscripten turns these settings into the module. */
  const module = {
    API: { config: {}, runtimeEnv: { IN_BROWSER_WEB_WORKER: true } },
    arguments: ["-S"], // There are no site packages to look for.
    printErr: (line) => stderr.push(line),
    onRuntimeInitialized() {
      module.FS.mkdirTree(LIBRARY_FOLDER);
      install(libraryFiles);
    },
  };
  const install = installer(module);
  await new Promise((resolve, reject) => {
    module.instantiateWasm = (imports, receive) => {
      const sentinel = { create_sentinel() {}, is_sentinel() {} }; // Only the bridge calls these.
      wasm
        .then(async (compiled) => receive(await WebAssembly.instantiate(compiled, { ...imports, sentinel }), compiled))
        .catch(reject);
    };
    const awaitLibrary = () => {
      Object.assign(module.ENV, ENVIRONMENT, environment);
      module.addRunDependency("library");
      library.then((files) => ((libraryFiles = files), module.removeRunDependency("library"))).catch(reject);
    };
    module.preRun = [awaitLibrary];
    createModule(module).then(resolve, reject);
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
    install,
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
