import type { Stance } from "../../../db/model/history.ts";
import type { LineageEdit } from "../../../db/model/lineage.ts";
import type { MessagePlace } from "../../../db/outlines.ts";
import type { MergedAuthors } from "../records.ts";
import type { IdeaDefinition, PointEntry, TopicDefinition } from "./entries.ts";
import type { Target } from "./targets.ts";

export type LinkEnd = Target<"message" | "thread" | "proposal" | "idea">;

export interface LinkEdit {
  from: LinkEnd;
  to: LinkEnd;
  reason: string;
}

/** A curation file's entries, matched to what is in the store. */
export interface Edits {
  stances: Map<string, { stance: Stance; about: Target<"idea" | "proposal"> | undefined }>;
  added: LinkEdit[];
  removesAnything: boolean;
  /** Whether a person has removed the links between the first id and any of the others. */
  isRemoved(id: string, ...others: (string | null)[]): boolean;
  ideas: IdeaDefinition[];
  topics: TopicDefinition[];
  /** By the id of their debate. Whether a point is there is known only once that debate is read. */
  points: Map<string, { entry: PointEntry; complain(problem: string): void }[]>;
  authors: MergedAuthors;
  notes: Map<string, string[]>;
  hidden: MessagePlace[];
  lineage: LineageEdit[];
}

/** Reports an entry, by its path in the file, that cannot be applied. */
export type Complain = (path: PropertyKey[], problem: string) => void;
