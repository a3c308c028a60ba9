/** A stretch of text that has the shape of an address, in any spelling. It may well be something else. */
export interface AddressShape {
  start: number;
  /** In plain spelling, with its case as written. */
  local: string;
  /** `sign` is a real or escaped `@`, and `wrapped` one that ends a line; `disguise` is `(a)`, `[at]` and the like; `word` is a bare "at" or a spaced sign. */
  at: "sign" | "wrapped" | "disguise" | "word";
  /** Each way in which the domain may end, shortest first. */
  domains: Domain[];
}

export interface Domain {
  labels: string[];
  end: number;
  /** How its last dot is written. */
  dot: "plain" | "spelt" | "wrapped";
}

/** Spaces, or the end of a wrapped line with the next one's quote marks. */
const GAP = String.raw`[ \t\xa0]{0,3}(?:\r?\n[> \t]{0,12})?`;
const LABEL = "[a-z0-9][a-z0-9-]{0,62}";
const SPELT_DOT = String.raw`${GAP}[[({<]dot[\])}>]${GAP}|(?=\s)${GAP}dot(?=\s)${GAP}|[_-]dot[_-]| \. `;
const DOT = String.raw`(\\?\.|&#0{0,4}46;)([ \t]{0,3}\r?\n[> \t]{0,12})?|${SPELT_DOT}`;
const SIGN = String.raw`@|＠|&#0{0,4}64;|&#x0{0,4}40;|&commat;|%(?:25)?40`;
const DISGUISE = String.raw`\(a\)|[[({<] ?(?:at|@) ?[\])}>]|_at_`;

const AT = new RegExp(
  String.raw`(?:(${DISGUISE})|(${SIGN})|\bat(?=\s)|-at-)(${GAP})(${LABEL})(?=${DOT.replaceAll("([", "(?:[")})`,
  "gi",
);
const NEXT_LABEL = new RegExp(`(?:${DOT})(${LABEL})(?![a-z0-9_])`, "iy");
const LOCAL_WORD = String.raw`[\p{L}\p{N}_](?:[\p{L}\p{N}_.%+=\\-]{0,96}[\p{L}\p{N}_])?`;
/** Matched backwards, from where the "at" starts. */
const LOCAL = new RegExp(
  String.raw`(?<=((?:${LOCAL_WORD}(?:${SPELT_DOT})){0,4}${LOCAL_WORD})(\\?)(${GAP}))`,
  "iuy",
);
const ANY_SPELT_DOT = new RegExp(SPELT_DOT, "gi");
const MOST_LABELS = 9;

/** Linear in the text's length. Shapes may overlap. */
export function findAddressShapes(text: string): AddressShape[] {
  const shapes: AddressShape[] = [];
  AT.lastIndex = 0;
  for (let match; (match = AT.exec(text));) {
    const [, disguise, sign, gapAfter, label = ""] = match;
    const domains = readDomains(text, AT.lastIndex, label);
    LOCAL.lastIndex = match.index;
    const before = domains.length > 0 && LOCAL.exec(text);
    if (!before) continue;
    const [, local = "", escape = "", gapBefore = ""] = before;
    const spacing = !gapAfter ? "sign" : gapAfter.includes("\n") ? "wrapped" : "word";
    shapes.push({
      start: match.index - local.length - escape.length - gapBefore.length,
      local: local.replace(ANY_SPELT_DOT, ".").replaceAll("\\", ""),
      at: disguise ? "disguise" : sign && !gapBefore ? spacing : "word",
      domains,
    });
  }
  return shapes;
}

function readDomains(text: string, from: number, first: string): Domain[] {
  const domains: Domain[] = [];
  let labels = [first];
  NEXT_LABEL.lastIndex = from;
  for (let match; labels.length < MOST_LABELS && (match = NEXT_LABEL.exec(text));) {
    const [, plain, wrap, label = ""] = match;
    labels = [...labels, label];
    domains.push({ labels, end: NEXT_LABEL.lastIndex, dot: wrap ? "wrapped" : plain ? "plain" : "spelt" });
  }
  return domains;
}

/** The addresses that a shape could be, in lower case: punctuation can join other words to either end. */
export function readingsOf({ local }: AddressShape, { labels }: Domain): string[] {
  const starts = [
    0,
    ...[...local.matchAll(/%[\da-f]{2}|[_.%+=-]/gi)].map((cut) => cut.index + cut[0].length),
  ];
  return starts.map((start) => `${local.slice(start)}@${labels.join(".")}`.toLowerCase());
}
