/** How well code is found where nothing marks it. docs/blocks.md has the method and the figures. */
import { readdirSync, readFileSync } from "node:fs";
import type { Block } from "../../db/model/blocks.ts";
import { documentItem } from "../../ingest/sources/text/document.ts";
import { splitThread } from "../../src/parse/body/split-thread.ts";
import { corpusPath } from "../../test/support/paths.ts";
import { readLabels } from "./code-finding/labels.ts";
import { sampleMails } from "./code-finding/mail-sample.ts";
import { flattenPep } from "./code-finding/plain-peps.ts";
import { addToTally, describeTally, emptyTally, writtenLines } from "./code-finding/score.ts";

function splitPlainText(text: string): Block[] {
  const item = documentItem(text, "text", "", {});
  if (item.type !== "message") throw new Error("A text did not become a message.");
  return splitThread([{ ...item.copy, threadId: "", parentId: null, authorId: null, author: null }])[0] ?? [];
}

function measurePeps(title: string, names: string[]): void {
  const tally = emptyTally();
  let [whole, total] = [0, 0];
  for (const name of names) {
    const { text, literals } = flattenPep(readFileSync(corpusPath("peps", name), "utf8"));
    const found = splitPlainText(text)
      .filter(({ kind }) => kind === "code" || kind === "output")
      .map(writtenLines);
    const wanted = literals.map(writtenLines);
    addToTally(tally, found.flat(), wanted.flat());
    const spans = new Set(found.map(String));
    whole += wanted.filter((lines) => spans.has(String(lines))).length;
    total += wanted.length;
  }
  console.log(`${title} (${names.length})`);
  console.log(`  Code lines:   ${describeTally(tally)}`);
  console.log(`  Whole blocks: ${((100 * whole) / total).toFixed(1)}% (${whole} of ${total})`);
}

async function measureMails(): Promise<void> {
  const labels = readLabels();
  const sample = await sampleMails(corpusPath());
  const [anyCode, python] = [emptyTally(), emptyTally()];
  for (const { mail, thread } of sample) {
    const label = labels.get(mail.id);
    if (!label) throw new Error(`The sample has changed: the mail ${mail.id} has no label.`);
    const lines = mail.body.split("\n");
    const written = (numbers: number[]): number[] =>
      numbers.filter((number) => /[^\s>|]/.test(lines[number - 1] ?? ""));
    const code = (splitThread(thread)[thread.indexOf(mail)] ?? []).filter(({ kind }) => kind === "code");
    const asPython = code.filter(({ language }) => language === "python");
    addToTally(anyCode, written(code.flatMap(writtenLines)), written([...label.python, ...label.other]));
    addToTally(python, written(asPython.flatMap(writtenLines)), written(label.python));
  }
  const withCode = [...labels.values()].filter((label) => label.python.length + label.other.length > 0);
  console.log(`Held-out mails (${sample.length}, ${withCode.length} with code)`);
  console.log(`  Code lines:   ${describeTally(anyCode)}`);
  console.log(`  Python alone: ${describeTally(python)}`);
}

const peps = readdirSync(corpusPath("peps")).sort();
measurePeps("PEPs as plain text", peps);
measurePeps(
  "Every second PEP, whose misses were never looked at",
  peps.filter((_, index) => index % 2 === 1),
);
await measureMails();
