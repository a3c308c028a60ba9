import type { PhrasingContent } from "mdast";
import { pepUrl } from "../../base/pep-url.ts";
import { type CrossReference, normaliseName } from "./document.ts";
import { dropEscapes, linkTo, pendingLink, splitTitle } from "./links.ts";

const WORDS = /^(?:abbr|sub|sup|subscript|superscript|guilabel|menuselection|program)$/;
const CROSS_REFERENCES = new Map<string, CrossReference["kind"]>([
  ["ref", "label"],
  ["term", "term"],
  ["doc", "doc"],
]);
const VERBATIM = /^(?:code|literal|math|file|samp|kbd)$/;

/** Sphinx shows only the last part of a name after `~`, and makes no link of one after `!`. */
function objectName(target: string): string {
  const name = target.replace(/^!?~?\.?/, "");
  return /^!?~/.test(target) ? name.slice(name.lastIndexOf(".") + 1) : name;
}

/** Interpreted text. A role that is not known here names an object, as most of Sphinx's do. */
export function readRole(written: string, marked: string): PhrasingContent {
  const role = written.slice(written.lastIndexOf(":") + 1).toLowerCase();
  if (VERBATIM.test(role)) return { type: "inlineCode", value: marked.replaceAll("\0", "\\") };
  if (/^(?:|emphasis|dfn|title-reference|title|t|strong)$/.test(role)) {
    return {
      type: role === "strong" ? role : "emphasis",
      children: [{ type: "text", value: dropEscapes(marked) }],
    };
  }
  const split = splitTitle(marked);
  const title = split.title || null;
  const target = dropEscapes(split.target);
  const [, number, anchor = ""] = /^(\d{1,5})(#\S*)?$/.exec(target) ?? [];
  if (role === "pep" && number)
    return linkTo(pepUrl(Number(number)) + anchor, title ?? `PEP ${Number(number)}`);
  if (role === "rfc" && number) {
    return linkTo(
      `https://datatracker.ietf.org/doc/html/rfc${number}.html${anchor}`,
      title ?? `RFC ${number}`,
    );
  }
  const kind = CROSS_REFERENCES.get(role);
  if (kind) {
    const [, prefix, name = target] = /^([\w.]+):(\S[^]*)$/.exec(target) ?? [];
    const project = /^external\+([\w.]+):/.exec(written)?.[1] ?? prefix ?? null;
    const text = title ?? (kind === "term" ? name : null);
    return pendingLink({ kind, project, name: normaliseName(name), titled: text !== null }, text ?? name);
  }
  if (WORDS.test(role)) return { type: "text", value: title ?? target.replace(/^[\w.]+:(?=\S)/, "") };
  const call = /^(?:func|meth)$/.test(role) && !target.endsWith(")") ? "()" : "";
  return { type: "inlineCode", value: title ?? objectName(target) + call };
}
