/** Discourse's additions to Markdown, rewritten as the plain Markdown that says the same. */

const CODE = [
  /^[ \t>]*(?:[-*+] +|\d+[.)] +)?(?<fence>`{3,}(?=[^`\n]*$)|~{3,})[^]*?(?:\n[ \t>]*\k<fence>[`~]*[ \t]*$|(?![^]))/,
  /(?<=^\n|(?<![^]))(?:(?: {4}|\t).*\n?)+/,
  /\[code[^\]\n]{0,40}\](?:(?!\[code)[^]){0,20000}?\[\/code\]/,
  /(?<!`)(?<ticks>`{1,9})(?!`)(?:[^\n]|\n(?!\n)){1,2000}?(?<!`)\k<ticks>(?!`)/,
  /\\./,
];
const MARKUP = [
  /\^\[(?<note>(?:[^[\]]|\[(?:[^[\]]|\[[^[\]]{0,500}\]){0,1000}\]){1,5000})\]/,
  /\[date(?<date>(?:=|-range )[^\]\n]{1,500})\]/,
  /(?<=^[ >]{0,8})(?<poll>\[\/?poll(?: [^\]\n]{0,500})?\])(?= *$)/,
  /(?<label>!?\[[^\]\n]{0,300}\]\()?upload:\/\/(?<upload>[\w.-]*\w)/,
];
/** Code is matched first, so that what it holds is passed over. */
const CODE_OR_MARKUP = new RegExp([...CODE, ...MARKUP].map(({ source }) => source).join("|"), "gm");
const HAS_MARKUP = /\^\[|\[date|\[poll|upload:/;

/** `=2025-03-01 time=14:00:00 timezone="UTC"`, or `-range from=… to=…`. */
function writeDate(attributes: string): string {
  const values = new Map(
    [...`date${attributes}`.matchAll(/(\w+)=(?:["“]([^"”]*)["”]|(\S*))/g)].map(([, name, quoted, bare]) => [
      name,
      quoted ?? bare,
    ]),
  );
  const days = values.has("from")
    ? [values.get("from"), "to", values.get("to")]
    : [values.get("date"), values.get("time")];
  const written = days
    .filter(Boolean)
    .join(" ")
    .replace(/(?<=\d)T(?=\d)/g, " ")
    .replace(/(?<=\d:\d\d):00\b/g, "");
  return values.get("timezone") ? `${written} (${values.get("timezone")})` : written;
}

/** An image's address is only in the cooked text. The forum redirects a short link to any other file. */
function findUpload(name: string, base: string, cooked: string): string {
  const key = `data-base62-sha1="${name.split(".", 1)[0]}"`;
  const image = cooked.match(/<img [^<>]*>/g)?.find((tag) => tag.includes(key));
  const address = / src="([^"\s()]+)"/.exec(image ?? "")?.[1];
  return address && URL.canParse(address, base)
    ? new URL(address, base).href
    : `${base}/uploads/short-url/${name}`;
}

/** `cooked`, the forum's HTML of the same post, may be empty. */
export function toPlainMarkdown(raw: string, base: string, cooked: string): string {
  if (!HAS_MARKUP.test(raw)) return raw;
  const notes: string[] = [];
  let number = 0;
  function addNote(note: string): string {
    while (raw.includes(`[^${++number}]`));
    const label = `[^${number}]`;
    notes.push(`${label}: ${rewrite(note).trim().replaceAll("\n", "\n    ")}`);
    return label;
  }
  const rewrite = (text: string): string =>
    text.replace(CODE_OR_MARKUP, (whole, ...rest: unknown[]) => {
      const { note, date, poll, label = "", upload } = rest.at(-1) as Record<string, string | undefined>;
      // A forum that has no footnotes shows the brackets.
      if (note) return cooked === "" || cooked.includes("footnote") ? addNote(note) : whole;
      if (date) return writeDate(date);
      if (poll) return poll === "[/poll]" ? "" : "*(Poll)*\n";
      // After the bar come an image's size and the word "attachment".
      return upload ? label.replace(/\|.*\]/, "]") + findUpload(upload, base, cooked) : whole;
    });
  const text = rewrite(raw);
  return notes.length > 0 ? [text.trimEnd(), ...notes].join("\n\n") : text;
}
