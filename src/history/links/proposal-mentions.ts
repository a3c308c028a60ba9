import type { Root } from "mdast";
import type { Mention, MentionKind } from "../../../db/model/history.ts";
import type { Proposal } from "../../../db/model/records.ts";
import { leaves } from "../ideas/profile.ts";
import { findCitations } from "./citations.ts";
import { headerItems, headerValue, PROPOSAL_HEADERS, THREAD_HEADERS } from "./headers.ts";
import { findPepNumbers, pepId } from "./pep-numbers.ts";

export function isHeaderLink({ kind }: Mention): boolean {
  return (THREAD_HEADERS as readonly string[]).includes(kind);
}

/** The threads, issues and other proposals that a proposal refers to, in its headers and its text. */
export function findProposalMentions(proposal: Proposal, tree: Root): Mention[] {
  const found = new Map<string, Mention>();
  function add(kind: MentionKind, target: string, detail: string | null = null): void {
    const key = `${kind} ${target}`;
    if (target !== proposal.id && !found.has(key))
      found.set(key, { block: null, kind, target, detail, doubt: null });
  }
  for (const kind of THREAD_HEADERS) {
    for (const { url, day } of headerItems(proposal, kind)) {
      for (const target of findCitations(url ?? "")) add(kind, target, day);
    }
  }
  for (const kind of PROPOSAL_HEADERS) {
    for (const number of headerValue(proposal, kind).match(/\b\d{1,4}\b/g) ?? [])
      add(kind, pepId(Number(number)));
  }
  const text = leaves([tree], "link", "text").map((node) => (node.type === "link" ? node.url : node.value));
  for (const target of findCitations(text.join("\n"))) add("cites", target);
  for (const { number } of findPepNumbers(text.join("\n"))) add("mention", pepId(number));
  return [...found.values()];
}
