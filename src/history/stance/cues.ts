/** The phrases by which people take a side. They are matched against clauses in lower case, contractions spelled out. */

export interface Cue {
  side: "for" | "against";
  /** Where what is judged stands: after the phrase, before it, or in the pattern's first group. */
  judged: "after" | "before" | "inside";
  /** A vote stands whatever follows it. A wish to do something judges only a thing that it spells out. */
  force: "vote" | "view" | "wish" | "remark";
  pattern: RegExp;
}

const any = (words: string): string => `(?:${words.trim().split(/,\s+/).join("|")})`;

/** Words that only strengthen or soften. They are taken out of a clause before cues are looked for. */
export const INTENSIFIERS = new RegExp(
  `\\b${any(`really, very, quite, pretty, also, still, just, simply, personally, strongly, definitely, certainly,
  generally, actually, totally, completely, entirely, fully, honestly, absolutely, extremely, incredibly, truly,
  firmly, highly, particularly, especially, somewhat, slightly, mildly, basically, already, clearly, indeed, a bit,
  a little, fairly, even, probably, wholeheartedly, unnecessarily, overly, needlessly, terribly, broadly, cautiously,
  tentatively, ridiculously, increasingly, greatly`)} `,
  "g",
);
/** The same, but with other meanings too. */
const ADVERBS = "(?:(?:much|rather|so|too|that|all|way|far|now|overall|plain) )*";
const I = `\\bi (?:do |would )?(?:much |rather |now |too )?`;
const I_AM = `\\b(?:i (?:too )?(?:am|would be|remain)|count me as) ${ADVERBS}`;
const I_DO_NOT = `\\bi (?:do|would|can) not (?:much )?`;
const IS = `\\b(?:is|are|would be|will be|seems?|looks?|sounds?|feels?|strikes me as)(?: to be| to me| like)? `;
const THING = any(
  "idea, thing, addition, change, feature, solution, approach, proposal, compromise, choice, move, one, plan, step",
);

const GOOD =
  any(`good, great, excellent, nice, useful, valuable, helpful, elegant, awesome, wonderful, terrific, fantastic,
  reasonable, sensible, compelling, convincing, appealing, attractive, worthwhile, worth it, worth the \\w+,
  welcome, promising, solid, desirable, neat, brilliant, beneficial`);
const GOOD_NOUN = any(`(?:big |huge |clear |real |net |great |major |definite )?(?:improvement|win|help),
  (?:right|best) (?:way|direction|approach|thing|solution|choice|option|call), way to go, step forward, step in the right direction`);
const BAD =
  any(`bad, terrible, horrible, awful, ugly, confusing, misleading, nonsense, nonsensical, pointless,
  useless, harmful, dangerous, unreadable, unpythonic, un-pythonic, unnecessary, unacceptable, unworkable,
  impractical, overkill, premature, fragile, brittle, error.prone, clumsy, clunky, awkward, hacky, unintuitive,
  counter.?intuitive, misguided, alien, wrong, unsound, poor, hideous, scary, messy, complicated, inconsistent, cumbersome, problematic, hard to read,
  too (?:complex|complicated|magical|verbose|restrictive|costly|expensive|implicit|subtle|limiting)`);
const BAD_NOUN =
  any(`mistake, non.starter, hack, wart, anti.pattern, step backwards?, net loss, show.?stopper, deal.?breaker,
  wrong (?:way|direction|approach|thing|solution), waste, disaster, attractive nuisance, footgun, bad fit, poor fit`);
const PRAISE = `${ADVERBS}(?:(?:an? |the )?${ADVERBS}(?:${GOOD} ${THING}|${GOOD_NOUN})\\b|${GOOD}\\b(?! (?:to(?! me| have)|that|enough)\\b))`;
const BLAME = `${ADVERBS}(?:(?:an? |the )?${ADVERBS}(?:big |huge |serious )?(?:${BAD} ${THING}|${BAD_NOUN})\\b|so ${BAD}\\b|${BAD}\\b(?! (?:about|in saying|that|by)\\b))`;
const VOTER = `(?:^|\\b(?:i am|i would be|i vote|put me down (?:for|as)|count me as|^(?:so|and|also|overall|anyway|yes|yeah|in any case),?) )${ADVERBS}(?:an? )?(?:big |strong |firm |definite |huge )?`;
const VOTE_ON = "(?: from me| myself)?(?: (?:on|for|to|with) |(?=[,.!:]| and | overall| now|$))";
const WILL = `\\b(?:(?:would|will|(?:is|are) (?:going|proposing|likely) to|seems? to) (?:likely |only )?)?`;
const WORSE =
  any(`harder, more (?:difficult|complex|complicated|confusing|verbose|fragile), less (?:readable|clear|pythonic),
  worse, uglier, unreadable, ugly, slower`);
const BETTER = any(
  "easier, simpler, clearer, cleaner, better, nicer, safer, more (?:readable|useful|consistent)",
);
const HARMS =
  any(`breaks?, confuses?, hurts?, harms?, complicates?, misleads?, violates?, clutters?, goes against, (?:brings?|adds?|offers?|gains?|buys?)(?: us)? (?:very )?(?:little|nothing),
  (?:decreases?|reduces?|damages?|destroys?) readability, (?:adds?|introduces?|creates?|causes?|increases?|leads? to) (?:\\w+ ){0,3}(?:complexity|complications?|confusion|burden|noise|clutter|inconsistency|problems|bugs)`);

const CUES: [Cue["side"], Cue["judged"], Cue["force"], string][] = [
  ["for", "after", "vote", `${VOTER}\\+(?:10*|0\\.[5-9])${VOTE_ON}`],
  [
    "for",
    "after",
    "view",
    `${I}(?:like|love|support|favou?r|endorse|approve of|vote for) (?!it if |it to |to )`,
  ],
  [
    "for",
    "after",
    "view",
    `${I_AM}(?:in favou?r(?: of|$)|all for|for |supportive of|(?:happy|fine|ok|okay) with|excited (?:about|by|for)|a (?:big |huge )?fan of|on board with|looking forward to|sold on|keen on) ?`,
  ],
  [
    "for",
    "after",
    "vote",
    `(?:${I}|${I_AM}(?:happy to |pleased to |ready to |going to |inclined to )?)(?:hereby )?(?:accept|approv)(?:e|ing)? (?=(?:the |this |your )?pep(?! being))`,
  ],
  [
    "for",
    "inside",
    "view",
    `${I}(?:love|like) to (?:see|have) (.{1,80}?)(?: (?:accepted|added|land|happen|go in|in \\S+))?$`,
  ],
  ["for", "inside", "view", `${I}(?:find|consider) (.{1,80}?) ${PRAISE}`],
  ["for", "inside", "wish", `${I}prefer (?:to |if )?(.{1,100}?)(?: (?:to|over|than|rather|instead) .*)?$`],
  [
    "for",
    "after",
    "wish",
    `(?:${I}(?:propose|suggest|recommend|rather(?! not))|(?:^|\\bthink )we should(?! not)|^let's(?! not)|\\bit would be ${ADVERBS}(?:${GOOD}|${BETTER}) (?:to|for)) `,
  ],
  ["for", "after", "view", "\\b(?:^the|one|another) (?:\\w+ )?(?:advantage|benefit) of "],
  ["for", "before", "remark", `${IS}${PRAISE}`],
  [
    "for",
    "before",
    "remark",
    `\\b(?:makes? ${ADVERBS}(?:a lot of |perfect |good )?sense|has (?:real |some )?merit|should be (?:accepted|allowed|added|supported)|is (?:now|hereby) accepted|has my (?:vote|support))\\b`,
  ],
  [
    "for",
    "before",
    "remark",
    `${WILL}(?:makes? (?!it )(?:\\S+ ){1,6}${BETTER}|(?:improves?|simplif(?:y|ies)))\\b`,
  ],
  ["against", "after", "vote", `${VOTER}-(?:10*|0\\.[5-9])${VOTE_ON}`],
  [
    "against",
    "after",
    "view",
    `${I}(?:dislike|hate(?! to)|oppose|object to|disagree with|vote against|argue against) (?!.* less$)`,
  ],
  [
    "against",
    "after",
    "view",
    `${I_DO_NOT}(?:like|support|favou?r|care for|buy|see (?:the|any|a|much) (?:real )?(?:point|need|value|benefit|advantage|use|reason) (?:of|for|in|to)) `,
  ],
  [
    "against",
    "after",
    "view",
    `${I_AM}(?:against|opposed to|s[kc]eptical (?:of|about)|(?:uncomfortable|unhappy) with|unconvinced by|wary of) `,
  ],
  [
    "against",
    "after",
    "view",
    `${I_AM}not ${ADVERBS}(?:in favou?r of|a (?:big |huge |great )?fan of|keen on|sold on|convinced by|(?:happy|comfortable|thrilled) (?:with|about)|fond of|excited (?:about|by)) `,
  ],
  [
    "against",
    "after",
    "view",
    "\\b(?:my (?:\\w+ ){0,2}(?:concern|objection|worry|fear|problem|complaint)s? (?:with|about|to|regarding|is that(?: once)?)|(?:^the|one|another) (?:\\w+ )?(?:problem|risk|trouble|downside|drawback|disadvantage|danger) (?:with|of)) ",
  ],
  ["against", "inside", "view", `${I_DO_NOT}(?:find|consider) (.{1,80}?) ${PRAISE}`],
  [
    "against",
    "inside",
    "view",
    `(?:${I_DO_NOT}(?:think|believe|feel)|${I_AM}not ${ADVERBS}convinced|${I}doubt) (?:that )?(.{1,80}?) (?:${IS}(?:${PRAISE}|${ADVERBS}(?:necessary|needed|justified|worth)\\b)|makes? sense|should be (?:accepted|allowed|added|supported)|belongs?|(?:can|will|would) (?:work|help)|works|helps)`,
  ],
  [
    "against",
    "after",
    "wish",
    `(?:${I_DO_NOT}(?:think (?:that )?we (?:should|need(?: to)?|want(?: to)?)|want(?: to)?)|(?:^|\\bthink )we (?:should not|do not need(?: to)?)|${I}rather not|\\bi would not(?= (?:make|add|allow|use|support|introduce) )|^let's not|\\bthere is no (?:need|reason|point) (?:for|to|in)|\\bit would be ${ADVERBS}(?:${BAD}|a mistake|a bad idea) to) `,
  ],
  ["against", "inside", "view", `${I}(?:find|consider) (.{1,80}?) ${BLAME}`],
  ["against", "before", "remark", `${IS}${BLAME}`],
  [
    "against",
    "before",
    "remark",
    `\\b(?:is|are|does|do|would) not (?:be |seem |look |sound |feel )?(?:like )?(?:${PRAISE}|${ADVERBS}(?:worth|acceptable|ok|okay|an option|viable|justified|pythonic)\\b)`,
  ],
  [
    "against",
    "before",
    "remark",
    `\\b(?:makes? (?:no|little) sense|(?:does|do|would) not make (?:much |any )?sense|should (?:be rejected|not be (?:accepted|allowed|added|supported))|(?:would|will) not (?:work|help|fly))\\b`,
  ],
  ["against", "before", "remark", `${WILL}(?:${HARMS}|makes? (?:\\S+ ){1,8}${WORSE})\\b`],
];

export const STANCE_CUES: readonly Cue[] = CUES.map(([side, judged, force, source]) => ({
  side,
  judged,
  force,
  pattern: new RegExp(source),
}));
