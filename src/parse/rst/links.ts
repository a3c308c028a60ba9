import type { Data, Link, PhrasingContent } from "mdast";
import { claimId, normaliseName, type RstDocument } from "./document.ts";

const BARE_URL = /\b(?:https?|ftp):\/\/[-\w.!~*'()[\];/:@&=+$,%?#]*[\w~*/=+]/g;

/** As in docutils, a null stands for a backslash that escapes, so that patterns can tell the two apart. */
export function markEscapes(text: string): string {
  return text.replaceAll("\0", "\uFFFD").replace(/\\([^]?)/g, "\0$1");
}

export function dropEscapes(text: string): string {
  return text.replace(/\0[ \n]?/g, "");
}

export function linkTo(url: string, text: string): Link {
  return { type: "link", url, children: [{ type: "text", value: text }] };
}

export function pendingLink(pending: Data["pending"], text: string): Link {
  return { ...linkTo("", text), data: { pending } };
}

/** Text, with its bare URLs as links. */
export function linkUrls(marked: string): PhrasingContent[] {
  const text = dropEscapes(marked);
  const nodes: PhrasingContent[] = [];
  let copied = 0;
  for (const { 0: url, index } of text.matchAll(BARE_URL)) {
    if (index > copied) nodes.push({ type: "text", value: text.slice(copied, index) });
    nodes.push(linkTo(url, url));
    copied = index + url.length;
  }
  return copied < text.length ? [...nodes, { type: "text", value: text.slice(copied) }] : nodes;
}

/** An address is a URL, perhaps wrapped, or another target's name with an underscore after it. */
export function targetFrom(address: string): { url: string } | { alias: string } {
  const alias = /^(?:`([^`]+)`|([^\s/\\]+))_$/.exec(address.trim());
  if (alias) return { alias: normaliseName(alias[1] ?? alias[2] ?? "") };
  return { url: address.replace(/\s+/g, "").replace(/\\(.)/g, "$1") };
}

/** Splits `title <target>`. The title is null when there is only a target, with no angle brackets. */
export function splitTitle(marked: string): { title: string | null; target: string } {
  const opening = marked.lastIndexOf("<");
  const embedded = opening >= 0 && marked.endsWith(">") && marked.charAt(opening - 1) !== "\0";
  if (!embedded) return { title: null, target: marked };
  return { title: dropEscapes(marked.slice(0, opening)).trim(), target: marked.slice(opening + 1, -1) };
}

/** A reference in backticks, which may carry its own target. */
export function phraseLink(marked: string, anonymous: boolean, document: RstDocument): Link {
  const { title, target: address } = splitTitle(marked);
  // A role needs no space before its target, but a link does: `List<T>`_ is a name.
  if (title === null || /\S/.test(marked.charAt(marked.lastIndexOf("<") - 1))) {
    const text = dropEscapes(marked);
    return pendingLink(anonymous ? { kind: "anonymous" } : { kind: "name", name: normaliseName(text) }, text);
  }
  const isAlias = address.endsWith("_") && !/[/\0]/.test(address);
  const target = isAlias
    ? { alias: normaliseName(address.slice(0, -1)) }
    : targetFrom(address.replaceAll("\0", "\\"));
  const text = title || dropEscapes(address);
  if (!anonymous) {
    document.targets.set(normaliseName(text), target);
    if ("url" in target) claimId(document, text, "target");
  }
  return "url" in target ? linkTo(target.url, text) : pendingLink({ kind: "name", name: target.alias }, text);
}
