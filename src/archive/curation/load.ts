import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { digest } from "../../../db/digest.ts";
import { errorCode, UserError } from "../../../db/errors.ts";
import type { Store } from "../../../db/store.ts";
import { decodeCuration } from "./decode.ts";
import { CURATION_FILE, CURATION_VERSION } from "./entries.ts";
import { type CurationFile, parseCuration } from "./parse.ts";

const LARGEST_FILE = 20_000_000;

const NO_CURATION: CurationFile = {
  curation: {
    version: CURATION_VERSION,
    stances: [],
    links: [],
    ideas: [],
    topics: [],
    points: [],
    authors: [],
    notes: [],
    hidden: [],
    lineage: [],
  },
  locate: () => "",
};

/** The named curation file, or else the one beside the store if there is one. */
export function loadCuration(store: Store, named: string | undefined): CurationFile & { stamp: string } {
  if (named === undefined && store.memory) return { ...NO_CURATION, stamp: "" };
  const file = named ?? join(dirname(store.name), CURATION_FILE);
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    if (errorCode(error) === "ENOENT" && named === undefined) return { ...NO_CURATION, stamp: "" };
    throw new UserError(
      `${file}: the curation file cannot be read (${errorCode(error)}). Check the path given with --curation.`,
    );
  }
  if (bytes.length > LARGEST_FILE)
    throw new UserError(`${file}: a curation file may hold up to 20 MB. Check that this is the right file.`);
  const text = decodeCuration(bytes, file);
  return { ...parseCuration(text, file), stamp: digest(text) };
}
