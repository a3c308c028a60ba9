import { type ChildNode, isTag, isText } from "domhandler";
import { byClass } from "../../files/page.ts";

const isControl = (node: ChildNode): boolean =>
  isTag(node) && ["quoted-switch", "read-more", "read-less"].some((name) => byClass(name)(node));

function nodeText(node: ChildNode): string {
  if (isText(node)) return node.data;
  if (!isTag(node) || isControl(node)) return "";
  const text = node.children.map(nodeText).join("");
  switch (node.name) {
    case "br":
      return node.next && isText(node.next) && node.next.data.startsWith("\n") ? "" : "\n";
    case "a":
      // Long links are shown cut short.
      return text.endsWith("...") && node.attribs.href?.startsWith(text.slice(0, -3))
        ? node.attribs.href
        : text;
    case "code":
      return node.parent && isTag(node.parent) && node.parent.name === "pre" ? text : `\`${text}\``;
    case "pre":
      // A whole mail is in a bare `pre` when the renderer failed on it.
      return node.children.some(isTag) ? `\`\`\`\n${text.trimEnd()}\n\`\`\`\n` : text;
    case "blockquote":
      return `${text
        .trimEnd()
        .replace(/^\n+/, "")
        .replace(/^(?=.)/gm, "> ")
        .replace(/^$/gm, ">")}\n\n`;
    case "li":
      return `- ${text.trim()}`;
    case "p":
      return `${text}\n`;
    default:
      return text;
  }
}

/** A mail's text back from HyperKitty's rendering, in which line breaks still stand but quote marks are gone. */
export function mailText(nodes: ChildNode[]): string {
  const [first, ...rest] = nodes;
  const start = first ? nodeText(first).trimStart() : "";
  return (start + rest.map(nodeText).join("")).trimEnd();
}
