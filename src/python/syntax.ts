import { createRequire } from "node:module";
import type * as Ruff from "@astral-sh/ruff-wasm-nodejs";

export interface SyntaxProblem {
  /** From 1. */
  line: number;
  message: string;
}

const RUFF = "@astral-sh/ruff-wasm-nodejs";
const require = createRequire(import.meta.url);
let workspace: Ruff.Workspace | undefined;

/** Loaded on first use, because compiling the WebAssembly takes a tenth of a second. */
function openWorkspace(): Ruff.Workspace {
  const { Workspace, PositionEncoding } = require(RUFF) as typeof Ruff;
  return new Workspace({ "target-version": "py315", lint: { select: [] } }, PositionEncoding.Utf16);
}

/** What Ruff's parser objects to. A `return` or `await` outside a function is not among it. */
export function syntaxErrors(code: string): SyntaxProblem[] {
  workspace ??= openWorkspace();
  try {
    const found = workspace.check(code) as Ruff.Diagnostic[];
    return found.map(({ start_location, message }) => ({ line: start_location.row, message }));
  } catch {
    // Thousands of nested brackets overflow the parser's stack, which leaves its instance unusable.
    workspace = undefined;
    Reflect.deleteProperty(require.cache, require.resolve(RUFF));
    return [{ line: 1, message: "Nested too deeply to parse" }];
  }
}

export function isValidPython(code: string): boolean {
  return syntaxErrors(code).length === 0;
}
