import type { Example } from "../../db/model/results.ts";
import { routes } from "../../src/base/routes.ts";
import { parseRst } from "../../src/parse/rst/parse.ts";
import { plainText } from "../../src/parse/rst/plain-text.ts";
import type { ProposalMention } from "../models/mentions.ts";
import { type Pieces, prepareRst, type RstLinks } from "./rst-text.ts";
import { treeHtml } from "./tree.ts";

const PEP_URL = /^https:\/\/peps\.python\.org\/pep-(\d+)\/?$/;

export interface ProposalText {
  pieces: Pieces;
  sections: { id: string; title: string }[];
}

/** Sends a reference to a PEP that is in the store to its page here. */
export function localProposalLinks(known: ProposalMention[], base: string): RstLinks["resolve"] {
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
  resolve: RstLinks["resolve"],
  rules?: RstLinks["rules"],
): ProposalText {
  const { tree, render } = prepareRst(body, examples, { resolve, rules }, 3);
  return {
    pieces: render(tree.children),
    sections: tree.children.flatMap((node) =>
      node.type === "heading" && node.depth === 1 && node.data?.id
        ? { id: node.data.id, title: plainText(node) }
        : [],
    ),
  };
}

/** Renders a part of a proposal's reST on another page. Its references to itself lead to the proposal's page. */
export function excerptOfProposal(text: string, proposalHref: string, resolve?: RstLinks["resolve"]): string {
  return treeHtml(parseRst(text), {
    resolve: (url) => (url.startsWith("#") ? proposalHref : resolve?.(url)),
  });
}
