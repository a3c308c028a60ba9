const REASON =
  /\b(?:because|since|therefore|so that|otherwise|the reason|which means|this means|that means|as a result|leads? to|in order to|for (?:example|instance)|e\.g\.|use.cases?|advantages?|disadvantages?|downsides?|drawbacks?|benefits?|trade-?offs?|at the cost|the (?:main |real )?problem)\b/gi;
const OPINION =
  /\b(?:I(?:['’?][dm]| am| would| do not| don['’?]t)? (?:\w+ )?(?:think|believe|prefer|agree|disagree|feel|find|worry|worried|concerned|propose|suggest|doubt|like|object|rather)|IMH?O|in my (?:opinion|experience|view)|my (?:main )?(?:concern|objection|point|preference)|should|shouldn['’?]t|would|wouldn['’?]t|but|however|instead|rather than)\b|(?:^|\s)[+-][01]\b/gi;
const PROPOSAL = /\b(?:peps?|propos\w+|features?|syntax|ideas?)\b/i;
/** Talk of the discussion itself, and not of what is discussed. */
const HOUSEKEEPING =
  /\b(?:typos?|I(?:['’?]ll|['’?]ve| will| have) (?:\w+ )?(?:update|add|fix|post|push|open|submit|mention|clarif)\w*|pull request|this (?:thread|list|email)|off.topic|next (?:version|revision|draft)|wording)\b/i;
/** It leans on words that a reader of the passage alone would not have. */
const LEANS_BACK =
  /^(?:[a-z(]|(?:It|This is|Of course|Aye|Sure|Well|That|These|Those|They|Yes|No|Right|Exactly|Indeed|Agreed|And|Or|Also|Same|Which)\b)/;

export interface Signs {
  hasExample: boolean;
  replies: number;
  likes: number;
  /** How far the evidence that it is about its idea or proposal exceeds what is needed, from 0. */
  relevance: number;
}

/** Whether sentences give a reason or a view, ask something or speak of a proposal, and so are worth keeping as an argument. */
export function isArgumentative(text: string): boolean {
  return (
    text.search(OPINION) >= 0 || text.search(REASON) >= 0 || /\?\)?(?:\s|$)/.test(text) || PROPOSAL.test(text)
  );
}

/** How much a passage gives a reader: a reason, an example, and the notice that others took of it. */
export function weighSubstance(text: string, { hasExample, replies, likes, relevance }: Signs): number {
  const score =
    1 +
    Math.min(1.2, text.length / 300) +
    0.6 * Math.min(2, text.match(REASON)?.length ?? 0) +
    0.15 * Math.min(3, text.match(OPINION)?.length ?? 0) +
    (hasExample ? 0.5 : 0) +
    0.5 * Math.log2(1 + Math.min(replies, 7)) +
    0.3 * Math.log2(1 + Math.min(likes, 63)) +
    1.5 * Math.min(2.5, relevance);
  const penalty = (HOUSEKEEPING.test(text) ? 0.7 : 1) * (LEANS_BACK.test(text) ? 0.85 : 1);

  return Math.round(score * penalty * 100) / 100;
}
