import { type Element, findAll, type HtmlNode } from "./tree.ts";

/** Discourse's labels for a fence that had none. */
const NO_LANGUAGE = new Set(["auto", "nohighlight"]);

/** The text under a node, with the line breaks that highlighters write as elements. */
export function textOf(node: HtmlNode): string {
  if (typeof node === "string") return node.replaceAll("\u00a0", " ");
  if (node.name === "br") return "\n";
  if (node.name === "button") return "";
  const text = node.children.map(textOf).join("");
  return ["div", "p", "li"].includes(node.name) && text !== "" && !text.endsWith("\n") ? `${text}\n` : text;
}

function backticksAround(code: string, fewest: number): string {
  return "`".repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), fewest));
}

export function fenceCode(pre: Element): string[] {
  const classes = [...findAll(pre, ({ name }) => name === "code"), pre].map(
    (element) => element.attributes.class,
  );
  const label = /\blang(?:uage)?-([\w+#-]+)/.exec(classes.join(" "))?.[1] ?? "";
  const code = textOf(pre).replace(/^\n|\n$/g, "");
  const fence = backticksAround(code, 3);
  return code.trim() === ""
    ? []
    : [fence + (NO_LANGUAGE.has(label) ? "" : label), ...code.split("\n"), fence];
}

export function inlineCode(code: string): string {
  if (code.trim() === "") return code;
  const ticks = backticksAround(code, 1);
  const padding = code.startsWith("`") || code.endsWith("`") ? " " : "";
  return `${ticks}${padding}${code}${padding}${ticks}`;
}
