import TOP_LEVEL_DOMAINS from "tlds" with { type: "json" };
import type { AddressShape, Domain } from "./address-spellings.ts";

const ENDINGS = new Set([...TOP_LEVEL_DOMAINS, "example", "test", "invalid", "local", "localdomain"]);
const UNMISTAKABLE_ENDING = /^(?:com|org|net|edu|gov)$/;
/** Without a real `@`, only a usual ending tells a domain from `os.path` or `setup.py`. */
const USUAL_ENDING =
  /^(?:com|org|net|edu|gov|mil|info|name|biz|dev|email|xyz|example|test|invalid|(?!py|md|sh|rs|so|in|id)[a-z]{2})$/;
const MAIL_SERVICE =
  /^(?:gmail|googlemail|yahoo|hotmail|outlook|proton(?:mail)?|fastmail|icloud|gmx|aol|qq)$/;
const WEB_HOST =
  /^(?:www\d?|docs?|bugs|wiki|blogs?|discuss|the|a)\.|\b(?:readthedocs|rtfd|blogspot)\.|\.git(?:hub|lab)\.io$/;

const PRONOUN = /^(?:me|us|him|her|you|it|them|one|this|that|these|those)$/;
/** "Look at python.org" and "documented at python.org" are sentences. */
const PARTICIPLE_OR_ADVERB = /^(?:[a-z]{4,}(?:ed|ing|ly)|[a-z]{2,}[ai]ble)$/;
const WORDS_BEFORE_AT = new Set(
  `look looks found is are was were be been up out over down back here there now live lives held kept seen shown done
   run runs used page pages docs documentation site website issue issues bug bugs report account accounts list lists
   online repo repository code source and or not but also just only even point points tracker discussion thread topic
   mirror team people folks download downloads project work works more`.split(/\s+/),
);
const INTRODUCES_ADDRESS = /(?:<|\bmailto:|\b(?:from|to|cc|e-?mail): ?|\b(?:e-?mail|contact|write to) )$/i;
const FOLLOWS_ADDRESS = /^(?:>| wrote\b| writes\b)/;

/** Whether a shape that is no sender's address is still someone's, by its spelling and the text around it. */
export function looksLikeAddress(text: string, shape: AddressShape, domain: Domain): boolean {
  const [before, after] = [
    text.slice(Math.max(0, shape.start - 12), shape.start),
    text.slice(domain.end, domain.end + 80),
  ];
  const ending = domain.labels.at(-1)?.toLowerCase() ?? "";
  // What follows a full stop at a line's end is most often the next sentence.
  if (domain.dot === "wrapped" && !UNMISTAKABLE_ENDING.test(domain.labels.at(-1) ?? "")) return false;
  // The start of a longer dotted name, as in `self.tk.call`, is no domain.
  if (/^\.[a-z_]/.test(after) && !UNMISTAKABLE_ENDING.test(ending)) return false;
  const isUsual = ENDINGS.has(ending) && USUAL_ENDING.test(ending);
  if (shape.at !== "word" && (isCode(shape, domain, after) || isRemoteLogin(shape, before, after)))
    return false;
  if (before.endsWith("<") && after.startsWith(">") && /^[a-z]+$/.test(ending)) return true;
  if (shape.at === "wrapped") return isUsual;
  if (shape.at !== "word") return isUsual || (ENDINGS.has(ending) && domain.dot === "plain");
  return isUsual && !isSentence(shape.local.toLowerCase(), domain, before, after);
}

/** `a@np.eye(3)` multiplies matrices, and `T@Stack.map` is how Pyright names a type variable. */
function isCode({ local }: AddressShape, { labels }: Domain, after: string): boolean {
  const [first = "", ending = ""] = [labels[0], labels.at(-1)];
  if (first === "self") return true;
  if (UNMISTAKABLE_ENDING.test(ending.toLowerCase())) return false;
  const isScopedName = /^[A-Z_]\w*$/.test(local) && /^[A-Z]/.test(first) && labels.length === 2;
  return isScopedName || /^[([]/.test(after) || (local.length <= 2 && first.length <= 2);
}

/** As in `git@host.org:repo.git` and `ssh://hg@host.org/repo`. */
function isRemoteLogin({ local }: AddressShape, before: string, after: string): boolean {
  const isService = /^(?:git|hg|svn)$/.test(local);
  return /ssh:\/\/$/.test(before) || /^:[\w.-]*[/~]/.test(after) || (isService && /^[:/]/.test(after));
}

function isSentence(word: string, { labels }: Domain, before: string, after: string): boolean {
  const host = labels.join(".").toLowerCase();
  if (PRONOUN.test(word) && !FOLLOWS_ADDRESS.test(after)) return true;
  if (MAIL_SERVICE.test(host.split(".")[0] ?? "") || FOLLOWS_ADDRESS.test(after)) return false;
  if (/^(?:[/(]|:\d)/.test(after) || WEB_HOST.test(host) || !/\p{L}/u.test(word)) return true;
  return !INTRODUCES_ADDRESS.test(before) && (WORDS_BEFORE_AT.has(word) || PARTICIPLE_OR_ADVERB.test(word));
}
