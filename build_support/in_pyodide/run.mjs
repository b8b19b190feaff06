// Starts Python exactly as the browser does, and runs a script.
// Usage: node run.mjs PYODIDE_FOLDER SCRIPT WORKING_FOLDER
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";

const [pyodideFolder, script, workingFolder] = process.argv.slice(2);

// Imported as text, or Node would ask the nearest package.json whether a .js file is a module.
const starter = await readFile(new URL("../../site_plugins/rfdossier/browser/python.js", import.meta.url), "base64");
const { startPython } = await import(`data:text/javascript;base64,${starter}`);
const glue = await readFile(join(pyodideFolder, "pyodide.asm.js"), "utf8");
new Function("require", "__dirname", glue)(createRequire(import.meta.url), pyodideFolder);

try {
  const python = await startPython(
    globalThis._createPyodideModule,
    readFile(join(pyodideFolder, "pyodide.asm.wasm")).then(WebAssembly.compile),
    readFile(join(pyodideFolder, "python_stdlib.zip")).then((zip) => new Map([["../python313.zip", zip]])),
    { PYTHONNODEBUGRANGES: "1" }, // As in bytecode.py
  );
  python.files.mkdir("/job");
  python.files.mount(python.files.filesystems.NODEFS, { root: workingFolder }, "/job");
  python.files.chdir("/job");
  python.run(await readFile(script, "utf8"));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
// The module keeps a message channel open, which would keep Node running.
process.stdout.write("", () => process.exit());
