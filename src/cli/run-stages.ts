import { dirname, join } from "node:path";
import { listChapters } from "../../db/chapters.ts";
import { UserError } from "../../db/errors.ts";
import { listProposals, listThreads } from "../../db/records.ts";
import { ingest } from "../../ingest/ingest.ts";
import { PACKAGE_ROOT } from "../base/package-paths.ts";
import { checkStore } from "../check/check-store.ts";
import { build, DEFAULT_SITE_FOLDER } from "./build.ts";
import { checkStored } from "./check-stored.ts";
import { gather } from "./gather.ts";
import { type CurationOptions, withStore } from "./options.ts";
import { serve } from "./serve.ts";
import type { SyncFlags } from "./sync-store.ts";
import { warn } from "./terminal.ts";

export interface StartFlags extends SyncFlags, CurationOptions {
  out?: string;
  port?: number;
}

/** Someone is waiting for the site, so a host that wants a longer rest is left to the next run. */
const LONGEST_WAIT_MS = 65_000;
const SAMPLE_COMMAND = `typelore start "${join(PACKAGE_ROOT, "ingest", "sample")}" --db sample/typelore.db`;

function isEmpty(flags: StartFlags): Promise<boolean> {
  return withStore(flags, (store) =>
    [listProposals, listThreads, listChapters].every((list) => list(store).length === 0),
  );
}

/** Each gives what is to be said last, under the output of the later stages. */
async function readFiles(paths: string[], flags: StartFlags): Promise<() => void> {
  const { added, updated, skipped, refused } = await gather(flags, (store, run) => ingest(store, paths, run));
  const hasRead = skipped.length > 0 || [added, updated].some((tally) => Object.values(tally).some(Boolean));
  if (!hasRead && refused.length > 0)
    throw new UserError("nothing could be read, so there is no site to build.");
  return () => {
    if (refused.length > 0)
      warn("The site lacks what was refused above. Mend that, and run the command again.");
  };
}

async function syncSources(flags: StartFlags): Promise<() => void> {
  const { syncStore, warnOfShortfalls } = await import("./sync-store.ts");
  const shortfalls = await syncStore(flags, {
    longestWaitMs: LONGEST_WAIT_MS,
    meanwhile: (store) => checkStore(store, {}, () => undefined),
  });
  const sample = `The sample needs no network: run "npm start" in a clone, or ${SAMPLE_COMMAND}`;
  if (await isEmpty(flags)) {
    warnOfShortfalls(shortfalls);
    throw new UserError(`nothing came, so there is no site to build. ${sample}`);
  }
  return () => warnOfShortfalls(shortfalls);
}

/** `typelore start`. What cannot be gathered is reported, and is no reason to withhold the rest. */
export async function runStages(paths: string[], flags: StartFlags): Promise<void> {
  const { db, curation, port, out = join(dirname(db), DEFAULT_SITE_FOLDER) } = flags;
  const sayWhatIsMissing = await (paths.length > 0 ? readFiles(paths, flags) : syncSources(flags));
  await checkStored({ db });
  await build({ db, curation, out });
  sayWhatIsMissing();
  await serve({ db, out, port });
}
