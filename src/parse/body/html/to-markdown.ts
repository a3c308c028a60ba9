import { fenceCode, inlineCode, textOf } from "./code.ts";
import { isFurniture, oneboxLink, quoteOpening } from "./discourse.ts";
import { writeImage, writeLink } from "./inline.ts";
import { Lines } from "./lines.ts";
import { type Element, findAll, hasClass, type HtmlNode, parseHtml } from "./tree.ts";

const UNSEEN = new Set("head title style script template svg button select iframe object xml".split(" "));
const PARAGRAPHS = new Set("p section article details figure dl table".split(" "));
const LINES = new Set(
  "div tr td th li dt dd summary center address aside header footer figcaption pre".split(" "),
);
/** Not `b` or `i`: editors use those to colour code that is pasted into a mail. */
const EMPHASIS = new Map([
  ["strong", "**"],
  ["em", "*"],
]);
const BLOCKS = new Set(["pre", "blockquote", "ul", "ol", "br", ...PARAGRAPHS, ...LINES]);

function isStruck({ name, attributes }: Element): boolean {
  return ["del", "s", "strike"].includes(name) || (attributes.style?.includes("line-through") ?? false);
}

function render(nodes: HtmlNode[], keepsSpace = false): string[] {
  const lines = new Lines();
  for (const node of nodes) write(node, lines, keepsSpace);
  return lines.finish();
}

function renderInline(element: Element): string {
  return render(element.children).join(" ").trim();
}

function holdsBlocks(element: Element): boolean {
  return element.children.some(
    (child) => typeof child !== "string" && (BLOCKS.has(child.name) || holdsBlocks(child)),
  );
}

/** The first text under a node, or the last. */
function edgeText(node: HtmlNode | undefined, end: 0 | -1): string {
  return typeof node === "object" ? edgeText(node.children.at(end), end) : (node ?? "");
}

function renderList(list: Element): string[] {
  let number = Number(/^\d{1,9}$/.exec(list.attributes.start ?? "")?.[0] ?? 1);
  const isFootnotes = hasClass(list, "footnotes-list");
  return list.children.flatMap((item) => {
    const lines = render([item]);
    // Gmail puts a nested list beside the items, not inside one.
    if (typeof item === "string" || item.name !== "li") return lines.map((line) => line && `  ${line}`);
    const marker = isFootnotes ? `[^${number++}]: ` : list.name === "ol" ? `${number++}. ` : "- ";
    const indent = " ".repeat(isFootnotes ? 4 : marker.length);
    return lines.map((line, index) => (index === 0 ? marker + line : line && indent + line));
  });
}

/** A table with no heading is a mail's layout, and one with text outside its cells is broken. */
function renderTable(table: Element): string[] | undefined {
  if (!table.children.some((child) => typeof child !== "string" && child.name === "thead")) return undefined;
  const rows = findAll(table, ({ name }) => name === "tr").map((row) =>
    findAll(row, ({ name }) => name === "td" || name === "th"),
  );
  const letters = (elements: Element[]): number => elements.map(textOf).join("").replace(/\s+/g, "").length;
  if (letters(rows.flat()) < letters([table])) return undefined;
  const [header = [], ...body] = rows.map((row) =>
    row.map((cell) => renderInline(cell).replaceAll("|", "\\|")),
  );
  return [header, header.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`);
}

/** The lines of an element that stands apart from its neighbours; undefined for any other. */
function renderBlock(element: Element, keepsSpace: boolean): string[] | undefined {
  const { name, children, attributes } = element;
  if (isStruck(element) && (BLOCKS.has(name) || holdsBlocks(element))) {
    return render(children, keepsSpace).map((line) => line.replace(/[^\s>-].*/, "~~$&~~"));
  }
  // Thunderbird wraps a quoted plain mail, prose and all, in a `pre`.
  if (name === "pre" && !("wrap" in attributes) && !attributes.class?.includes("moz-"))
    return fenceCode(element);
  if (name === "blockquote") {
    const lines = render(children, keepsSpace);
    // Gmail's Indent button makes a blockquote with no border, which quotes nobody.
    if (
      /border: ?(?:none|medium)/.test(attributes.style ?? "") &&
      /margin: ?0.* 40px/.test(attributes.style?.slice(0, 200) ?? "")
    ) {
      return lines.map((line) => line && `    ${line}`);
    }
    return lines.map((line) => (line ? `> ${line}` : ">"));
  }
  if (name === "aside" && hasClass(element, "quote")) {
    const quoted = findAll(element, (child) => child.name === "blockquote").flatMap(
      (quote) => quote.children,
    );
    return [quoteOpening(element), ...render(quoted), "[/quote]"];
  }
  if (name === "ul" || name === "ol") return renderList(element);
  if (/^h[1-6]$/.test(name)) return [`${"#".repeat(Number(name[1]))} ${renderInline(element)}`];
  if (name === "table") return renderTable(element);
  return name === "hr" ? ["---"] : undefined;
}

/** The text of an element that stays within a line; undefined for any other. */
function renderSpan(element: Element): string | undefined {
  const mark = isStruck(element) ? "~~" : EMPHASIS.get(element.name);
  if (element.name === "img") return writeImage(element);
  if (hasClass(element, "footnote-ref")) return `[^${textOf(element).replace(/\D/g, "")}]`;
  if (!(mark || element.name === "a" || element.name === "code") || holdsBlocks(element)) return undefined;
  if (element.name === "code" && !mark) return inlineCode(textOf(element).replaceAll("\n", " "));
  const text = renderInline(element);
  return mark ? text && mark + text + mark : writeLink(element, text);
}

function writeContainer(element: Element, lines: Lines, inheritsSpace: boolean): void {
  const { name, attributes } = element;
  const space = /white-space(?:-collapse)?: ?([\w-]+)/.exec(attributes.style ?? "")?.[1];
  const keepsSpace = space
    ? /^(?:pre|pre-wrap|preserve|break-spaces)$/.test(space)
    : inheritsSpace || name === "pre";
  // Outlook makes a paragraph of every line.
  const isLine = LINES.has(name) || (name === "p" && /Mso/.test(attributes.class ?? ""));
  const separate = (): void => {
    if (isLine) lines.endLine();
    else if (PARAGRAPHS.has(name)) lines.endParagraph();
  };
  separate();
  for (const child of element.children) write(child, lines, keepsSpace);
  separate();
}

function write(node: HtmlNode, lines: Lines, keepsSpace: boolean): void {
  if (typeof node === "string") return keepsSpace ? lines.addPreformatted(node) : lines.addText(node);
  if (UNSEEN.has(node.name) || isFurniture(node) || /display: ?none/.test(node.attributes.style ?? ""))
    return;
  if (node.name === "br") return lines.breakLine();
  const link = oneboxLink(node);
  if (link !== undefined) return node.name === "a" ? lines.addInline(link) : lines.addBlock([link]);
  const block = renderBlock(node, keepsSpace);
  if (block) return lines.addBlock(block);
  const span = renderSpan(node);
  if (span === undefined) return writeContainer(node, lines, keepsSpace);
  // Spaces just inside an emphasis or a link belong outside its marks.
  const spaceAt = (end: 0 | -1): string =>
    node.name !== "code" && edgeText(node, end).at(end)?.trim() === "" ? " " : "";
  lines.addText(spaceAt(0));
  lines.addInline(span);
  lines.addText(spaceAt(-1));
}

/** Markdown that reads as the HTML does. Text is never escaped, since quotations and code are cut from it. */
export function htmlToMarkdown(html: string): string {
  return render([parseHtml(html.replace(/\r\n?/g, "\n"))]).join("\n");
}
