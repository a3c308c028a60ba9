import { existsSync } from "node:fs";
import { join } from "node:path";
import { dependencyFolder } from "../base/package-paths.ts";
import { typingExtensionsFile } from "./install/locations.ts";
import { RUNTIME_PATHS } from "./runtime-paths.ts";

/** The big files that the playground loads on request, each with its path in the site. */
export function runtimeFiles(): { path: string; from: string }[] {
  const basedpyright = join(dependencyFolder("browser-basedpyright"), "dist");
  const pyodide = dependencyFolder("pyodide");
  const optional = [{ path: RUNTIME_PATHS.typingExtensions, from: typingExtensionsFile() }];
  return [
    { path: RUNTIME_PATHS.basedpyright, from: join(basedpyright, "pyright.worker.js") },
    {
      path: `${RUNTIME_PATHS.basedpyright}.LICENSE.txt`,
      from: join(basedpyright, "pyright.worker.js.LICENSE.txt"),
    },
    { path: RUNTIME_PATHS.pyodide, from: join(pyodide, "pyodide.js") },
    { path: RUNTIME_PATHS.pyodideModule, from: join(pyodide, "pyodide.asm.mjs") },
    { path: RUNTIME_PATHS.pyodideWasm, from: join(pyodide, "pyodide.asm.wasm") },
    { path: RUNTIME_PATHS.standardLibrary, from: join(pyodide, "python_stdlib.zip") },
    { path: RUNTIME_PATHS.pyodideLock, from: join(pyodide, "pyodide-lock.json") },
    ...optional.filter(({ from }) => existsSync(from)),
  ];
}
