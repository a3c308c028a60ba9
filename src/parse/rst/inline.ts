import type { Paragraph, PhrasingContent } from "mdast";
import { createDocument, normaliseName, type RstDocument } from "./document.ts";
import { dropEscapes, linkUrls, markEscapes, pendingLink, phraseLink } from "./links.ts";
import { resolveReferences } from "./references.ts";
import { readRole } from "./roles.ts";

// The recognition rules of the reST specification: what may stand before and after inline markup.
const BEFORE = String.raw`(?<=^|[\s\-:/'"<(\[{]|(?!\p{ASCII})[\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}])`;
const AFTER = String.raw`(?=$|[\s\0\-.,:;!?\\/'")\]}>]|(?!\p{ASCII})[\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}])`;
const NAME = String.raw`[\p{L}\p{N}]{1,100}(?:[\-._+:][\p{L}\p{N}]{1,100}){0,20}`;
const TICK = "`";

/** Names and roles are matched backwards from their mark, so that no run of words is scanned twice. */
const START = new RegExp(
  [
    String.raw`${TICK}(?![\s${TICK}])(?<=${BEFORE}:(?<role>${NAME}):${TICK})`,
    String.raw`(?=[*_|${TICK}])${BEFORE}(?<mark>\*\*|\*(?!\*)|${TICK}${TICK}|_${TICK}|${TICK}(?!${TICK})|\|(?!\|))(?=\S)`,
    String.raw`(?=__?${AFTER})(?<=${BEFORE}(?:(?<name>${NAME})|\[(?<note>#?${NAME}|[#*])\]))__?`,
  ].join("|"),
  "gu",
);

const ending = (pattern: string): RegExp => new RegExp(pattern + AFTER, "gu");
const ENDS: Record<string, RegExp> = {
  "**": ending(String.raw`(?<![\s\0])\*\*`),
  "*": ending(String.raw`(?<![\s\0])\*`),
  "``": ending(String.raw`(?<!\s)${TICK}${TICK}`),
  "_`": ending(String.raw`(?<![\s\0])${TICK}`),
  "`": ending(String.raw`(?<![\s\0])${TICK}(?:__?|:${NAME}:)?`),
  "|": ending(String.raw`(?<![\s\0])\|_{0,2}`),
};

/** A mark between a pair of these is being talked about, as in "*". */
const QUOTED = /^(?:""|''|<>|\(\)|\[\]|\{\}|“”|‘’|«»)$/;

function spanNode(
  mark: string,
  role: string,
  content: string,
  end: string,
  document: RstDocument,
): PhrasingContent {
  const value = dropEscapes(content);
  if (mark === "``")
    return { type: "inlineCode", value: content.replaceAll("\0", "\\").replaceAll("\n", " ") };
  if (mark === "|") return pendingLink({ kind: "substitution", name: normaliseName(value) }, `|${value}|`);
  if (mark === "_`") return { type: "text", value };
  if (mark !== "`")
    return { type: mark === "*" ? "emphasis" : "strong", children: [{ type: "text", value }] };
  if (end.endsWith("_")) return phraseLink(content, end.endsWith("__"), document);
  return readRole(role || end.slice(2, -1), content);
}

/** Inline markup, with references left pending until the whole document has been read. */
export function readInline(source: string, document: RstDocument): PhrasingContent[] {
  const text = markEscapes(source);
  const nodes: PhrasingContent[] = [];
  const unclosed = new Set<string>();
  let copied = 0;
  const add = (start: number, node: PhrasingContent, end: number): void => {
    for (const plain of linkUrls(text.slice(copied, start))) nodes.push(plain);
    nodes.push(node);
    START.lastIndex = copied = end;
  };

  START.lastIndex = 0;
  for (let match = START.exec(text); match; match = START.exec(text)) {
    const { mark = TICK, role = "", name, note } = match.groups ?? {};
    const after = START.lastIndex;
    if (note !== undefined) {
      add(match.index - note.length - 2, { type: "footnoteReference", identifier: note }, after);
    } else if (name !== undefined) {
      const pending =
        match[0] === "__"
          ? { kind: "anonymous" as const }
          : { kind: "name" as const, name: normaliseName(name) };
      add(match.index - name.length, pendingLink(pending, name), after);
    } else if (!unclosed.has(mark) && !QUOTED.test(text.charAt(match.index - 1) + text.charAt(after))) {
      const pattern = ENDS[mark] as RegExp;
      pattern.lastIndex = after + 1;
      const end = pattern.exec(text);
      const start = match.index - (role ? role.length + 2 : 0);
      if (end)
        add(start, spanNode(mark, role, text.slice(after, end.index), end[0], document), pattern.lastIndex);
      else unclosed.add(mark);
    }
  }
  return nodes.concat(linkUrls(text.slice(copied)));
}

/** Inline markup that stands alone, such as a header's value. A reference to a name elsewhere stays as text. */
export function parseRstInline(text: string): PhrasingContent[] {
  const document = createDocument();
  const paragraph: Paragraph = { type: "paragraph", children: readInline(text, document) };
  resolveReferences(paragraph, document);
  return paragraph.children;
}
