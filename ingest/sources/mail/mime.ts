import { type Part, splitParts, textOfPart } from "./mime-parts.ts";

interface ShownPart {
  text: string;
  isHtml: boolean;
}

const TEXT_TYPES = new Set(["text/plain", "text/html", "message/delivery-status"]);

function isInlineText({ node }: Part): boolean {
  const type = node.contentType || (node.root ? "text/plain" : "");
  return TEXT_TYPES.has(type) && (node.disposition || "inline") === "inline";
}

function isPlain(parts: ShownPart[]): boolean {
  return parts.every(({ isHtml }) => !isHtml);
}

/** The parts that a reader would be shown: of alternatives, the plain one if it says anything. */
async function shownParts(part: Part): Promise<ShownPart[]> {
  if (isInlineText(part)) {
    const text = await textOfPart(part);
    return text.trim() ? [{ text, isHtml: part.node.contentType === "text/html" }] : [];
  }
  const areAlternatives = part.node.multipart === "alternative";
  const choices: ShownPart[][] = [];
  for (const child of part.children) {
    const shown = await shownParts(child);
    if (shown.length === 0) continue;
    if (areAlternatives && isPlain(shown)) return shown;
    choices.push(shown);
  }
  return areAlternatives ? (choices[0] ?? []) : choices.flat();
}

function asHtml({ text, isHtml }: ShownPart): string {
  if (isHtml) return text;
  return `<div style="white-space: pre-wrap">${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</div>`;
}

/** The body of a mail that has parts, a transfer encoding or a rare charset. */
export async function readMimeBody(bytes: Buffer): Promise<{ body: string; format: "text" | "html" }> {
  const root = await splitParts(bytes);
  const parts = root ? await shownParts(root) : [];
  if (isPlain(parts)) return { body: parts.map(({ text }) => text).join("\n"), format: "text" };
  // A list adds its plain footer to a mail that is only HTML.
  return { body: parts.map(asHtml).join("\n"), format: "html" };
}
