import type { Definition, ListItem } from "mdast";
import { defaultHandlers, type Handlers } from "mdast-util-to-hast";
import { remark } from "remark";
import remarkGfm from "remark-gfm";
import type { Block } from "../../db/model/blocks.ts";
import { redactAddresses } from "../../src/base/addresses.ts";
import { listingHtml } from "./highlight.ts";
import { plainTextHtml, type ProposalLinker } from "./plain-text.ts";
import { treeHtml } from "./tree.ts";
import { plainText } from "../../src/parse/rst/plain-text.ts";

/** Markdown's worst cases are quadratic, and no real paragraph is this long. */
const LONGEST_MARKDOWN = 10_000;
const DEEP_NESTING = /^[ \t]*(?:[>*+-][ \t]*|\d+\.[ \t]+){24}\w|[*_[]{24}\w/m;

const markdown = remark().use(remarkGfm).freeze();

/** A block is rendered without its neighbours, so what they would refer to is shown where it stands. */
const STANDALONE: Handlers = {
  definition: (_, node: Definition) => ({
    type: "raw",
    value: plainTextHtml(redactAddresses(`[${node.label}]: ${node.url}`)),
  }),
  // A task list's box would be a form control with no label.
  listItem: (state, node: ListItem, parent) => {
    const item = defaultHandlers.listItem(state, { ...node, checked: null }, parent);
    if (typeof node.checked === "boolean")
      item.children.unshift({ type: "text", value: node.checked ? "☑ " : "☐ " });
    return item;
  },
};

export function proseHtml(
  { text, markup }: Pick<Block, "text" | "markup">,
  linkProposal?: ProposalLinker,
): string {
  if (markup === "plain" || text.length > LONGEST_MARKDOWN || DEEP_NESTING.test(text))
    return plainTextHtml(text, linkProposal);
  return treeHtml(markdown.parse(text), {
    handlers: STANDALONE,
    footnote: (label) => ({ mark: `[^${label}]` }),
  });
}

/** Any block that is not shown as a checked example. */
export function blockHtml(block: Block, linkProposal?: ProposalLinker): string {
  const isListing = block.kind === "code" || block.kind === "output";
  return isListing ? listingHtml(block.text, block.language) : proseHtml(block, linkProposal);
}

/** The first words of a block, as they read. */
export function excerpt({ text, markup }: Pick<Block, "text" | "markup">, length = 140): string {
  const start = text.slice(0, length * 4);
  const read =
    markup === "markdown" && !DEEP_NESTING.test(start)
      ? markdown.parse(start).children.map(plainText).join(" ")
      : start;
  const words = redactAddresses(read).replace(/\s+/g, " ").trim();
  if (words.length <= length && start === text) return words;
  const lastSpace = words.lastIndexOf(" ", length);
  return `${words.slice(0, lastSpace > 0 ? lastSpace : length)} …`;
}
