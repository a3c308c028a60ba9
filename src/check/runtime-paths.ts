/** The checker that runs in the browser. */
export const BROWSER_CHECKER = "basedpyright 1.39.4";

/** Where a site keeps the playground's big files. Versions are in the paths, so that browsers may cache them. */
export const RUNTIME_PATHS = {
  basedpyright: "runtime/basedpyright-1.39.4/pyright.worker.js",
  pyodide: "runtime/pyodide-314.0.8/pyodide.js",
  pyodideModule: "runtime/pyodide-314.0.8/pyodide.asm.mjs",
  pyodideWasm: "runtime/pyodide-314.0.8/pyodide.asm.wasm",
  standardLibrary: "runtime/pyodide-314.0.8/python_stdlib.zip",
  pyodideLock: "runtime/pyodide-314.0.8/pyodide-lock.json",
  // Some static hosts will not serve a `.py` file.
  typingExtensions: "runtime/typing_extensions.txt",
};
