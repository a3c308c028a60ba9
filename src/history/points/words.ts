import { termOf } from "../ideas/terms.ts";

/** A word as it was written, or a mark that ends a phrase. */
export interface Word {
  text: string;
  /** Empty for a mark, and for a word that carries no subject. */
  term: string;
}

/** Links, marks in square brackets, emoji's names and email addresses say nothing of the subject. */
const NOT_SAID =
  /\]\([^)\s]*\)|<?https?:\/\/\S+|\[[^\]\n]*\](?!\()|:[a-z_]+:|(?<![\w.+-])[\w.+-]+(?:@|\(a\)|\sat\s)[\w-]+\.[\w.]+/g;
const TOKEN =
  /[A-Za-z]+(?:['’?][a-z]{1,2})\b|@?[A-Za-z_]\w*(?:\.[A-Za-z_]\w+)*(?:\+\+|=(?!=))?|\d[\w.]*|\s[-–—]+\s|[^\s`*\\]/g;
/** How people talk about anything. */
const TALK = new Set(
  `afaict afaik agree agreed anyway basically btw certainly clearly definitely eg etc exactly fwiw guess hmm honestly ie
  iirc iiuc imho imo indeed know lot lots mean non obviously oh ok okay per personally please pre proposal proposals proposed said
  say saying says seem seems sorry sure suspect thank thanks thinking thought totally yeah yep`.split(/\s+/),
);

/** A text's words in order. Those among `names` are people's, and have no term. */
export function readWords(text: string, names: ReadonlySet<string>): Word[] {
  return (text.replaceAll("\\_", "_").replace(NOT_SAID, " | ").match(TOKEN) ?? []).map((token) => {
    const lower = token.toLowerCase();
    const isName = token !== lower || token.startsWith("@") ? names.has(lower.replace("@", "")) : false;
    const isSilent = isName || TALK.has(lower) || !/^@?[a-z_][\w.+=]+$/.test(lower) || /^\w\.\w$/.test(lower);
    return { text: token, term: isSilent ? "" : termOf(token) };
  });
}

/** The parts of some people's names, in lower case. */
export function namesOf(authors: Iterable<string | null>): Set<string> {
  return new Set([...authors].flatMap((author) => author?.toLowerCase().split(/[^\w]+/) ?? []));
}
