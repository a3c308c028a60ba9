import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getMessage } from "../../../db/records.ts";
import { openStore } from "../../../db/store.ts";
import { ingest } from "../../../ingest/ingest.ts";
import type { Archive } from "../../../src/archive/types.ts";
import { derive } from "../../../src/derive/derive.ts";
import { noProgress } from "../../../src/base/progress.ts";
import { monthPath, withBodies } from "./months.ts";

/** Never tune on the PEPs that are held out; if you must, find others and label those. */
export type Group = "tuning" | "held-out";

const PEP_TEXT = /^PEP: \d+\s*\nTitle:[^]*?(?:^Copyright\n|(?![^]))/m;

function listMailedPeps(wanted: Group): { number: number; mailId: string; months: string[] }[] {
  return readFileSync(new URL("../labels/mailed-peps.tsv", import.meta.url), "utf8")
    .split("\n")
    .map((line) => line.split("\t"))
    .filter(([group]) => group === wanted)
    .map(([, number, mailId = "", months = ""]) => ({
      number: Number(number),
      mailId,
      months: months.split(" "),
    }));
}

/** Some PEPs, cut out of the mails that hold them, and the months of their debates. */
export async function openMailedPeps(group: Group): Promise<Archive> {
  const peps = listMailedPeps(group);
  const store = openStore(":memory:");
  await ingest(store, [...new Set(peps.flatMap(({ months }) => months))].map(monthPath));
  const folder = mkdtempSync(join(tmpdir(), "typelore-peps-"));
  try {
    for (const { number, mailId } of peps) {
      const text = PEP_TEXT.exec(getMessage(store, mailId)?.body ?? "")?.[0];
      if (!text) throw new Error(`The mail ${mailId} no longer holds PEP ${number}.`);
      writeFileSync(join(folder, `pep-${String(number).padStart(4, "0")}.rst`), text);
    }
    await ingest(store, [folder]);
  } finally {
    rmSync(folder, { recursive: true });
  }
  await derive(store, noProgress);
  return withBodies(store);
}
