import type { Copy } from "../../../db/model/copies.ts";
import { fenced } from "../../shared/fence.ts";
import { decodeHeader, type Headers } from "./headers.ts";
import { readSender } from "./sender.ts";

/** A mail's body, or what one of its parts adds to that. */
export type Body = Pick<Copy, "body" | "format">;

export const plain = (body: string): Body => ({ body, format: "text" });

export function isPlain(pieces: Body[]): boolean {
  return pieces.every(({ format }) => format === "text");
}

function asHtml({ body, format }: Body): string {
  if (format === "html") return body;
  return `<div style="white-space: pre-wrap">${body.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</div>`;
}

/** One body of the pieces. It is HTML if any is, as when a list adds its plain footer to a mail in HTML. */
export function joinPieces(pieces: Body[]): Body {
  if (!isPlain(pieces)) return { body: pieces.map(asHtml).join("\n"), format: "html" };
  return plain(pieces.map(({ body }) => (body.endsWith("\n") ? body : `${body}\n`)).join("\n"));
}

function quoted({ body, format }: Body): Body {
  if (format === "html") return { body: `<blockquote>${body}</blockquote>`, format };
  return plain(
    body
      .trimEnd()
      .replace(/^(?=.)/gm, "> ")
      .replace(/^$/gm, ">"),
  );
}

/** An enclosed mail as Apple Mail writes a forward, so that it is read as a quotation and credited to its author. */
export function forwarded(headers: Headers, body: Body): Body[] {
  const fields = [
    `From: ${readSender(headers, null).name ?? decodeHeader(headers.get("from"))}`,
    `Date: ${decodeHeader(headers.get("date"))}`,
    `Subject: ${decodeHeader(headers.get("subject"))}`,
  ];
  return [plain("Begin forwarded message:"), quoted(joinPieces([plain(fields.join("\n")), body]))];
}

export function isPython(type: string, name: string): boolean {
  return /python$|python-script$/.test(type) || /\.py[iw]?$/i.test(name);
}

/** A file under the heading that pipermail gives one. Code is the sender's; other text may be anyone's. */
export function attachedFile(type: string, name: string, file: Body): Body[] {
  const isPatch = /diff$|patch$/.test(type) || /\.(?:diff|patch)$/i.test(name);
  const label = isPython(type, name) ? "python" : isPatch ? "diff" : null;
  const heading = `-------------- next part --------------\nName: ${decodeHeader(name) || "not available"}`;
  const content = file.body.replace(/^\ufeff/, "");
  return [plain(heading), label ? plain(fenced(content, label)) : quoted({ ...file, body: content })];
}

const ENRICHED_TAGS: Record<string, string> = {
  excerpt: "blockquote",
  nofill: "pre wrap",
  param: "template",
};

/** RFC 1896, which Eudora and early Apple Mail wrote. One line break is a space, and each further one a break. */
export function enrichedToHtml(text: string): string {
  let isFilled = true;
  return text.replace(/<<|<(\/?)([\w-]{1,60})>|\n+|[&<]/g, (token, slash: string, name?: string) => {
    if (token.startsWith("\n")) return isFilled ? "<br>".repeat(token.length - 1) || " " : token;
    const command = name?.toLowerCase();
    if (!command || command === "lt") return token === "&" ? "&amp;" : "&lt;";
    if (command === "nofill") isFilled = slash !== "";
    if (command === "nl") return "<br>";
    return Object.hasOwn(ENRICHED_TAGS, command) ? `<${slash}${ENRICHED_TAGS[command]}>` : "";
  });
}
