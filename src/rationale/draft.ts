import type { Citable } from "./citable.ts";

export const DRAFT_VERSION = 1;

/** The author's own paragraphs: plain text, with code in single backticks. */
export interface OwnText {
  kind: "text";
  text: string;
}

/** Something for the author to do. It is written as a comment, which no reader sees. */
export interface Todo {
  kind: "todo";
  text: string;
}

export type DraftItem = Citable | OwnText | Todo;

export interface DraftSection {
  /** May hold code in single backticks. */
  heading: string;
  level: 1 | 2;
  items: DraftItem[];
}

export interface Posting {
  /** ISO day. */
  date: string;
  url: string | null;
}

/** What the command prints with `--json`, and what the workbench keeps and exchanges. */
export interface Draft {
  typeloreDraft: typeof DRAFT_VERSION;
  postHistory: Posting[];
  sections: DraftSection[];
}

export type DraftFormat = "rst" | "md";

export function draftOf(sections: DraftSection[], postHistory: Posting[] = []): Draft {
  return { typeloreDraft: DRAFT_VERSION, postHistory, sections };
}

export function todo(text: string): Todo {
  return { kind: "todo", text };
}

/** What a point's one TODO asks of the author. */
export const POINT_INSTRUCTIONS = {
  answered: "Say how this is settled.",
  open: "No answer to this was found. Give one, or leave it open.",
};
