import { join } from "node:path";
import { type CheckerId, currentRelease } from "../../src/check/checkers/index.ts";
import { readProposal } from "../../src/derive/read.ts";
import { typelore } from "../support/cli.ts";
import { TEST_CACHE } from "../support/paths.ts";

/** A cache in which the tests install the optional checkers and earlier releases. History stays off in it. */
export const CHECKERS_CACHE = join(TEST_CACHE, "checkers");
export const WITH_CHECKERS = { TYPELORE_CACHE: CHECKERS_CACHE };

export async function installCheckers() {
  const { code, stderr } = await typelore(["checkers", "install"], { env: WITH_CHECKERS });
  if (code !== 0) throw new Error(stderr);
}

export const settingsOf = (checker: CheckerId) => ({
  release: currentRelease(checker),
  options: [],
  libraries: null,
});
export const programOf = (source: string) => ({ source, fileName: null, files: [] });

export const fenced = (...blocks: string[]) =>
  blocks.map((code) => `Consider this one.\n\n\`\`\`python\n${code}\n\`\`\`\n`).join("\n");

/** The snippets of one draft that holds these blocks. */
export function snippetsOf(...blocks: string[]) {
  const body = blocks.map((code) => `Consider::\n\n${code.replace(/^/gm, "    ")}\n`).join("\n");
  return readProposal({ id: "draft-test", body: `PEP: 9999\nTitle: Test\n\n${body}` }).snippets;
}

/** Each alias doubles the one before, which no checker but ty gets through. */
export const ENDLESS = [
  "A0 = tuple[int, int]",
  ...Array.from({ length: 60 }, (_, index) => `A${index + 1} = tuple[A${index}, A${index}]`),
  "x: A60 = 1\n",
].join("\n");
