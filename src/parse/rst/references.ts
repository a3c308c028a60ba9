import type { FootnoteReference, Link, Nodes, Parents, PhrasingContent } from "mdast";
import type { CrossReference, RstBlock, RstDocument, Target } from "./document.ts";
import { linkTo } from "./links.ts";
import { plainText } from "./plain-text.ts";

const LONGEST_ALIAS_CHAIN = 16;

/** Text that a reference copies from elsewhere is cut here, so that a small file cannot grow into a huge one. */
const LONGEST_COPY = 500;

/** Gives each footnote the label that it is shown with, and returns a function that does so for a reference. */
function labelFootnotes({ footnotes }: RstDocument): (reference: FootnoteReference) => PhrasingContent {
  const taken = new Set(footnotes.map(({ identifier }) => identifier));
  const labels = new Map<string, string[]>();
  let number = 0;
  for (const footnote of footnotes) {
    const written = footnote.identifier;
    let label = written;
    if (/^[#*]/.test(written)) {
      do label = String(++number);
      while (taken.has(label));
    }
    Object.assign(footnote, { identifier: label.toLowerCase(), label });
    const key = written.toLowerCase();
    if (!labels.get(key)?.push(label)) labels.set(key, [label]);
  }
  const used = new Map<string, number>();
  return ({ identifier: written }) => {
    // Unnamed references take the unnamed footnotes in turn.
    const turn = /^[#*]$/.test(written) ? (used.get(written) ?? 0) : 0;
    used.set(written, turn + 1);
    const label = labels.get(written.toLowerCase())?.[turn];
    if (label === undefined) return { type: "text", value: `[${written}]` };
    return { type: "footnoteReference", identifier: label.toLowerCase(), label };
  };
}

function follow(start: Target | undefined, document: RstDocument): string | RstBlock | undefined {
  let target = start;
  for (let step = 0; target && step < LONGEST_ALIAS_CHAIN; step++) {
    if ("url" in target) return target.url;
    if (!("alias" in target)) return target.block ?? undefined;
    target = document.targets.get(target.alias) ?? { block: document.titles.get(target.alias) ?? null };
  }
  return undefined;
}

function urlOf(found: string | RstBlock): string {
  return typeof found === "string" ? found : `#${found.data?.id}`;
}

/** A link, if it names a label of this document; otherwise text that remembers what it refers to. */
function resolveCrossReference(
  reference: CrossReference,
  written: string,
  document: RstDocument,
): PhrasingContent {
  const { kind, project, name, titled } = reference;
  const found =
    kind === "label" && !project
      ? follow(document.targets.get(name) ?? { alias: name }, document)
      : undefined;
  if (!found) return { type: "text", value: written, data: { reference } };
  const takesTitle = !titled && typeof found === "object" && found.type === "heading";
  return linkTo(urlOf(found), takesTitle ? plainText(found).slice(0, LONGEST_COPY) : written);
}

/** Turns pending references into links, footnote marks or, where they lead nowhere, text. */
export function resolveReferences(root: Parents, document: RstDocument): void {
  const resolveFootnote = labelFootnotes(document);
  let anonymous = 0;

  function resolveLink(link: Link): PhrasingContent {
    const pending = link.data?.pending;
    if (!pending) return link;
    const written = plainText(link);
    if (pending.kind === "substitution") {
      return {
        type: "text",
        value: document.substitutions.get(pending.name)?.slice(0, LONGEST_COPY) ?? written,
      };
    }
    if ("project" in pending) return resolveCrossReference(pending, written, document);
    const target =
      pending.kind === "anonymous" ? document.anonymousTargets[anonymous++] : { alias: pending.name };
    const found = follow(target, document);
    return found ? linkTo(urlOf(found), written) : { type: "text", value: written };
  }

  function resolve(node: Nodes): Nodes {
    if (node.type === "link") return resolveLink(node);
    if (node.type === "footnoteReference") return resolveFootnote(node);
    if ("children" in node) Object.assign(node, { children: node.children.map(resolve) });
    return node;
  }
  resolve(root);
}
