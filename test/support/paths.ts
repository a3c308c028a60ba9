import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { IS_QUICK } from "./quick.ts";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";

/** Tools that the tests install for themselves, kept between runs. */
export const TEST_CACHE = process.env.TYPELORE_TEST_CACHE ?? join(PACKAGE_ROOT, ".cache", "test");

const CORPUS = process.env.TYPELORE_CORPUS ?? join(PACKAGE_ROOT, "..", "shared", "corpus");

export const corpusPath = (...parts: string[]) => join(CORPUS, ...parts);

/**
 * For `skipIf`: true, with a notice, when something is absent. In CI nothing skips, so it throws there.
 * `npm run test:quick` leaves out whatever asks.
 */
export function lacks(what: string, present: boolean) {
  if (IS_QUICK) return true;
  if (present) return false;
  if (process.env.CI) throw new Error(`CI needs ${what}.`);
  console.warn(`SKIPPING the tests that need ${what}.`);
  return true;
}

export const lacksCorpus = () => lacks(`the corpus at ${CORPUS}`, existsSync(CORPUS));

const scratchFolders: string[] = [];

/** An empty folder, removed when the test file ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "typelore-test-")));
  scratchFolders.push(folder);
  return folder;
}

export function removeScratchFolders() {
  for (const folder of scratchFolders.splice(0)) rmSync(folder, { recursive: true, force: true });
}
