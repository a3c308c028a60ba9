import { join } from "node:path";
import type { Snippet } from "../../db/types/snippets.ts";
import { typelore } from "../support/cli.ts";
import { TEST_CACHE } from "../support/paths.ts";

/** A cache in which the tests install the optional checkers and earlier releases. History stays off in it. */
export const CHECKERS_CACHE = join(TEST_CACHE, "checkers");
export const WITH_CHECKERS = { TYPELORE_CACHE: CHECKERS_CACHE };

export async function installCheckers() {
  const { code, stderr } = await typelore(["checkers", "install"], { env: WITH_CHECKERS });
  if (code !== 0) throw new Error(stderr);
}

export const fenced = (...blocks: string[]) =>
  blocks.map((code) => `Consider this one.\n\n\`\`\`python\n${code}\n\`\`\`\n`).join("\n");

/** A snippet that goes to a checker exactly as it is written. */
export function plainSnippet(code: string, id = "plain"): Snippet {
  return {
    ...{ id, messageId: null, proposalId: null, block: 0, line: 1, original: code, code, setup: "" },
    ...{ quoted: false, playgroundUrl: null, pastedOutput: null },
    ...{ repairs: [], supplied: [], undefinedNames: [], claims: [] },
    program: { source: `${code}\n`, codeLines: code.split("\n").map((_, index) => index + 1), probes: [] },
  };
}
