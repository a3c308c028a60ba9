import type { Paragraph, PhrasingContent } from "mdast";
import type { RstBlock } from "./document.ts";
import { readInline } from "./inline.ts";
import { joinLines, type Line, locate, type Place, skipWhile } from "./lines.ts";
import { codeFrom } from "./paragraphs.ts";
import { tableFrom } from "./tables.ts";

const OPTION = /^:([\w-]+):(?: +(.*))?$/;
const ADMONITION = /^(?:attention|caution|danger|error|hint|important|note|tip|warning|seealso)$/;

/** The banners that peps.python.org puts on a PEP whose text is no longer the reference. */
const BANNERS = new Map([
  ["canonical-typing-spec", "This PEP is a historical document. The typing specification is kept up to date"],
  ["canonical-doc", "This PEP is a historical document. The documentation is kept up to date"],
  [
    "canonical-pypa-spec",
    "This PEP is a historical document. The packaging specification is kept up to date",
  ],
  ["rejected", "This PEP was rejected"],
  ["withdrawn", "This PEP was withdrawn"],
  ["superseded", "This PEP was superseded"],
]);

interface Directive {
  /** The lines before the options. */
  head: Line[];
  options: Map<string, string>;
  content: Line[];
}

function splitDirective(body: Line[]): Directive {
  const headEnd = skipWhile(body, 1, (text) => text !== "" && !OPTION.test(text));
  const optionsEnd = skipWhile(body, headEnd, (text) => OPTION.test(text) || text.startsWith(" "));
  const options = body.slice(headEnd, optionsEnd).map(({ text }) => OPTION.exec(text) ?? []);
  return {
    head: body.slice(0, headEnd),
    options: new Map(options.map(([, name = "", value = ""]) => [name, value])),
    content: body.slice(optionsEnd),
  };
}

function caption(children: PhrasingContent[], lines: Line[]): Paragraph[] {
  if (children.length === 0) return [];
  const strong: PhrasingContent = { type: "strong", children };
  return [locate<Paragraph>({ type: "paragraph", children: [strong], data: { construct: "rubric" } }, lines)];
}

function admonition(title: Paragraph[], children: RstBlock[]): RstBlock[] {
  return [{ type: "blockquote", children: [...title, ...children], data: { construct: "admonition" } }];
}

function listTable(blocks: RstBlock[]): RstBlock[] {
  const [list] = blocks;
  if (list?.type !== "list" || blocks.length > 1) return blocks;
  const rows = list.children.map(({ children }) => {
    const [cells] = children;
    return cells?.type === "list" && children.length === 1
      ? cells.children.map((cell) => cell.children)
      : [children];
  });
  return [tableFrom(rows)];
}

/** `body` starts with the rest of the directive's own line. An unknown directive shows its content. */
export function readDirective({ document, parse }: Place, written: string, body: Line[]): RstBlock[] {
  const name = written.toLowerCase();
  const { head, options, content } = splitDirective(body);
  const argument = joinLines(head).trim();
  const titled = (text: string): Paragraph[] => caption(readInline(text, document), head);
  const banner = BANNERS.get(name);
  if (banner) return admonition(titled(banner), parse([...head, ...content]));
  if (ADMONITION.test(name)) {
    const title = name === "seealso" ? "See also" : name.charAt(0).toUpperCase() + name.slice(1);
    return admonition(titled(title), parse([...head, ...content]));
  }
  switch (name) {
    case "code":
    case "code-block":
    case "sourcecode": {
      // Drafts often lack the blank line between the directive and its code.
      const language = head[0]?.text.toLowerCase() || document.language;
      return [...titled(options.get("caption") ?? ""), ...codeFrom([...head.slice(1), ...content], language)];
    }
    case "doctest":
    case "testcode":
      return codeFrom(content, null);
    case "math":
    case "parsed-literal":
    case "productionlist":
    case "csv-table":
      return codeFrom([...head, ...content], "text");
    case "highlight":
      document.language = argument.toLowerCase() || null;
      return [];
    case "admonition":
    case "topic":
    case "sidebar":
      return admonition(titled(argument), parse(content));
    case "rubric":
    case "table":
      return [...titled(argument), ...parse(content)];
    case "list-table":
      return [...titled(argument), ...listTable(parse(content))];
    case "epigraph":
    case "pull-quote":
      return [{ type: "blockquote", children: parse([...head, ...content]) }];
    case "image":
    case "figure":
      return [...titled(`Image: ${options.get("alt") ?? argument}`), ...parse(content)];
    case "raw":
    case "contents":
    case "toctree":
      return [];
    default:
      return parse(content);
  }
}
