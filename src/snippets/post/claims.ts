import type { Claim } from "../../../db/model/snippets.ts";
import type { Said } from "../claims/claims.ts";
import type { Probe } from "../complete/probes.ts";
import { chooseAbout } from "./about.ts";
import { mainLine, only } from "./lines.ts";
import { introductionOf } from "./nearby.ts";
import { findPastedClaims } from "./pasted-claims.ts";
import { type Found, NO_LINE, type Post } from "./post.ts";
import { findProseClaims } from "./prose-claims.ts";

export interface Claims {
  claims: Claim[];
  /** What must be asked of a checker to test the claimed types. */
  probes: Probe[];
}

const PROPOSING =
  /\b(?:I|we)(?:['’](?:d|m|re)| would| am| are)?(?: (?:like|want) to| hereby| therefore)? propos(?:e|ing)\b|\b(?:my|(?:under|with) (?:this|the|our)) proposal\b|\b(?:the|my) proposed (?:syntax|feature|semantics|change|behaviou?r)\b|^\W*(?:proposal|pre-?PEP|draft PEP|RFC|PEP: \w+)\b/i;
const TODAY = /\b(?:currently|today|at present|right now|at the moment|status quo|as it stands)\b/i;
const WANTED = /\b(?:should|ought)\b|(?<!as )\bI(?:'d| would)? (?:expect|like|want)\b/i;
const QUOTES_RULES = /\bfrom the (?:\w+ ){0,2}(?:spec|specification|docs|documentation|conformance)\b/i;
/** The title of a request for an error that the checker does not give yet. */
const ASKS_FOR_ERROR =
  /^(?:\[[^\]]*\] *)?(?:emit|report|detect|flag|warn|disallow|reject|enforce|catch|validate)\b/i;

/** The block from which a post is proposing. The code before that shows what it would change. */
function findProposing({ title, blocks }: Post): number {
  if (PROPOSING.test(title)) return 0;
  const index = blocks.findIndex(
    ({ kind, depth, text }) => kind === "prose" && depth === 0 && PROPOSING.test(text),
  );
  return index < 0 ? Infinity : index - Number(/\babove\b/.test(blocks[index]?.text ?? ""));
}

/** Even a post that proposes something reports what today's checkers do. */
function isOfToday(post: Post, { source, named, text, shown, wish }: Found): boolean {
  const isReport = named.length > 0 && !wish && !/\b(?:would|will)\b/.test(text);
  return source === "output" || isReport || TODAY.test(`${text} ${post.blocks[shown.block - 1]?.text}`);
}

/** Snippets with nothing between them share their introduction. */
const firstOfRun = ({ blocks }: Post, block: number): number =>
  blocks.findLastIndex(({ language }, index) => index < block && language !== "python") + 1;

/** Under "Expected behaviour" or "We should support:", or where the prose asks for the same, a comment shows what is wanted. */
function isWanted(post: Post, comment: Found, around: Found[]): boolean {
  const { named, likely, expects, isOpinion, shown } = comment;
  if (post.isProposal || named.length > 0 || TODAY.test(comment.text)) return false;
  const { section, text = "" } = introductionOf(post, firstOfRun(post, shown.block)) ?? {};
  if (section === "expected" || post.tracker === null) return section === "expected";
  const [wishes, reports] = [true, false].map((wanted) => around.filter(({ wish }) => wish === wanted)) as [
    Found[],
    Found[],
  ];
  if (reports.some((report) => report.expects === expects)) return false;
  // In a bug report, "valid" says what is right, which is seldom what the checker does.
  if (isOpinion || (expects === "error" && likely.length === 0 && ASKS_FOR_ERROR.test(post.title)))
    return true;
  if (wishes.some(({ expected, line }) => expected && expected === comment.expected && line === comment.line))
    return true;
  if (likely.length === 0 && QUOTES_RULES.test(text)) return true;
  if (wishes.length > 0)
    return expects === "error" && likely.length === 0 && wishes.every((wish) => wish.expects === "error");
  return text.endsWith(":") && WANTED.test(text) && !TODAY.test(text) && !/\bbut\b|\bnot\b|n't/.test(text);
}

function covers({ about }: Claim, other: Claim): boolean {
  return about.length === 0
    ? other.about.length === 0
    : other.about.length > 0 && other.about.every((id) => about.includes(id));
}

/** A sentence about the whole adds nothing to a claim that says the same of a line, or to an earlier one. */
function isImplied(claim: Claim, index: number, claims: Claim[]): boolean {
  return claims.some((other, at) => {
    const isAlike =
      other.expects === claim.expects && other.wish === claim.wish && other.expected === claim.expected;
    if (at === index || !isAlike || !covers(other, claim)) return false;
    if (claim.source !== "prose" || !claim.whole)
      return at < index && other.line === claim.line && other.text === claim.text;
    return other.whole ? at < index : claim.expects === "error";
  });
}

function settle(post: Post, found: Found[], isProposing: boolean): Claims {
  // The line that something is said of is the one that a claim about the whole turns on.
  const onLines = found.filter(({ line }) => line !== NO_LINE);
  const marked =
    onLines.find(({ expects }) => expects === "error") ??
    only(onLines.filter(({ expects }) => expects === "ok"));
  const claims = found.map((each): Claim => {
    const { line, text, expects, expected, named, source, block, whole, shown } = each;
    return {
      line:
        line === NO_LINE
          ? (marked?.line ?? mainLine(shown.module, source === "prose" ? post.blocks[block]?.text : ""))
          : line,
      text,
      expects,
      expected,
      checker: only(named) ?? null,
      ...chooseAbout(post, each, found),
      hypothetical: isProposing && !isOfToday(post, each),
      source,
      block,
      whole,
    };
  });
  const probes = new Map(found.flatMap(({ probe }) => (probe ? [[probe.statement, probe] as const] : [])));
  return {
    claims: claims.filter((claim, index) => !isImplied(claim, index, claims)).sort((a, b) => a.line - b.line),
    probes: [...probes.values()],
  };
}

/** The claims of each of a post's snippets, given what their own comments say. */
export function gatherClaims(post: Post, commented: Said[][]): Claims[] {
  const around = [...findPastedClaims(post), ...findProseClaims(post)];
  const hasClaims = around.length > 0 || commented.some(({ length }) => length > 0);
  const proposedFrom = hasClaims && !post.isProposal ? findProposing(post) : Infinity;
  return post.shown.map((shown, index) => {
    const own = around.filter((found) => found.shown === shown);
    const comments = (commented[index] ?? [])
      // In a bug report, "wrong" and "correct" may as well be said of the checker.
      .filter(({ isOpinion, isFirm }) => post.tracker === null || isFirm || !isOpinion)
      .map((said): Found => ({ ...said, source: "comment", block: shown.block, whole: false, shown }))
      .map((comment) => ({ ...comment, wish: comment.wish || isWanted(post, comment, own) }));
    return settle(post, [...comments, ...own], shown.block >= proposedFrom);
  });
}
