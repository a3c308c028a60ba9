import type { Passage } from "../../../db/model/history.ts";
import { type FoundPoint, readPointId } from "../../history/points/find.ts";
import type { Edits } from "./edits.ts";

/** A passage that a curator moved is taken to be at the heart of its point. */
const MOVED_FIT = 0.6;

/** The passages that the entries move into a debate's points. */
export function movedInto(debateId: string, edits: Edits["points"]): string[] {
  return (edits.get(debateId) ?? []).flatMap(({ entry }) => (entry.action === "move" ? [entry.passage] : []));
}

/** Applies a debate's entries in the order written. An id that has lapsed stands for the point that now holds its passage. */
export function curatePoints(
  debateId: string,
  found: FoundPoint[],
  passages: Passage[],
  edits: Edits["points"],
): FoundPoint[] {
  const entries = edits.get(debateId);
  if (!entries) return found;
  const points = structuredClone(found);
  const [hidden, mergedInto] = [new Set<FoundPoint>(), new Map<FoundPoint, FoundPoint>()];
  function find(id: string): FoundPoint | undefined {
    const isFounder = readPointId(id)?.isFounder ?? (() => false);
    const index = found.findIndex((point) => point.id === id);
    let point = points[index >= 0 ? index : found.findIndex(({ fits }) => Object.keys(fits).some(isFounder))];
    while (point && mergedInto.has(point)) point = mergedInto.get(point);
    return point;
  }

  for (const { entry, complain } of entries) {
    const ids = [...("into" in entry ? [entry.into] : []), ...("point" in entry ? [entry.point] : [])];
    const [point, other] = ids.map(find);
    const gone = ids.find((id) => !find(id));
    if (!point || gone) complain(`the point "${gone}" has changed or gone, or is of another debate.`);
    else if (entry.action === "rename") point.title = entry.title;
    else if (entry.action === "hide") hidden.add(point);
    else if (entry.action === "move") {
      if (!passages.some(({ id }) => id === entry.passage))
        complain(`passage ${entry.passage} has changed or gone.`);
      for (const { fits } of points) Reflect.deleteProperty(fits, entry.passage);
      point.fits[entry.passage] = MOVED_FIT;
    } else if (other && other !== point) {
      Object.assign(point.fits, other.fits);
      point.ideaIds.push(...other.ideaIds);
      point.section ??= other.section;
      point.revision ??= other.revision;
      mergedInto.set(other, point);
    }
  }
  return points.filter((point) => !hidden.has(point) && !mergedInto.has(point));
}
