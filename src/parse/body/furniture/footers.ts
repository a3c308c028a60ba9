import { claim, type Line, paragraphEnd, skipWhile } from "../lines.ts";

const LIST_LINE =
  /^\S+ mailing list\b|^(?:To unsubscribe|Unsubscribe:|Member address:|Message archived at|Code of Conduct:)|\/(?:mailman3?|archives\/list|psf\/codeofconduct)\/|^\S+(?:@| at |\(a\))\S+(?: <mailto:.*)?$|^<?https?:\S+$|^\S*%40\S*$|^\S+\.(?:com|org|net)>?$/;
const LIST_WORDING =
  /^(?:To unsubscribe|Unsubscribe:|Member address:|\S{1,80}\/mailman3?\/|\S{1,40}(?:@| at )\S{1,40}$)/;
const ATTACHMENT_LINE =
  /^(?:An? [\w -]{1,60} was scrubbed\.\.\.|(?:Name|Type|Size|Desc|URL|Url|From|Subject|Date) ?:|<?https?:\S+$)/;
const NOTICE =
  /^(?:You received this message because you are subscribed|You are receiving this because|Reply to this email directly|To unsubscribe from this|This (?:e-?mail|message)\b.{0,80}\b(?:confidential|checked for viruses)|CONFIDENTIALITY NOTICE)/;
/** What a forum's page shows between posts. */
const PAGE_FURNITURE = /^(?:\d+ Likes?|\d+ Repl(?:y|ies)|\d+ (?:days?|months?|years?) later)$/;
const MAY_START_FOOTER =
  /^(?:[-_\d]|You |Reply to|To unsub|This (?:e|me)|CONF|Links:|An? (?:HTML|non-text|embedded)|\S+ mailing list)/;

/** Claims what a list server, an archiver or a web page added to the message. */
export function markFooters(lines: Line[]): void {
  for (let start = 0; start < lines.length; start++) {
    const { kind, content } = lines[start] as Line;
    if (kind !== null || content === "" || !MAY_START_FOOTER.test(content)) continue;
    const end = footerEnd(lines, start);
    const depth = (lines[start] as Line).depth;
    claim(lines, start, end, "footer");
    for (let index = start; index < end; index++) (lines[index] as Line).depth = depth;
    start = Math.max(start, end - 1);
  }
}

function footerEnd(lines: Line[], start: number): number {
  const { content, depth } = lines[start] as Line;
  const below = lines[start + 1]?.content ?? "";
  const takeWhile = (pattern: RegExp, first = start): number =>
    skipWhile(
      lines,
      first + 1,
      (line) => line.kind === null && line.depth <= depth && pattern.test(line.content.slice(0, 400)),
    );
  if (/^-{14} next part -{14}|^An? [\w -]{1,60} was scrubbed\.\.\.$/.test(content))
    return takeWhile(ATTACHMENT_LINE);
  if (
    /^_{20,}$/.test(content)
      ? /^\S+ mailing list\b/.test(below)
      : /^(?:_{20,} )?\S+ mailing list(?: -- |$)/.test(content) &&
        (content.includes(" -- ") || LIST_LINE.test(below.slice(0, 400)))
  ) {
    // HTML turned to text leaves a blank line between the lines, and each link twice.
    let end = takeWhile(LIST_LINE);
    while (
      lines[end]?.content === "" &&
      lines[end + 1]?.kind === null &&
      LIST_WORDING.test(lines[end + 1]?.content ?? "")
    )
      end = takeWhile(LIST_LINE, end + 1);
    return end;
  }
  if (content === "-----BEGIN PGP SIGNED MESSAGE-----") return takeWhile(/^Hash: /);
  if (content === "-----BEGIN PGP SIGNATURE-----")
    return takeWhile(/^(?:(?:Version|Comment): .*|[\w+/=]{20,}|=\S{4}|\S*=|-----END PGP SIGNATURE-----|)$/);
  if (/^Links: -{6} /.test(content)) return start + 1;
  if (content === "Links:" && below === "------") return takeWhile(/^(?:-{6}$|\[\d+\]|https?:)/);
  if (PAGE_FURNITURE.test(content) && !below) return start + 1;
  return NOTICE.test(content) ? paragraphEnd(lines, start) : start;
}
