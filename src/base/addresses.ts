export const ADDRESS_PLACEHOLDER = "[address]";

/** Archivers write `@` as `(a)` or ` at `, links write it as `%40`, and Markdown may escape it. */
const AT_DOMAIN =
  /(\\?@|&#0{0,4}64;|&#x0{0,4}40;|&commat;|%40|\(a\)| at | ?[[(]at[\])] ?)((?:[a-z0-9][a-z0-9-]{0,62}\.){1,8}([a-z]{2,24}))(?![a-z0-9_])/gi;
const LOCAL_PART = /[\p{L}\p{N}_][\p{L}\p{N}_.%+=\\-]*$/u;
const LONGEST_LOCAL_PART = 128;

/** Without a real `@`, only a usual ending tells a domain from `os.path` or `setup.py`. */
const USUAL_ENDING =
  /^(?:com|org|net|edu|gov|mil|info|name|biz|io|me|dev|email|xyz|example|test|invalid|(?!py|md|sh|rs|so|ts|js|gz|in|id)[a-z]{2})$/;

/** "Look at python.org" is a sentence. */
const WORDS_BEFORE_AT = new Set(
  `look looks looked looking available hosted found is are was be it them one up out here there live lives living
   posted published archived located page pages docs documentation site issue issues bug bugs report account
   accounts list lists online repo repository code and or not just only point points pointing pointed tracker
   discussion thread topic running mirror team people folks download downloads registered directly`.split(
    /\s+/,
  ),
);

/** A list's name in its archive's address is part of a link, and reaches no person. */
const ARCHIVE_PATH = /\/lists?\/$/;

/** Replaces every email address, however an archiver disguised it. Linear in the text's length. */
export function redactAddresses(text: string): string {
  let redacted = "";
  let copied = 0;
  for (const match of text.matchAll(AT_DOMAIN)) {
    const [whole, at = "", domain = "", ending = ""] = match;
    const local = LOCAL_PART.exec(
      text.slice(Math.max(copied, match.index - LONGEST_LOCAL_PART), match.index),
    )?.[0];
    if (!local) continue;
    const start = match.index - local.length;
    const end = match.index + whole.length;
    if (ARCHIVE_PATH.test(text.slice(Math.max(0, start - 7), start))) {
      redacted += `${text.slice(copied, match.index)}%40${domain}`;
    } else if (isAddress(local, at, domain, ending, text.charAt(end))) {
      redacted += text.slice(copied, start) + ADDRESS_PLACEHOLDER;
    } else continue;
    copied = end;
  }
  return redacted + text.slice(copied);
}

function isAddress(local: string, at: string, domain: string, ending: string, next: string): boolean {
  if (next === ">") return true;
  const usual = USUAL_ENDING.test(ending.toLowerCase());
  // `a@np.eye(3)` and `x@self.weights` multiply matrices.
  if (at !== " at ") return usual || !(next === "(" || next === "[" || domain.startsWith("self."));
  if (next === "/" || next === "(" || domain.startsWith("www.")) return false;
  return usual && !WORDS_BEFORE_AT.has(local.toLowerCase());
}

/** A copy of plain data with the addresses gone from every string. */
export function redactEverywhere<Value>(value: Value): Value {
  if (typeof value === "string") return redactAddresses(value) as Value;
  if (Array.isArray(value)) return value.map(redactEverywhere) as Value;
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, redactEverywhere(item)]),
  ) as Value;
}
