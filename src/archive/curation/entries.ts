import type { Stance } from "../../../db/model/history.ts";
import type { LineageEntry } from "../../../db/model/lineage.ts";

/** The entries of a curation file. The browser imports this module, so it imports nothing but types. */

export const CURATION_VERSION = 1;
export const CURATION_FILE = "typelore.curation.yaml";

/** Confirms or corrects a passage's stance. */
export interface StanceEntry {
  /** The passage's id, which changes if its words do. */
  passage: string;
  stance: Stance;
  /** The id of the idea or proposal that the stance is toward. The passage is attached to it. */
  about?: string;
  /** Some of its words, for whoever reads the file. */
  quote?: string;
}

/** Each end is an id or a permalink; one of them may be an idea. */
export interface LinkEntry {
  action: "add" | "remove";
  from: string;
  to: string;
  reason?: string;
}

/** In the language of `typelore search`. A message matches a list if it matches any of them. */
export type Queries = string | string[];

export interface IdeaDefinition {
  id: string;
  title: string;
  query: Queries;
  proposal?: string;
  fate?: "rejected" | "open" | "no-proposal";
}

/** A new topic, or additions to a built-in one with the same id. */
export interface TopicDefinition {
  id: string;
  title?: string;
  summary?: string;
  proposals?: string[];
  query?: Queries;
}

/** `point` and `into` are points' ids. */
export type PointEntry =
  | { action: "rename"; point: string; title: string }
  | { action: "merge"; point: string; into: string }
  | { action: "hide"; point: string }
  | { action: "move"; passage: string; into: string };

export interface AuthorEntry {
  /** Author ids. The first is kept. */
  merge: string[];
  name?: string;
}

export interface NoteEntry {
  about: string;
  text: string;
}

export interface HiddenEntry {
  /** An id or a permalink. */
  message: string;
  /** Never published. */
  reason?: string;
}

export interface Curation {
  version: typeof CURATION_VERSION;
  stances: StanceEntry[];
  links: LinkEntry[];
  ideas: IdeaDefinition[];
  topics: TopicDefinition[];
  points: PointEntry[];
  authors: AuthorEntry[];
  notes: NoteEntry[];
  hidden: HiddenEntry[];
  lineage: LineageEntry[];
}

/** YAML cannot hold these raw, and JSON leaves them so. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

function quoteScalar(text: string): string {
  return JSON.stringify(text).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A whole curation file that holds these stances. */
export function formatStances(entries: StanceEntry[]): string {
  const lines = entries.flatMap(({ passage, stance, about, quote }) => [
    `  - passage: ${quoteScalar(passage)}`,
    `    stance: ${stance}`,
    ...(about ? [`    about: ${quoteScalar(about)}`] : []),
    ...(quote ? [`    quote: ${quoteScalar(quote)}`] : []),
  ]);
  return [`version: ${CURATION_VERSION}`, lines.length > 0 ? "stances:" : "stances: []", ...lines, ""].join(
    "\n",
  );
}
