import type { Block } from "../../db/types/blocks.ts";
import type { Message } from "../../db/types/records.ts";
import { isValidPython } from "../python/syntax.ts";

/** The blocks of each message of a thread, given in the order posted. */
export function splitThread(messages: Message[]): Block[][] {
  return messages.map(splitBody);
}

function splitBody({ body, format }: Message): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let fenced = false;
  body.split(/\r?\n/).forEach((raw, index) => {
    const marks = /^>>> \S/.test(raw) ? "" : (/^(?:> ?)*/.exec(raw)?.[0] ?? "");
    const depth = marks.replaceAll(" ", "").length;
    const text = raw.slice(marks.length);
    const isFence = /^\s*```\w*\s*$/.test(text);
    if (isFence) fenced = !fenced;
    if (isFence || (!fenced && !text.trim())) open = undefined;
    else if (open?.depth === depth) open.text += `\n${text}`;
    else {
      const markup = format === "text" ? "plain" : "markdown";
      const kind = fenced ? "code" : "prose";
      open = { kind, depth, text, line: index + 1, markup, language: null, origin: null, quotedAuthor: null };
      blocks.push(open);
    }
  });
  for (const block of blocks) {
    if (/^\s*(?:def|class) \w+[(:[]/.test(block.text) && isValidPython(block.text.trim())) block.kind = "code";
    if (block.kind === "code") block.language = "python";
    else if (/wrote:$/.test(block.text)) block.kind = "attribution";
  }
  return blocks;
}
