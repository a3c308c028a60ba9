import type { Archive } from "../../src/archive/types.ts";
import { mentionPoint, type PointMention } from "./point.ts";

/** A thread of this many messages cannot be taken in by scrolling. */
export const LONG_THREAD = 20;
const POINTS_SHOWN = 12;

/** A point, with the thread's messages that discuss it. */
export type ThreadPoint = PointMention & { messageIds: string[] };

export function overviewPoints(archive: Archive, threadId: string): ThreadPoint[] {
  return archive
    .threadPoints(threadId)
    .slice(0, POINTS_SHOWN)
    .map((point) => ({
      ...mentionPoint(archive, point),
      messageIds: [
        ...new Set(point.passages.flatMap(({ messageId, quoted }) => (quoted ? [] : [messageId]))),
      ],
    }));
}
