import { statSync } from "node:fs";
import { join } from "node:path";
import { listMessages, listThreads } from "../../db/records.ts";
import { openStore } from "../../db/store.ts";
import { BIN } from "../../test/support/cli.ts";
import { writeMbox } from "../../test/support/generated-mail.ts";
import { filesOf } from "../../test/support/site-files.ts";
import { type Measure, measure, total } from "./measure.ts";

export type Stages = Record<"ingest" | "check" | "build" | "all", Measure>;

export function typelore(folder: string, ...args: string[]): Promise<Measure> {
  return measure(folder, [process.execPath, BIN, ...args], {
    env: { TYPELORE_CACHE: join(folder, "cache") },
  });
}

export async function runPipeline(folder: string, inputs: string[]): Promise<Stages> {
  const ingest = await typelore(folder, "ingest", ...inputs);
  const check = await typelore(folder, "check", "--checker", "pyright");
  const build = await typelore(folder, "build");
  return { ingest, check, build, all: total([ingest, check, build]) };
}

/** A file with one mail: a reply, in prose, to the latest thread in the folder's store. */
export function newReply(folder: string, name: string): string {
  const store = openStore(join(folder, "typelore.db"));
  const latest = listMessages(store, listThreads(store).findLast((thread) => thread.lastDate)?.id ?? "").at(
    -1,
  );
  store.close();
  if (!latest?.date) throw new Error("The store has no dated mail.");
  const body = "I agree with this, because the present behaviour surprises most of the people who meet it.";
  const date = new Date(Date.parse(latest.date) + 60_000);
  return writeMbox([
    { id: name, parent: latest.messageId ?? undefined, subject: `Re: ${latest.subject}`, date, body },
  ]);
}

export function sizes(folder: string): {
  messages: number;
  storeBytes: number;
  siteBytes: number;
  runtimeBytes: number;
  siteFiles: number;
} {
  const store = openStore(join(folder, "typelore.db"));
  const messages = listThreads(store).reduce((sum, thread) => sum + thread.messageCount, 0);
  store.close();
  const files = filesOf(join(folder, "out"));
  const bytesOf = (paths: string[]): number =>
    paths.reduce((sum, path) => sum + statSync(join(folder, "out", path)).size, 0);
  const runtimeBytes = bytesOf(files.filter((path) => path.startsWith("runtime/")));
  return {
    messages,
    storeBytes: statSync(join(folder, "typelore.db")).size,
    siteBytes: bytesOf(files) - runtimeBytes,
    runtimeBytes,
    siteFiles: files.length,
  };
}
