const LONGEST_NAME = 200;
/** Pipermail writes `@` as ` at `, HyperKitty as `(a)`, and Mailman, in a name, as a full-width sign. */
const ADDRESS = /[<([]?[^\s<>()[\]]+(?:[@＠]|\(a\)| at (?=[\w-]+\.\w))[^\s<>()[\]]+[>)\]]?/g;

/** "Ada via Typing talk" and "Ada (via the tracker)". A quotation mark that closes the whole name stays. */
const RELAYED = /(?:---)? [([]?via \S.*?(["' ]*)$/;

/** A sender's name fit to show: no address, no quotes, no "via Typing-sig". Null if nothing is left. */
export function cleanName(written: string | null | undefined): string | null {
  const name = (written ?? "")
    .slice(0, LONGEST_NAME)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/\\(.)/g, "$1")
    .replace(RELAYED, "$1")
    .replace(/^.* on behalf of /i, "")
    .replace(ADDRESS, "")
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2")
    .replace(/^(["'])(.*)\1$/, "$2")
    .replace(/ {2,}/g, " ")
    .trim();
  return /[\p{L}\p{N}]/u.test(name) ? name.normalize("NFC") : null;
}

/** The account of a person on a forum or a tracker. */
export function siteAccount(host: string, handle: string | null | undefined): string | null {
  return handle ? `@${host}/${handle.toLowerCase()}` : null;
}
