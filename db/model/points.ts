import type { Passage } from "./history.ts";

/** A passage, and what others wrote straight under their quotations of it. */
export interface Exchange {
  passage: Passage;
  /** At least one; an answer from the proposal's authors first. */
  replies: Passage[];
}

/** One sub-question of a debate, on which at least two people wrote. */
export interface Point {
  /** Only `a-z`, `0-9` and `-`. It begins with its proposal's id, or else its thread's. */
  id: string;
  /** In the debate's own words, or a curator's. May hold code in single backticks. */
  title: string;
  /** Null for a point of a thread that is about no stored proposal. */
  proposalId: string | null;
  /** The route and anchor at which the site shows it. */
  route: string;
  /** The best statement of it first. */
  passages: Passage[];
  /** Best first. */
  exchanges: Exchange[];
  /** The objections and questions among its passages to which no answer of any kind was found. */
  unanswered: Passage[];
  /** The ids of those of its passages and replies that the proposal's authors wrote. */
  byAuthors: string[];
  people: number;
  firstDate: string | null;
  lastDate: string | null;
  /** Higher is more important. Comparable between debates. */
  weight: number;
  /** Where the proposal's text deals with it, if that was found. */
  section: { title: string; anchor: string } | null;
  /** The first commit after it was raised that added text on it, if one was found. */
  revision: { commit: string; date: string; summary: string } | null;
  /** The proposal's ideas that it discusses. */
  ideaIds: string[];
}

/** It has an objection that nobody answered, and no answer to anything else. */
export function isOpen({ unanswered, exchanges, byAuthors }: Point): boolean {
  return unanswered.length > 0 && exchanges.length + byAuthors.length === 0;
}
