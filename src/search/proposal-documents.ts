import type { Nodes } from "mdast";
import type { Idea } from "../../db/model/history.ts";
import type { Proposal } from "../../db/model/records.ts";
import type { Archive } from "../archive/types.ts";
import { parseRst } from "../parse/rst/parse.ts";
import { plainText } from "../parse/rst/plain-text.ts";
import { redactAddresses } from "../base/addresses.ts";
import { pepNumbers } from "../base/pep-numbers.ts";
import { proposalName } from "../base/proposal-name.ts";
import {
  authorTags,
  codeRun,
  contentTags,
  proseRun,
  type Run,
  type SearchDocument,
} from "../query/document.ts";
import { exampleDocument, verdictsOf } from "./example-document.ts";
import { Field, isCode } from "../query/fields.ts";
import { tagsFor } from "../query/filters.ts";

const FATES: Record<Idea["fate"], string> = {
  rejected: "Not adopted",
  open: "Open issue",
  "no-proposal": "In no proposal",
};

function rstRuns(node: Nodes): Run[] {
  if (node.type === "code") return [codeRun(Field.code, node.value)];
  const isLeaf = node.type === "paragraph" || node.type === "heading" || node.type === "tableRow";
  if (isLeaf) return [proseRun(Field.prose, plainText(node))];
  return "children" in node ? node.children.flatMap(rstRuns) : [];
}

function proposalTags(id: string): string[] {
  return [...tagsFor("source", "peps"), ...tagsFor("pep", pepNumbers([id]).join(" "))];
}

export function proposalGroup(proposal: Proposal): SearchDocument["group"] {
  const { id, number, title, status, invented } = proposal;
  const heading = number === null ? title : `${proposalName(proposal)}: ${title}`;
  return { type: "proposal", id, title: redactAddresses(heading), label: redactAddresses(status), invented };
}

/** A proposal and its examples. */
export function proposalDocuments(archive: Archive, proposal: Proposal): SearchDocument[] {
  const group = proposalGroup(proposal);
  const { id, title, invented } = group;
  const author = redactAddresses(proposal.authors.join(", ")) || null;
  const examples = archive.examples(id);
  const runs = rstRuns(parseRst(proposal.body));
  const hasCode = runs.some(([field]) => isCode(field));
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
      ...contentTags("proposal", hasCode, verdictsOf(examples)),
    ],
  };
  return [document, ...examples.map((example) => exampleDocument(example, document, proposalTags(id)))];
}

/** An idea is listed under its proposal, where it has one: on their own, ideas would crowd out the threads. */
export function ideaDocument(archive: Archive, idea: Idea): SearchDocument {
  const proposal = idea.proposalId === null ? undefined : archive.proposal(idea.proposalId);
  const title = redactAddresses(idea.title.replaceAll("`", ""));
  const runs = rstRuns(parseRst(idea.reason));
  const hasCode = runs.some(([field]) => isCode(field));
  return {
    type: "idea",
    id: idea.id,
    group: proposal
      ? proposalGroup(proposal)
      : { type: "idea", id: idea.id, title, label: "", invented: isInvented(archive, idea) },
    title: `${FATES[idea.fate]}: ${title}`,
    author: null,
    date: proposal?.created ?? null,
    verdicts: [],
    runs: [[Field.title, title], ...runs],
    tags: [...(proposal ? proposalTags(proposal.id) : []), ...contentTags("idea", hasCode, [])],
  };
}

function isInvented(archive: Archive, { id }: Idea): boolean {
  const [first] = archive.ideaHistory(id).messageIds;
  return first !== undefined && archive.message(first)?.invented === true;
}
