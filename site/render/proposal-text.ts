import type { Nodes } from "mdast";
import type { Example } from "../../db/types/results.ts";
import { routes } from "../../src/routes.ts";
import { parseRst } from "../../src/rst/parse.ts";
import type { ProposalMention } from "../models/mentions.ts";
import { listingHtml } from "./highlight.ts";
import { treeHtml } from "./tree.ts";
import { plainText } from "../../src/rst/plain-text.ts";

const PEP_URL = /^https:\/\/peps\.python\.org\/pep-(\d+)\/?$/;
const TAKES_ID = new Set(["heading", "paragraph", "list", "blockquote"]);
const EXAMPLE_PLACE = /<!--example (\d+)-->/;

export interface ProposalText {
  /** HTML, with the examples that stand in it. */
  pieces: (string | Example)[];
  sections: { id: string; title: string }[];
}

function idOf(node: Nodes): string | undefined {
  return (node.data as { id?: string } | undefined)?.id;
}

function* nodesOf(node: Nodes): Iterable<Nodes> {
  yield node;
  if ("children" in node) for (const child of node.children) yield* nodesOf(child);
}

/** Sends a reference to a PEP that is in the store to its page here. */
export function localProposalLinks(
  known: ProposalMention[],
  base: string,
): (url: string) => string | undefined {
  return (url) => {
    const number = Number(PEP_URL.exec(url)?.[1]);
    const proposal = known.find((candidate) => candidate.number === number);
    return proposal && base + routes.proposal(proposal.id);
  };
}

/** Renders a proposal's reST. Its sections keep docutils' ids, so a PEP's anchors work here too. */
export function renderProposal(
  body: string,
  examples: Example[],
  resolve: (url: string) => string | undefined,
): ProposalText {
  const tree = parseRst(body);
  const nodes = [...nodesOf(tree)];
  const anchors = new Set<string>();
  for (const node of nodes) {
    const id = idOf(node);
    if (!id || !TAKES_ID.has(node.type)) continue;
    anchors.add(`#${id}`);
    node.data = { ...node.data, hProperties: { id } };
  }
  const html = treeHtml(tree, {
    resolve: (url) => (anchors.has(url) ? url : resolve(url)),
    heading: (node) => ({ level: node.depth + 2, id: idOf(node) }),
    code: (node) => {
      const index = examples.findIndex(
        ({ line, playgroundUrl }) => line === node.position?.start.line && !playgroundUrl,
      );
      if (index >= 0) return `<!--example ${index}-->`;
      // reST calls every unlabelled block Python; one that is no example was judged to be something else.
      return listingHtml(node.value, node.lang === "python" ? null : node.lang);
    },
  });
  return {
    pieces: html
      .split(EXAMPLE_PLACE)
      .map((piece, index) => (index % 2 === 0 ? piece : (examples[Number(piece)] ?? ""))),
    sections: nodes.flatMap((node) => {
      const id = idOf(node);
      return node.type === "heading" && node.depth === 1 && id ? { id, title: plainText(node) } : [];
    }),
  };
}

/** Renders a part of a proposal's reST on another page. Its references to itself lead to the proposal's page. */
export function excerptOfProposal(text: string, proposalHref: string): string {
  return treeHtml(parseRst(text), { resolve: (url) => (url.startsWith("#") ? proposalHref : undefined) });
}
