import type { Paragraph, PhrasingContent } from "mdast";
import { splitDirective } from "./directive-parts.ts";
import type { RstBlock } from "./document.ts";
import { readGlossary } from "./glossary.ts";
import { readInline } from "./inline.ts";
import { joinLines, type Line, locate, type Place } from "./lines.ts";
import { codeFrom } from "./paragraphs.ts";
import { csvTable, listTable } from "./table-directives.ts";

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

function caption(children: PhrasingContent[], lines: Line[]): Paragraph[] {
  if (children.length === 0) return [];
  const strong: PhrasingContent = { type: "strong", children };
  return [locate<Paragraph>({ type: "paragraph", children: [strong], data: { construct: "rubric" } }, lines)];
}

function admonition(title: Paragraph[], children: RstBlock[], banner?: string): RstBlock[] {
  return [
    { type: "blockquote", children: [...title, ...children], data: { construct: "admonition", banner } },
  ];
}

/** `body` starts with the rest of the directive's own line. An unknown directive shows its content. */
export function readDirective(place: Place, written: string, body: Line[]): RstBlock[] {
  const { document, parse } = place;
  const name = written.toLowerCase();
  const { head, options, content } = splitDirective(body);
  const argument = joinLines(head).trim();
  const titled = (text: string): Paragraph[] => caption(readInline(text, document), head);
  const banner = BANNERS.get(name);
  if (banner) return admonition(titled(banner), parse([...head, ...content]), name);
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
      return codeFrom([...head, ...content], "text");
    case "glossary":
      return readGlossary({ ...place, lines: content, at: 0 });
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
    case "csv-table":
      return [...titled(argument), ...csvTable({ head, options, content }, parse)];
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
