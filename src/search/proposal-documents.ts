import type { Nodes } from "mdast";
import type { Proposal } from "../../db/model/records.ts";
import type { Archive } from "../archive/types.ts";
import { parseRst } from "../parse/rst/parse.ts";
import { plainText } from "../parse/rst/plain-text.ts";
import { pepNumbers } from "../base/pep-numbers.ts";
import { proposalName } from "../base/proposal-name.ts";
import { authorTags, contentTags, proseRun, type Run, type SearchDocument } from "../query/document.ts";
import { exampleDocument, verdictsOf } from "./example-document.ts";
import { Field, isCode } from "../query/fields.ts";
import { tagsFor } from "../query/filters.ts";

function nodeRuns(node: Nodes): Run[] {
  if (node.type === "code") return [[Field.code, node.value]];
  const isLeaf = node.type === "paragraph" || node.type === "heading" || node.type === "tableRow";
  if (isLeaf) return [proseRun(Field.prose, plainText(node))];
  return "children" in node ? node.children.flatMap(nodeRuns) : [];
}

export function rstRuns(rst: string): Run[] {
  return nodeRuns(parseRst(rst));
}

export function hasCode(runs: Run[]): boolean {
  return runs.some(([field]) => isCode(field));
}

export function proposalTags(id: string): string[] {
  return [...tagsFor("source", "peps"), ...tagsFor("pep", pepNumbers([id]).join(" "))];
}

export function proposalGroup(proposal: Proposal): SearchDocument["group"] {
  const { id, number, title, status, invented } = proposal;
  const heading = number === null ? title : `${proposalName(proposal)}: ${title}`;
  return { type: "proposal", id, title: heading, label: status, invented };
}

/** A proposal and its examples. */
export function proposalDocuments(archive: Archive, proposal: Proposal): SearchDocument[] {
  const group = proposalGroup(proposal);
  const { id, title, invented } = group;
  const author = proposal.authors.join(", ") || null;
  const examples = archive.examples(id);
  const runs = rstRuns(proposal.body);
  const document: SearchDocument = {
    type: "proposal",
    id,
    group,
    author,
    date: proposal.created,
    verdicts: [],
    // An invented proposal is not called a PEP, but is looked for as one.
    runs: [[Field.title, invented ? title.replace(/^Proposal/, "PEP") : title], ...runs],
    tags: [
      ...authorTags(author),
      ...proposalTags(id),
      ...contentTags("proposal", hasCode(runs), verdictsOf(examples)),
    ],
  };
  return [document, ...examples.map((example) => exampleDocument(example, document, proposalTags(id)))];
}
