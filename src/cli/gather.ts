import type { Store } from "../../db/store.ts";
import type { GatherOptions } from "../../ingest/shared/gather-options.ts";
import type { IngestSummary, Tally } from "../../ingest/save/summary.ts";
import { startWorkerSoon } from "../derive/start-worker.ts";
import { count } from "../base/plural.ts";
import { type JsonOptions, type StoreOptions, withStore } from "./options.ts";
import { print, printJson, showProgress, warn } from "./terminal.ts";
import { tuneEngineForLongRun } from "./tune-engine.ts";

const NOUNS: Record<keyof Tally, string> = {
  mails: "mail",
  posts: "post",
  comments: "GitHub comment",
  texts: "text",
  proposals: "proposal",
  revisions: "proposal revision",
  chapters: "specification chapter",
  chapterRevisions: "chapter revision",
};

function describeTally(tally: Tally): string {
  const kinds = (Object.keys(NOUNS) as (keyof Tally)[]).filter((kind) => tally[kind] > 0);
  return kinds.map((kind) => count(tally[kind], NOUNS[kind])).join(", ");
}

function describeReport({ added, updated, skipped, refused }: IngestSummary): string {
  const lines = [`Added ${describeTally(added) || "nothing"}.`];
  if (describeTally(updated)) lines.push(`Updated ${describeTally(updated)}.`);
  for (const entry of skipped) lines.push(`Skipped ${count(entry.count, "item")}: ${entry.reason}.`);
  if (refused.length > 0) lines.push(`Refused ${count(refused.length, "item")}, for the reasons above.`);
  return lines.join("\n");
}

/** What `ingest`, `sync` and `start` share: store the records, derive from them, and say what came of it. */
export async function gather(
  options: StoreOptions & JsonOptions,
  work: (store: Store, run: GatherOptions) => Promise<IngestSummary>,
): Promise<IngestSummary> {
  tuneEngineForLongRun();
  const progress = showProgress();
  const report = await withStore(
    options,
    async (store) => {
      const cancelWorker = startWorkerSoon();
      const stored = await work(store, { progress, warn: (line) => warn(`typelore: ${line}`) });
      cancelWorker();
      const { derive } = await import("../derive/derive.ts");
      await derive(store, progress);
      return stored;
    },
    { create: true },
  );
  if (options.json) printJson(report);
  else print(describeReport(report));
  if (report.refused.length > 0) process.exitCode = 1;
  return report;
}
