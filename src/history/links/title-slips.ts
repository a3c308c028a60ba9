import { termsOf } from "../ideas/terms.ts";
import type { ProposalProfile } from "./catalogue.ts";

/** A title right after a number: in quotation marks or brackets, or after a colon or a dash. */
const GIVEN_TITLE =
  /^[\s,:`>–—-]{0,6}(?:\(\s?)?["“'‘]([^"”’]{5,120})["”'’]|^\s{0,3}\(([^()]{5,120})\)|^(?::| [–—-]{1,2}) ([^\n.,;()]{5,120})/;
const SAME_TITLE = 0.75;

function likeness(given: ReadonlySet<string>, title: string): number {
  const terms = new Set(termsOf(title));
  return [...given].filter((term) => terms.has(term)).length / Math.max(given.size, terms.size);
}

/** The other proposal whose title is given after PEP `id`'s number, if that title is not `id`'s own. */
export function findTitleSlip(
  id: string,
  following: string,
  profiles: ReadonlyMap<string, ProposalProfile>,
): ProposalProfile | undefined {
  const [, quoted, bracketed, listed] = GIVEN_TITLE.exec(following) ?? [];
  const given = new Set(termsOf(quoted ?? bracketed ?? listed ?? ""));
  const own = profiles.get(id);
  if (given.size < 2 || (own && likeness(given, own.title) >= SAME_TITLE / 2)) return undefined;
  // "PEP 3107 (type hints)" describes that PEP, so a title of two words must be set off as a title.
  if (given.size === 2 && quoted === undefined && !/^[A-Z]\S* [A-Z]/.test(bracketed ?? listed ?? ""))
    return undefined;
  const [best] = [...profiles.values()]
    .map((profile) => ({ profile, likeness: likeness(given, profile.title) }))
    .sort((a, b) => b.likeness - a.likeness);
  return best && best.likeness >= SAME_TITLE && best.profile.number !== null ? best.profile : undefined;
}
