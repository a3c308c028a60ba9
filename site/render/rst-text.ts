import type { Code, Nodes, Parents, Root, RootContent } from "mdast";
import type { Example } from "../../db/model/results.ts";
import { parseRst } from "../../src/parse/rst/parse.ts";
import { anchorsOf, nodesOf } from "../../src/parse/rst/sections.ts";
import { referenceKey, ruleHref, type RuleLinks } from "../models/specification-links.ts";
import { listingHtml } from "./highlight.ts";
import { treeHtml } from "./tree.ts";

const EXAMPLE_PLACE = /<!--example (\d+)-->/;

/** HTML, with the examples that stand in it. */
export type Pieces = (string | Example)[];

export interface RstLinks {
  /** Where an address leads on this site. */
  resolve: (url: string) => string | undefined;
  rules?: { links: RuleLinks; base: string };
}

/** Gives each example a code node. One that exists only in a playground link gets a new one, after the link. */
function placeExamples(tree: Root, examples: Example[]): Map<Code, number> {
  const places = new Map<Code, number>();
  const codes = [...nodesOf(tree)].filter((node) => node.type === "code");
  examples.forEach(({ line, original, playgroundUrl }, index) => {
    // The cells of a table's row start on one line.
    const onLine = codes.filter((code) => code.position?.start.line === line && !places.has(code));
    let place = onLine.find(({ value }) => value === original) ?? onLine[0];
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

/** Makes links of the references to the specification, and gives the addresses that they lead to. */
function linkRules(tree: Root, rules: RstLinks["rules"]): Set<string> {
  const hrefs = new Set<string>();
  for (const node of [...nodesOf(tree)]) {
    const key = referenceKey(node);
    if (!rules || !key || !Object.hasOwn(rules.links, key)) continue;
    const rule = rules.links[key] as RuleLinks[string];
    const url = ruleHref(rule, rules.base);
    hrefs.add(url);
    if (node.type !== "text") Object.assign(node, { url });
    else {
      const value = (!node.data?.reference?.titled && rule.title?.replaceAll("`", "")) || node.value;
      Object.assign(node, { type: "link", url, children: [{ type: "text", value }] });
    }
  }
  return hrefs;
}

/** The node, after an empty element for each of its anchors that it does not carry itself. */
function withAnchors(node: RootContent): RootContent[] {
  if ("children" in node) Object.assign(node, { children: node.children.flatMap(withAnchors) });
  const others = anchorsOf(node).filter((id) => node.type !== "heading" || id !== node.data?.id);
  const marks = others.map((id): RootContent => ({
    type: "paragraph",
    children: [],
    data: { hName: "span", hProperties: { id } },
  }));
  return [...marks, node];
}

/** Parses a whole document, and gives the function that renders any run of its top nodes, with docutils' anchors. */
export function prepareRst(
  body: string,
  examples: Example[],
  { resolve, rules }: RstLinks,
  topLevel: number,
): { tree: Root; render: (nodes: RootContent[]) => Pieces } {
  const tree = parseRst(body);
  const local = linkRules(tree, rules);
  for (const id of [...nodesOf(tree)].flatMap(anchorsOf)) local.add(`#${id}`);
  const places = placeExamples(tree, examples);
  function render(nodes: RootContent[]): Pieces {
    const html = treeHtml(
      { type: "root", children: nodes.flatMap(withAnchors) },
      {
        footnote: (label) => ({ mark: `[${label}]`, id: `site-note-${label.toLowerCase()}` }),
        resolve: (url) => (local.has(url) ? url : resolve(url)),
        heading: (node) => ({ level: node.depth + topLevel - 1, id: node.data?.id }),
        code: (node) => {
          if (places.has(node)) return `<!--example ${places.get(node)}-->`;
          // reST calls every unlabelled block Python; one that is no example was judged to be something else.
          return listingHtml(node.value, node.lang === "python" ? null : node.lang);
        },
      },
    );
    return html
      .split(EXAMPLE_PLACE)
      .map((piece, index) => (index % 2 === 0 ? piece : (examples[Number(piece)] ?? "")));
  }
  return { tree, render };
}

/** Marks what a citation may quote: all but code, beside which the checkers' remarks are shown. */
export function markOwnWords(node: Nodes): void {
  if ([...nodesOf(node)].some(({ type }) => type === "code"))
    (node as Parents).children?.forEach(markOwnWords);
  else node.data = { ...node.data, hProperties: { dataOwnWords: "" } };
}
