import type { Block } from "../../../db/model/blocks.ts";
import type { Claim } from "../../../db/model/snippets.ts";
import type { Module } from "../../parse/python/scopes.ts";
import type { Said } from "../claims/claims.ts";
import { ABOUT_CHECKERS } from "../claims/verdict-words.ts";
import { readConfig } from "../dialects/config.ts";
import { checkerOfTracker, checkersIn, distinct } from "../dialects/names.ts";
import { type Printed, readOutput } from "../dialects/output.ts";
import type { Document } from "../document.ts";
import { findSentences, type Sentence } from "./sentences.ts";

/** A snippet, as the rest of its post sees it. */
export interface Shown {
  block: number;
  module: Module;
  fileName: string | null;
  playgroundUrl: string | null;
}

/** Something that a post says of one of its snippets. */
export interface Found extends Said, Pick<Claim, "source" | "block" | "whole"> {
  shown: Shown;
}

/** The line of a claim about a whole snippet, while nothing shows which is the main one. */
export const NO_LINE = 0;

/** All that a post says around its snippets. */
export interface Post {
  blocks: Block[];
  isProposal: boolean;
  /** Set if it opens its thread. */
  title: string;
  shown: Shown[];
  /** None if it has nothing to do with type checking, as most mail has not. */
  sentences: Sentence[];
  printed: (Printed & { block: number })[];
  tracker: string | null;
  /** The checkers that it names or shows output of. */
  named: string[];
}

const MOST_SENTENCES = 2000;
const MOST_PRINTED = 200;

/** Text that another post wrote first is not this author's evidence. */
export const isOwn = ({ origin, kind, quotedAuthor }: Block): boolean =>
  !origin && !quotedAuthor && /^(?:prose|code|output)$/.test(kind);

export function readPost({ type, blocks, title = "", repository = "" }: Document, shown: Shown[]): Post {
  const isProposal = type === "proposal";
  const tracker = checkerOfTracker(repository);
  const around = [...blocks.entries()].filter(([, block]) => isOwn(block) && block.language !== "python");
  const text = [title, ...around.flatMap(([, { text, depth }]) => (depth === 0 ? text : []))].join("\n");
  const configured = around.flatMap(([, { kind, text }]) =>
    kind === "code" && /^[[{]/m.test(text) ? readConfig(text, null) : [],
  );
  const named = distinct([...checkersIn(text), ...configured.flatMap(({ checker }) => checker ?? [])]);
  const isOfCheckers = tracker !== null || named.length > 0 || ABOUT_CHECKERS.test(text);
  const printed = around.flatMap(([block, { text, kind, language }]) =>
    (kind === "prose" ? isOfCheckers && !isProposal : isOfCheckers || language !== "traceback")
      ? readOutput(text).map((each) => ({ ...each, block }))
      : [],
  );
  // On a checker's tracker, "we" are its makers or its users.
  const speaksAsTracker = tracker && /\b(?:we|our)\b/i.test(text) ? [tracker] : [];
  return {
    blocks,
    isProposal,
    title,
    shown,
    sentences: isOfCheckers || printed.length > 0 ? findSentences(blocks).slice(0, MOST_SENTENCES) : [],
    printed: printed.slice(0, MOST_PRINTED),
    tracker,
    named: distinct([...named, ...speaksAsTracker, ...printed.map(({ checker }) => checker)]),
  };
}

/** What is expected of the tracker's own checker is a wish; what is said there of another is a comparison. */
export const isExpected = ({ tracker }: Post, { section, text }: Sentence, checkers: string[]): boolean =>
  section === "expected" &&
  !/\b(?:currently|actual|instead|but\b)/i.test(text) &&
  (!tracker || checkers.length === 0 || checkers.includes(tracker));
