import type { Archive } from "./types.ts";

export type Points = Pick<Archive, "proposalPoints" | "threadPoints" | "ideaPoint">;

export function readPoints(..._: unknown[]): Points {
  return { proposalPoints: () => [], threadPoints: () => [], ideaPoint: () => undefined };
}
