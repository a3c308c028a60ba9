import type { Block } from "../../../db/model/blocks.ts";
import type { Mention } from "../../../db/model/history.ts";
import type { Snippet } from "../../../db/model/snippets.ts";
import { findNovelSyntax } from "../ideas/novel-syntax.ts";
import { CONSTRUCTS } from "../topics/constructs.ts";
import type { Catalogue } from "./catalogue.ts";
import { findCitations } from "./citations.ts";
import { findPepNumbers, pepId } from "./pep-numbers.ts";
import { findTitleSlip } from "./title-slips.ts";

const LONGEST_TITLE = 140;

/** Written by the message's author, or quoted from a message that is not in the store. */
export function isFirstHand({ kind, depth, origin }: Block): boolean {
  return (kind === "prose" || kind === "code") && (depth === 0 || origin === null);
}

/** The PEPs that one block names and the threads that it cites. */
export function findBlockMentions(text: string, block: number, { profiles }: Catalogue): Mention[] {
  const mentions = findPepNumbers(text).flatMap(({ number, end }): Mention[] => {
    const target = pepId(number);
    const meant = findTitleSlip(target, text.slice(end, end + LONGEST_TITLE), profiles);
    if (!meant) return [{ block, kind: "mention", target, detail: null, doubt: null }];
    const doubt = `It gives this number with the title of PEP ${meant.number}, “${meant.title}”.`;
    return [
      { block, kind: "mention", target, detail: null, doubt },
      { block, kind: "mention", target: meant.id, detail: `PEP ${number}`, doubt: null },
    ];
  });
  const cited = findCitations(text);
  return mentions.concat(
    cited.map((target) => ({ block, kind: "cites", target, detail: null, doubt: null })),
  );
}

/** The proposals whose constructs a snippet uses. */
export function findConstructMentions(snippet: Snippet, catalogue: Catalogue): Mention[] {
  const code = snippet.code.replace(/#.*/g, "");
  const shipped = CONSTRUCTS.filter(({ pattern }) => pattern.test(code)).map(({ pep, name }) => [
    pepId(pep),
    name,
  ]);
  const proposed = findNovelSyntax(snippet, "").map((syntax) => [
    catalogue.placeSyntax(syntax).specifiedBy,
    syntax.code,
  ]);
  return [...shipped, ...proposed].flatMap(([target, detail = null]): Mention[] =>
    target ? [{ block: snippet.block, kind: "construct", target, detail, doubt: null }] : [],
  );
}
