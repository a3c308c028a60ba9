import type { Code, Nodes, Root } from "mdast";
import type { Example } from "../../db/model/results.ts";
import { routes } from "../../src/base/routes.ts";
import { parseRst } from "../../src/parse/rst/parse.ts";
import type { ProposalMention } from "../models/mentions.ts";
import { listingHtml } from "./highlight.ts";
import { treeHtml } from "./tree.ts";
import { plainText } from "../../src/parse/rst/plain-text.ts";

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

/** Gives each example a code node. One that exists only in a playground link gets a new one, after the link. */
function placeExamples(tree: Root, examples: Example[]): Map<Code, number> {
  const places = new Map<Code, number>();
  const codes = [...nodesOf(tree)].filter((node) => node.type === "code");
  examples.forEach(({ line, playgroundUrl }, index) => {
    let place = codes.find((code) => code.position?.start.line === line && !places.has(code));
    if (!place) {
      place = { type: "code", value: "" };
      const linking = tree.children.findIndex((block) =>
        [...nodesOf(block)].some((node) => node.type === "link" && node.url === playgroundUrl),
      );
      tree.children.splice(linking < 0 ? tree.children.length : linking + 1, 0, place);
    }
    places.set(place, index);
  });
  return places;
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
  const places = placeExamples(tree, examples);
  const html = treeHtml(tree, {
    footnote: (label) => ({ mark: `[${label}]`, id: `site-note-${label.toLowerCase()}` }),
    resolve: (url) => (anchors.has(url) ? url : resolve(url)),
    heading: (node) => ({ level: node.depth + 2, id: idOf(node) }),
    code: (node) => {
      if (places.has(node)) return `<!--example ${places.get(node)}-->`;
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
