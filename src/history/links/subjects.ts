import type { Mention } from "../../../db/model/history.ts";
import { termsOf } from "../ideas/terms.ts";
import type { ProposalProfile } from "./catalogue.ts";
import { findPepNumbers, pepId } from "./pep-numbers.ts";

/** In "New subject (was: PEP 563)" the discussion has left the PEP. */
const FORMER_SUBJECT = /[([]\s?was\b|\bwas:/i;
/** A shorter title, such as "Self Type", is an everyday phrase too. */
const DISTINCTIVE_TITLE = 3;

const titleTerms = new WeakMap<ProposalProfile, string[]>();

/** The proposals that a subject names, by number or else by title. `mentioned` are those that its thread names. */
export function findSubjectMentions(
  subject: string,
  profiles: Iterable<ProposalProfile>,
  mentioned: ReadonlySet<string>,
): Mention[] {
  const current = subject.split(FORMER_SUBJECT, 1)[0] ?? "";
  const numbered = new Set(findPepNumbers(current).map(({ number }) => pepId(number)));
  const mention = (kind: Mention["kind"], target: string): Mention => ({
    block: null,
    kind,
    target,
    detail: null,
    doubt: null,
  });
  if (numbered.size > 0) return [...numbered].map((id) => mention("subject", id));
  const terms = ` ${termsOf(current).join(" ")} `;
  return [...profiles].flatMap((profile) => {
    const title = titleTerms.get(profile) ?? termsOf(profile.title);
    titleTerms.set(profile, title);
    const isDistinctive =
      title.length >= DISTINCTIVE_TITLE || (title.length > 1 && mentioned.has(profile.id));
    return isDistinctive && terms.includes(` ${title.join(" ")} `) ? [mention("title", profile.id)] : [];
  });
}
