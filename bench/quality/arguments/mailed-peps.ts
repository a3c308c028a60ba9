import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getMessage } from "../../../db/records.ts";
import { openStore } from "../../../db/store.ts";
import { ingest } from "../../../ingest/ingest.ts";
import { openArchive } from "../../../src/archive/open.ts";
import type { Archive } from "../../../src/archive/types.ts";
import { derive } from "../../../src/derive/derive.ts";
import { noProgress } from "../../../src/progress.ts";
import { monthPath } from "./months.ts";

/** PEPs with even numbers are for tuning. Never tune on the odd ones; if you must, find others and label those. */
export type Half = "tuning" | "held-out";

const PEP_TEXT = /^PEP: \d+\s*\nTitle:[^]*?(?:^Copyright\n|(?![^]))/m;

function listMailedPeps(half: Half): { number: number; mailId: string; months: string[] }[] {
  return readFileSync(new URL("../labels/mailed-peps.tsv", import.meta.url), "utf8")
    .split("\n")
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split("\t"))
    .map(([number, mailId = "", months = ""]) => ({ number: Number(number), mailId, months: months.split(" ") }))
    .filter(({ number }) => (number % 2 === 0) === (half === "tuning"));
}

/** Some PEPs, cut out of the mails that hold them, and the months of their debates. */
export async function openMailedPeps(half: Half): Promise<Archive> {
  const peps = listMailedPeps(half);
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
  return openArchive(store);
}
