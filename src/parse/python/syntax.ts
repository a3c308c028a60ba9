import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type * as Ruff from "@astral-sh/ruff-wasm-nodejs";

export interface SyntaxProblem {
  /** From 1. */
  line: number;
  message: string;
}

const RUFF = "@astral-sh/ruff-wasm-nodejs";
const require = createRequire(import.meta.url);
let workspace: Ruff.Workspace | undefined;

/** Code is parsed when it is found, again when it is restored, and again whenever it is posted anew. */
const answers = new Map<string, SyntaxProblem[]>();
const MOST_ANSWERS = 2000;
const LONGEST_REMEMBERED = 4000;

/** Loaded on first use, because compiling the WebAssembly takes a tenth of a second. */
function openWorkspace(): Ruff.Workspace {
  // V8 would spend seconds of CPU optimising Ruff's huge functions, more than a year of mail takes to parse.
  setFlagsFromString("--no-wasm-dynamic-tiering");
  setFlagsFromString("--no-wasm-tier-up");
  const { Workspace, PositionEncoding } = require(RUFF) as typeof Ruff;
  return new Workspace({ "target-version": "py315", lint: { select: [] } }, PositionEncoding.Utf16);
}

function parse(code: string): SyntaxProblem[] {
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

/** What Ruff's parser objects to. A `return` or `await` outside a function is not among it. */
export function syntaxErrors(code: string): SyntaxProblem[] {
  const problems = answers.get(code) ?? parse(code);
  if (answers.size >= MOST_ANSWERS) answers.clear();
  if (code.length <= LONGEST_REMEMBERED) answers.set(code, problems);
  return problems;
}

export function isValidPython(code: string): boolean {
  return syntaxErrors(code).length === 0;
}
