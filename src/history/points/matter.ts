/** Talk of the discussion, of the document or of people, and not of the design. */
const PROCEDURE =
  /\b(?:thanks?|thank you|congrat\w+|apolog\w+|sorry|typos? in the (?:pep|text|draft)|off.topic|pull request|PRs?|(?:this|that|the|another|other|separate|new|previous|earlier) (?:thread|topic|e-?mail|post|message|discussion)s?|mailing list|python-(?:ideas|dev)|(?:next|new|latest|updated|previous) (?:version of the pep|revision|draft)|(?:updat|accept|approv|merg|review|post)\w* (?:the|this|your) (?:pep|proposal|draft)|I(?:['’?]ll|['’?]ve| will| have) (?:\w+ )?(?:update|add|fix|post|push|open|submit|mention|clarif|file|merge)\w*|feedback|pronounce\w*|BDFL.delegate|look(?:ing)? forward|excited|happy to (?:help|answer|chat|discuss))\b/gi;
/** One such phrase in this many characters makes a passage mostly procedure. */
const CHARACTERS_A_PHRASE = 220;

const OBJECTION = new RegExp(
  [
    String.raw`\b(?:my|one|another|main|big\w*|serious|a) (?:\w+ )?(?:concern|worry|objection|reservation)\b`,
    String.raw`\bI(?:['’?]m| am) (?:(?!not )\w+ ){0,2}(?:concerned|worried|against|opposed|afraid|uneasy|s[ck]eptical|-1)\b`,
    String.raw`\bI (?:\w+ly )?(?:worry|fear|object|dislike|doubt|do(?: not|n['’?]t) (?:\w+ )?like)\b|\b(?:worries|concerns|bothers) me\b|^-1\b`,
    String.raw`(?<!\bno )\b(?:downsides?|drawbacks?|disadvantages?|(?:problem|issue|trouble) (?:is|with|here))\b`,
    String.raw`\b(?:would|will|could|might) (?:(?!not |never )\w+ )?(?:break|hurt)\b`,
    String.raw`(?<!(?:\bnot|n['’?]t|\bless) )\b(?:unsound|confusing|breaks|too (?:complex|complicated|verbose|slow|expensive))\b`,
    String.raw`(?:\bnot|n['’?]t) (?:convinced|compelling|acceptable|a fan|worth|see (?:why|how))\b`,
  ].join("|"),
  "i",
);

/** It leans on words that a reader of the passage alone would not have. */
const LEANS_BACK =
  /^(?:[-*(\d]|[a-z]|(?:It|This|That|These|Those|They|Yes|Yeah|Yep|Aye|No|Nope|Right|Sure|Well|Exactly|Indeed|Agreed|And|Or|So|Also|Same|Which|Then|Of course|OK|Ah|Oh|True|Again|Otherwise|Second|Two)\b)/;
const ASSENT =
  /^(?:\+1|(?:I )?(?:\w+ly )?agree|Agreed|Exactly|Indeed|Me too|Same here|Yep|Good point)\b(?![^]*\b(?:but|however|though)\b)/i;

export function isProcedure(text: string): boolean {
  return (text.replace(/\s+/g, " ").match(PROCEDURE)?.length ?? 0) * CHARACTERS_A_PHRASE >= text.length;
}

/** It says in so many words that something is wrong or worrying. */
export function isObjection(text: string): boolean {
  return OBJECTION.test(text.replace(/\s+/g, " "));
}

/** It ends by asking, and does not go on to answer itself. */
export function isQuestion(text: string): boolean {
  return /[\w`)]\?\)?$/.test(text);
}

/** It accepts or rejects the proposal, and so calls for no answer. */
export function isRuling(text: string): boolean {
  return /\b(?:I|we)(?: am| are|['’?]m)?(?: hereby| happy to| pleased to)? (?:accept|approv|reject)\w* (?:the |this )?(?:PEP|proposal|it\b)|\bPEP(?: \d+)? is (?:hereby )?(?:accepted|approved|rejected)/i.test(
    text.replace(/\s+/g, " "),
  );
}

/** It only agrees with what it answers. */
export function isAssent(text: string): boolean {
  return ASSENT.test(text);
}

export function leansBack(text: string): boolean {
  return LEANS_BACK.test(text);
}

/** It stops in mid-air without the code or list that it introduces. */
export function leadsOn(text: string): boolean {
  return text.endsWith(":");
}
