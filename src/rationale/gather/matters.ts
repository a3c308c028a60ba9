import type { Idea, Passage } from "../../../db/model/history.ts";
import type { Point } from "../../../db/model/points.ts";
import type { Thread } from "../../../db/model/records.ts";
import type { Archive } from "../../archive/types.ts";

/** What the store holds on an idea. */
export interface IdeaMatter {
  idea: Idea;
  /** The point under which it was discussed. */
  point?: Point;
  /** Best first. */
  passages: Passage[];
  exampleIds: string[];
  /** The messages that raise it, oldest first. */
  messageIds: string[];
}

/** All that the store holds on a subject, before any is chosen. */
export interface Evidence {
  /** Most important first. */
  points: Point[];
  /** All of them, in a point or not, best first. */
  passages: Passage[];
  /** Examples that may show the subject, besides those of the passages. */
  exampleIds: string[];
  ideas: IdeaMatter[];
  /** Most relevant first. */
  threads: Thread[];
}

export function ideaMatters(archive: Archive, ideaIds: (string | null)[]): IdeaMatter[] {
  return [...new Set(ideaIds)].flatMap((id) => {
    const idea = id === null ? undefined : archive.idea(id);
    if (!idea) return [];
    const { passages, snippetIds, messageIds } = archive.ideaHistory(idea.id);
    return [{ idea, passages, exampleIds: snippetIds, messageIds }];
  });
}
