/** Makes suggestions for the typing PEPs as if none were labelled, and sets them beside the labels. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseProposal } from "../../ingest/sources/peps/proposal.ts";
import { findIdeaEntries } from "../../src/history/ideas/entries.ts";
import { LABELS } from "../../src/history/lineage/labelled.ts";
import { likenessFinder } from "../../src/history/lineage/suggest.ts";
import { parseRst } from "../../src/parse/rst/parse.ts";

const folder = join(process.env.TYPELORE_CORPUS ?? "../shared/corpus", "peps");
const proposals = readdirSync(folder)
  .filter((name) => name.endsWith(".rst"))
  .map((name) => parseProposal(readFileSync(join(folder, name), "utf8")));
const entries = proposals.flatMap((own) =>
  findIdeaEntries(own, parseRst(own.body)).map(({ idea }) => ({ idea, own })),
);
const findLike = likenessFinder(
  proposals,
  entries.map(({ idea }) => idea),
);
const suggested = entries.flatMap(({ idea, own }) =>
  findLike(idea, own, () => true).map(({ number }) => `${idea.id} ${number}`),
);
const labelled = LABELS.flatMap(({ idea, later }) => later.map(([, pep]) => `${idea} ${pep}`));
const found = suggested.filter((pair) => labelled.includes(pair));
for (const pair of suggested) console.log(found.includes(pair) ? "labelled" : "        ", pair);
console.log(`${suggested.length} suggestions hold ${found.length} of the ${labelled.length} labelled pairs.`);
