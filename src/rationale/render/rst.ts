import { tidyLine } from "../quotation.ts";
import { COLUMNS, type DraftNode, INDENT, type Inline, widthOf } from "./nodes.ts";
import { writeInlines } from "./rst-inline.ts";

function indented(lines: string[], first: string, rest = " ".repeat(first.length)): string[] {
  return lines.map((line, index) => line && (index === 0 ? first : rest) + line);
}

/** Each of the text's own lines starts a new one. */
function writeComment(label: string, text: string, width: number): string[] {
  const opening = `.. ${label}: `;
  const room = width - opening.length;
  const filled = new RegExp(String.raw`\S.{0,${room - 1}}(?= |$)|\S{0,20}://\S+|\S{${room}}`, "gu");
  const lines = text.split("\n").flatMap((line) => tidyLine(line).trim().match(filled) ?? []);
  return indented(lines, opening, "   ");
}

function withoutLastWord(inlines: Inline[]): Inline[] {
  const last = inlines.at(-1) ?? { text: "" };
  const text = last.text.slice(0, COLUMNS).trimEnd();
  const space = text.lastIndexOf(" ");
  const kept =
    space < 0 && inlines.length === 1 ? [...text].slice(0, -1).join("") : text.slice(0, Math.max(0, space));
  return [...inlines.slice(0, -1), ...(kept ? [{ ...last, text: kept }] : [])];
}

/** A title cannot be wrapped, so one that is too long is cut, and kept whole in a comment. */
function writeHeading(inlines: Inline[], level: 1 | 2): string[] {
  const write = (parts: Inline[]): string => writeInlines(parts, Infinity).join("");
  const whole = write(inlines);
  let title = whole;
  for (let kept = inlines.slice(0, COLUMNS); widthOf(title) > COLUMNS;) {
    kept = withoutLastWord(kept);
    title = write([...kept, { text: " …" }]);
  }
  const underline = (level === 1 ? "=" : "-").repeat(widthOf(title));
  const note =
    title === whole ? [] : ["", ...writeComment("Note", `Shorten this heading: ${whole}`, COLUMNS)];
  return [title, underline, ...note];
}

function writeNode(node: DraftNode, width: number): string[] {
  switch (node.type) {
    case "heading":
      return writeHeading(node.inlines, node.level);
    case "paragraph":
      return writeInlines(node.inlines, width);
    case "quote":
      return indented(writeNodes(node.children, width - INDENT.length), INDENT);
    case "code":
      return node.text ? ["::", "", ...indented(node.text.split("\n"), INDENT)] : [];
    case "list":
      return node.items.flatMap((item) => indented(writeInlines(item, width - 2), "* "));
    case "header": {
      const values = node.values.map((value) => writeInlines([value], Infinity).join(""));
      return indented(values.join(",\n").split("\n"), `${node.name}: `);
    }
    case "comment":
      return writeComment(node.label, node.text, width);
  }
}

function writeNodes(nodes: DraftNode[], width: number): string[] {
  const lines: string[] = [];
  nodes.forEach((node, index) => {
    const written = writeNode(node, width);
    const last = lines.at(-1) ?? "";
    const introduced =
      written[0] === "::" && nodes[index - 1]?.type === "paragraph" && /[^\s\\:]:$/.test(last);
    if (introduced && widthOf(last) !== width) {
      lines[lines.length - 1] = `${last}:`;
      written.shift();
    } else if (index > 0) lines.push(...(node.type === "heading" ? ["", ""] : [""]));
    for (const line of written) lines.push(line);
  });
  return lines;
}

/** reST in the style of PEP 12. */
export function writeRst(nodes: DraftNode[]): string {
  return `${writeNodes(nodes, COLUMNS).join("\n")}\n`;
}
