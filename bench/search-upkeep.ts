/** Measures what `typelore search` spends on keeping its index, on a copy of a store that has none yet. */
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { listMessages, listThreads } from "../db/records.ts";
import { listIndexPaths } from "../db/search-index.ts";
import { openStore, type Store } from "../db/store.ts";
import { BIN } from "../test/support/cli.ts";

const REPORT_USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;
const QUERIES = ["annotations", '"type hints" author:guido', "anotation syntx", "python", "the"];

function inStore<Value>(db: string, read: (store: Store) => Value): Value {
  const store = openStore(db);
  try {
    return read(store);
  } finally {
    store.close();
  }
}

function measure(label: string, db: string, query: string): void {
  const before = { paths: new Set(inStore(db, listIndexPaths)), size: statSync(db).size };
  const start = performance.now();
  const { stderr, status } = spawnSync(
    process.execPath,
    ["--import", REPORT_USAGE, BIN, "search", query, "--db", db],
    { encoding: "utf8" },
  );
  const wall = performance.now() - start;
  if (status !== 0) throw new Error(stderr);
  const usage = JSON.parse(stderr.trim().split("\n").at(-1) ?? "") as NodeJS.ResourceUsage;
  const cells = [
    (wall / 1e3).toFixed(2),
    ((usage.userCPUTime + usage.systemCPUTime) / 1e6).toFixed(2),
    Math.round(usage.maxRSS / 1e3),
    inStore(db, listIndexPaths).filter((path) => !before.paths.has(path)).length,
    Math.round((statSync(db).size - before.size) / 1e6),
  ];
  console.log(`| ${[label, ...cells].join(" | ")} |`);
}

/** A reply to the newest thread, sent at the time given or else at that of its last message. */
function addReply(db: string, date?: string): void {
  const parent = inStore(db, (store) =>
    listMessages(store, listThreads(store).findLast(({ firstDate }) => firstDate)?.id ?? "").at(-1),
  );
  const sent = new Date(date ?? parent?.date ?? 0);
  const input = [
    "From: Ada Example <ada@mail.example>",
    `Subject: Re: ${parent?.subject}`,
    `Date: ${sent.toUTCString()}`,
    `Message-ID: <${sent.getTime()}@mail.example>`,
    `In-Reply-To: <${parent?.messageId}>`,
    "\nOne more thought on this, which the index has yet to see.\n",
  ].join("\n");
  execFileSync(process.execPath, [BIN, "ingest", "-", "--db", db], { input, stdio: "pipe" });
}

const [original] = process.argv.slice(2);
if (!original) throw new Error("Name a store of mail that has been ingested, and never searched or built.");
const folder = mkdtempSync(join(tmpdir(), "typelore-bench-"));
const db = join(folder, "typelore.db");
try {
  copyFileSync(original, db);
  console.log(
    "| | Wall, s | CPU, s | Peak, MB | New files | Store's growth, MB |\n|---|---|---|---|---|---|",
  );
  measure("From nothing", db, "annotations");
  for (const query of QUERIES) measure(`Nothing new: ${query}`, db, query);
  addReply(db);
  measure("One new mail", db, "annotations");
  addReply(db, "2018-06-01");
  measure("One mail dated June 2018", db, "annotations");
} finally {
  rmSync(folder, { recursive: true });
}
