/** How well snippets are restored and completed, and claims tested. docs/snippets.md has the method. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Example } from "../../db/model/results.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import { readInput } from "../../ingest/read-input.ts";
import { splitThread } from "../../src/parse/body/split-thread.ts";
import { checkSnippets } from "../../src/check/check-snippets.ts";
import { readProposal } from "../../src/derive/read.ts";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";
import { isValidPython } from "../../src/parse/python/syntax.ts";
import { type Document, recoverSnippets } from "../../src/snippets/recover.ts";
import { restore } from "../../src/snippets/restore/restore.ts";
import { share } from "./share.ts";

const CORPUS = process.argv[2] ?? process.env.TYPELORE_CORPUS ?? join(PACKAGE_ROOT, "..", "shared", "corpus");
const TYPED_DICT_PEPS = [589, 655, 692, 705, 728, 764, 821];

/** Recovers each thread just after it is split, as ingest does, and counts only the recovery's CPU time. */
async function recoverYear(year: number): Promise<Snippet[]> {
  const snippets: Snippet[] = [];
  const folder = join(CORPUS, "python-dev");
  const months = readdirSync(folder).filter((name) => name.startsWith(`${year}-`));
  const messages = (await Promise.all(months.map((month) => readInput(join(folder, month))))).flatMap(
    (read) => read.messages,
  );
  let microseconds = 0;
  for (const id of new Set(messages.map(({ threadId }) => threadId))) {
    const thread = messages.filter(({ threadId }) => threadId === id);
    const blocks = splitThread(thread);
    const documents = thread.map(({ id, parentId }, index): Document => ({
      id,
      type: "message",
      parentId,
      blocks: blocks[index] ?? [],
    }));
    const started = process.cpuUsage();
    snippets.push(...recoverSnippets(documents).flat());
    const { user, system } = process.cpuUsage(started);
    microseconds += user + system;
  }
  console.log(
    `Recovering ${snippets.length} snippets from ${year}'s mail: ${(microseconds / 1e6).toFixed(2)} s of CPU`,
  );
  return snippets;
}

function scoreFlattening(name: string, snippets: Snippet[]): void {
  const blocks = [...new Set(snippets.map(({ original }) => original))].filter(isValidPython);
  const total = { exact: 0, same: 0, saidSo: 0, changed: 0 };
  for (const block of blocks) {
    const { code, problem, repairs } = restore(block.replace(/\s+/g, " ").trim());
    const [wanted, got] = [syntaxTree(block), problem ? "" : syntaxTree(code)];
    if (wanted === got) total.exact++;
    if (withCollapsedStrings(wanted) === withCollapsedStrings(got)) total.same++;
    else if (problem ?? repairs.some(({ kind }) => kind === "ambiguous")) total.saidSo++;
    if (restore(block).code !== block) total.changed++;
  }
  console.log(`Flattened blocks restored to the same tree, ${name}: ${share(total.exact, blocks.length)}`);
  console.log(`  apart from white space inside strings: ${share(total.same, blocks.length)}`);
  console.log(
    `  of the rest, marked as a guess or left unparsed: ${share(total.saidSo, blocks.length - total.same)}`,
  );
  console.log(`  changed when given whole: ${total.changed}`);
}

function scoreVerdicts(examples: Example[]): void {
  const decided = examples.filter(({ results }) => /^(?:clean|errors)$/.test(results[0]?.verdict ?? ""));
  console.log(`Blocks that end clean or errors: ${share(decided.length, examples.length)}`);
}

function scoreClaims(examples: Example[]): void {
  const claims = examples.flatMap(({ claims, results, proposalId, line }) =>
    claims.map((claim, index) => ({
      ...claim,
      place: `${proposalId}:${line + claim.line - 1}`,
      outcome: results[0]?.outcomes[index],
    })),
  );
  const [held = [], failed = [], unknown = []] = ["holds", "fails", "unknown"].map((wanted) =>
    claims.filter(({ outcome }) => outcome === wanted),
  );
  console.log(
    `Decided claims that hold: ${share(held.length, held.length + failed.length)}; ${unknown.length} unknown`,
  );
  for (const { place, text } of failed) console.log(`  fails at ${place}: ${text}`);
}

const mailed = await recoverYear(2018);
// Only now: loading Ruff before src/python/syntax.ts has set V8's flags would change the time above.
const { syntaxTree, withCollapsedStrings } = await import("./syntax-tree.ts");
const { proposals } = await readInput(join(CORPUS, "peps"));
const peps = proposals.map((proposal) => ({ ...proposal, snippets: readProposal(proposal).snippets }));
scoreFlattening(
  "PEPs",
  peps.flatMap(({ snippets }) => snippets),
);
scoreFlattening("2018's mail", mailed);

const onTypedDict = peps.filter(({ number }) => TYPED_DICT_PEPS.includes(number ?? 0));
const examples = await checkSnippets(onTypedDict.flatMap(({ snippets }) => snippets));
scoreVerdicts(examples);
scoreClaims(
  examples.filter(({ proposalId }) => peps.some(({ id, status }) => id === proposalId && status === "Final")),
);
