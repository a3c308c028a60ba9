import { createRequire } from "node:module";
import type { Root } from "mdast";
import type * as Remark from "remark";
import type * as Gfm from "remark-gfm";

type Libraries = [typeof Remark, typeof Gfm];

/** Loading remark takes a fifth of a second that mail never needs. Node before 20.19 cannot put it off. */
const preloaded: Libraries | null = process.features.require_module
  ? null
  : await Promise.all([import("remark"), import("remark-gfm")]);

/** Only the blocks matter here, and the inline constructs are the ones with slow worst cases. */
const INLINE_CONSTRUCTS = `attention autolink characterReference codeText emailAutolink gfmFootnoteCall
  gfmPotentialFootnoteCall htmlText labelEnd labelStartImage labelStartLink protocolAutolink strikethrough
  wwwAutolink`.split(/\s+/);

let parser: { parse(text: string): Root } | undefined;

function createParser(): { parse(text: string): Root } {
  const require = createRequire(import.meta.url);
  const [{ remark }, gfm] = preloaded ?? ([require("remark"), require("remark-gfm")] as Libraries);
  const processor = remark()
    .use(gfm.default)
    .data("micromarkExtensions", [{ disable: { null: INLINE_CONSTRUCTS } }])
    .freeze();
  // The only transform finds links in text.
  for (const extension of processor.data("fromMarkdownExtensions")?.flat() ?? []) extension.transforms = [];
  return processor;
}

/** The block structure of a Markdown text. Its inline content is left as plain text. */
export function parseBlocks(text: string): Root {
  parser ??= createParser();
  return parser.parse(text);
}
