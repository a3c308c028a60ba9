/** The phrases by which people take a side. They are matched against clauses in lower case, contractions spelled out. */

export interface Cue {
  side: "for" | "against";
  /** Where what is judged stands: after the phrase, before it, or in the pattern's first group. */
  judged: "after" | "before" | "inside";
  pattern: RegExp;
}

const any = (words: string): string =>
  `(?:${words
    .trim()
    .split(/\s*,\s*/)
    .join("|")})`;

const ADVERBS = `(?:${any(`really, very, much, quite, pretty, rather, so, too, also, still, just, simply, personally,
  strongly, definitely, certainly, generally, overall, actually, totally, completely, entirely, fully, honestly,
  absolutely, extremely, incredibly, truly, firmly, highly, particularly, especially, somewhat, slightly, mildly,
  basically, now, all, that, already, clearly, indeed, plain, a bit, a little, kind of, way, far, fairly, even,
  probably, wholeheartedly, unnecessarily, overly, needlessly, terribly, at all, broadly, in general`)} ){0,3}`;
const I = `\\bi ${ADVERBS}(?:do |would |have to say i |must say i )?${ADVERBS}`;
const I_AM = `\\b(?:i ${ADVERBS}(?:am|would be|remain)|count me as) ${ADVERBS}`;
const I_DO_NOT = `\\bi ${ADVERBS}(?:do|would|can) ${ADVERBS}not ${ADVERBS}`;
const IS = `\\b(?:is|are|would be|will be|seems?|looks?|sounds?|feels?|strikes me as)(?: to be| to me| like)? `;
const THING = any(
  "idea, thing, addition, change, feature, solution, approach, proposal, compromise, choice, move, one, plan, step",
);

const GOOD =
  any(`good, great, excellent, nice, useful, valuable, helpful, elegant, awesome, wonderful, fantastic,
  reasonable, sensible, compelling, convincing, appealing, attractive, worthwhile, worth it, worth the \\w+,
  welcome, promising, desirable, neat, brilliant, beneficial`);
const GOOD_NOUN = any(`(?:big |huge |clear |real |net |great |major |definite )?(?:improvement|win),
  (?:right|best) (?:way|direction|approach|thing|solution|choice|option|call), way to go, step forward, step in the right direction`);
const BAD =
  any(`bad, terrible, horrible, awful, ugly, confusing, misleading, nonsense, nonsensical, pointless,
  useless, harmful, dangerous, unreadable, unpythonic, un-pythonic, unnecessary, unacceptable, unworkable,
  impractical, overkill, premature, fragile, brittle, error.prone, clumsy, clunky, awkward, hacky, unintuitive,
  counter.?intuitive, misguided, alien, wrong, unsound, poor, hideous, cumbersome, problematic, hard to read,
  too (?:complex|complicated|magical|verbose|restrictive|costly|expensive|implicit|subtle|limiting)`);
const BAD_NOUN =
  any(`mistake, non.starter, hack, wart, step backwards?, net loss, show.?stopper, deal.?breaker,
  wrong (?:way|direction|approach|thing|solution), waste, disaster, attractive nuisance, footgun, bad fit, poor fit`);
const PRAISE = `${ADVERBS}(?:(?:an? |the )?${ADVERBS}(?:${GOOD} ${THING}|${GOOD_NOUN})\\b|${GOOD}\\b(?! (?:to(?! me| have)|that|enough)\\b))`;
const BLAME = `${ADVERBS}(?:(?:an? |the )?${ADVERBS}(?:big |huge |serious )?(?:${BAD} ${THING}|${BAD_NOUN})\\b|${BAD}\\b(?! (?:about|in saying|that)\\b))`;
const VOTE_ON = "(?: from me)?(?: (?:on|for|to|with) |[,.!:]|$)";

const CUES: [Cue["side"], Cue["judged"], string][] = [
  [
    "for",
    "after",
    `(?:^|\\b(?:am|be|big|strong|definite|so|a|and|also|still|overall,?) )\\+1(?:0*)${VOTE_ON}`,
  ],
  [
    "for",
    "after",
    `${I}(?:like|love|support|favou?r|welcome|endorse|approve of|vote for) (?!to |it if |it to )`,
  ],
  [
    "for",
    "after",
    `${I_AM}(?:in favou?r(?: of|$)|all for|for|supportive of|happy with|excited (?:about|by|for)|a (?:big |huge )?fan of|on board with|looking forward to|sold on|keen on) ?`,
  ],
  [
    "for",
    "after",
    `(?:${I}|${I_AM}(?:happy to |pleased to |ready to |going to |inclined to )?)(?:hereby )?(?:accept|approv)(?:e|ing)? (?=(?:the |this |your )?pep)`,
  ],
  [
    "for",
    "inside",
    `${I}(?:love|like) to (?:see|have) (.{1,80}?)(?: (?:accepted|added|land|happen|go in|in \\S+))?$`,
  ],
  ["for", "inside", `${I}(?:find|consider) (.{1,80}?) ${PRAISE}`],
  ["for", "before", `${IS}${PRAISE}`],
  [
    "for",
    "before",
    `\\b(?:makes? ${ADVERBS}(?:a lot of |perfect |good )?sense|should be accepted|has my (?:vote|support))\\b`,
  ],
  [
    "against",
    "after",
    `(?:^|\\b(?:am|be|big|strong|strongly|definite|so|a|and|also|still|overall,?) )-(?:10*|0\\.[5-9])${VOTE_ON}`,
  ],
  ["against", "after", `${I}(?:dislike|hate|oppose|object to|disagree with|vote against|argue against) `],
  [
    "against",
    "after",
    `${I_DO_NOT}(?:like|support|favou?r|care for|buy|see (?:the|any|a|much) (?:real )?(?:point|need|value|benefit|advantage|use) (?:of|for|in|to)) `,
  ],
  [
    "against",
    "after",
    `${I_AM}(?:against|opposed to|s[kc]eptical (?:of|about)|(?:uncomfortable|unhappy) with|unconvinced by|wary of) `,
  ],
  [
    "against",
    "after",
    `${I_AM}not ${ADVERBS}(?:in favou?r of|a (?:big |huge |great )?fan of|keen on|sold on|convinced by|(?:happy|comfortable|thrilled) (?:with|about)|fond of|excited (?:about|by)) `,
  ],
  ["against", "inside", `${I_DO_NOT}(?:find|consider) (.{1,80}?) ${PRAISE}`],
  [
    "against",
    "inside",
    `(?:${I_DO_NOT}(?:think|believe|feel)|${I_AM}not ${ADVERBS}(?:convinced|sure)|${I}doubt) (?:that )?(.{1,80}?) (?:${IS}(?:${PRAISE}|${ADVERBS}(?:necessary|needed|justified|worth)\\b)|makes? sense|should be accepted)`,
  ],
  ["against", "after", `${I_DO_NOT}think (?:that )?we (?:should|need(?: to)?|want(?: to)?) `],
  ["against", "inside", `${I}(?:find|consider) (.{1,80}?) ${BLAME}`],
  ["against", "before", `${IS}${BLAME}`],
  [
    "against",
    "before",
    `\\b(?:is|are|does|do|would) ${ADVERBS}not (?:be |seem |look |sound |feel )?(?:like )?(?:${PRAISE}|${ADVERBS}(?:worth|acceptable|an option|viable|justified|pythonic)\\b)`,
  ],
  [
    "against",
    "before",
    `\\b(?:makes? (?:no|little) sense|(?:does|do|would) not make (?:much |any )?sense|should (?:be rejected|not be accepted)|(?:would|will) ${ADVERBS}(?:break|confuse|hurt|harm|complicate|mislead)|(?:would|will) not (?:work|help|fly))\\b`,
  ],
];

export const STANCE_CUES: readonly Cue[] = CUES.map(([side, judged, source]) => ({
  side,
  judged,
  pattern: new RegExp(source),
}));
