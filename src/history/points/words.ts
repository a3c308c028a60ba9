import { onceEach } from "../../base/once.ts";
import { termOf } from "../ideas/terms.ts";

/** A word as it was written, or a mark that ends a phrase. */
export interface Word {
  text: string;
  /** In lower case, with a plain apostrophe. */
  plain: string;
  /** Spelled as only code is, such as `@final`, `extra=True` or `cast()`. */
  isCode: boolean;
  /** Empty for a mark, and for a word that carries no subject. */
  term: string;
}

/** Links, marks in square brackets, bullets, emoji's names and email addresses say nothing of the subject. */
const NOT_SAID =
  /\]\([^)\s]*\)|<?https?:\/\/\S+|\[[^\]\n]*\](?!\()|:[a-z_]+:|\n[ \t]*[*-] |(?<![\w.+-])[\w.+-]+(?:@|\(a\)|\sat\s)[\w-]+\.[\w.]+/g;
const TOKEN =
  /[A-Za-z]+(?:['’?][a-z]{1,2})\b|@?[A-Za-z_]\w*(?:\.[A-Za-z_]\w+)*(?:\+\+|\(\)|=(?!=)\w*)?|\d[\w.]*|\s[-–—]+\s|[^\s`*\\]/g;
export const CODE = /[_@=.(]/;
/** How people talk about anything. */
const TALK = new Set(
  `across afaict afaik agree agreed along among anyone anyway around basically behind besides beyond btw certainly clearly
  definitely despite eg etc everyone everything exactly fwiw guess hmm honestly ie iirc iiuc imho imo indeed inside know
  lot lots mean nobody non obviously oh ok okay onto outside per personally please pre pretty proposal proposals proposed
  said say saying says seem seems several someone sorry sure suspect thank thanks thinking thought three totally toward
  towards two upon various whatever yeah yep`.split(/\s+/),
);

/** Gives the function that reads a text's words in order. The names of the people in a debate have no term. */
export function wordReader(authors: Iterable<string | null>): (text: string) => Word[] {
  const names = new Set([...authors].flatMap((author) => author?.toLowerCase().split(/\W+/) ?? []));
  const read = onceEach((text): Word => {
    const plain = text.toLowerCase().replace(/[’?](?=\w)/, "'");
    const isName = /^[@A-Z]/.test(text) && names.has(plain.replace("@", ""));
    const isSilent =
      isName || TALK.has(plain) || !/^@?_*[a-z][\w.+=()]+$/.test(plain) || /^\w\.\w$/.test(plain);
    return {
      text,
      plain,
      isCode: !isSilent && CODE.test(text),
      term: isSilent ? "" : termOf(text.replace(/(?<==)\w+$|\(\)$/, "")),
    };
  });
  return (text) => (text.replaceAll("\\_", "_").replace(NOT_SAID, " | ").match(TOKEN) ?? []).map(read);
}
