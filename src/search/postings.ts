import { Field } from "../query/fields.ts";
import { readNumbers } from "./digits.ts";
import { forEachSlot, type Positions, segmentPaths, SEPARATOR, type Shard, toSlot } from "./format.ts";
import type { Form } from "../query/forms.ts";
import type { IndexView, OpenSegment } from "./reader.ts";

/** Told of a slot, numbered in the whole view, and of how often something stands there. */
export type Visit = (slot: number, count: number) => void;

function shardOf({ shards }: OpenSegment, term: string): number {
  return Math.max(
    0,
    shards.findLastIndex((first) => first <= term),
  );
}

async function loadShard(view: IndexView, { folder }: OpenSegment, shard: number) {
  const [terms, slots] = await view.load<Shard>(segmentPaths.shard(folder, shard));
  return { terms: terms.split(SEPARATOR), slots: slots.split(SEPARATOR) };
}

async function lookUp(view: IndexView, segment: OpenSegment, term: string) {
  const shard = shardOf(segment, term);
  const { terms, slots } = await loadShard(view, segment, shard);
  const index = terms.indexOf(term);
  return { shard, index, slots: slots[index] ?? "" };
}

function inView({ offset }: OpenSegment, visit: Visit): Visit {
  const first = toSlot(offset, Field.title);
  return (slot, count) => visit(first + slot, count);
}

/** Visits every slot that holds the form. Only a form of several terms needs their positions fetched. */
export async function visitForm(view: IndexView, form: Form, visit: Visit): Promise<void> {
  await Promise.all(
    view.segments.map(async (segment) => {
      const terms = await Promise.all(form.map((term) => lookUp(view, segment, term)));
      if (terms.length === 1) return forEachSlot(terms[0]?.slots ?? "", inView(segment, visit));
      const shared = sharedSlots(terms.map(({ slots }) => slots));
      if (shared.size === 0) return;
      const places = await Promise.all(
        terms.map(async ({ shard, index, slots }) => {
          const positions = await view.load<Positions>(segmentPaths.positions(segment.folder, shard));
          return positionsIn(shared, slots, readNumbers(positions.split(SEPARATOR)[index] ?? ""));
        }),
      );
      for (const slot of shared) {
        const count = countRuns(places.map((each) => each.get(slot) ?? []));
        if (count > 0) inView(segment, visit)(slot, count);
      }
    }),
  );
}

function sharedSlots(lists: string[]): Set<number> {
  let shared: Set<number> | undefined;
  for (const slots of lists.toSorted((a, b) => a.length - b.length)) {
    const left = new Set<number>();
    forEachSlot(slots, (slot) => (shared?.has(slot) ?? true) && left.add(slot));
    shared = left;
  }
  return shared ?? new Set();
}

function positionsIn(wanted: Set<number>, slots: string, distances: number[]): Map<number, number[]> {
  const positions = new Map<number, number[]>();
  let start = 0;
  forEachSlot(slots, (slot, count) => {
    let position = 0;
    if (wanted.has(slot))
      positions.set(
        slot,
        distances.slice(start, start + count).map((step) => (position += step)),
      );
    start += count;
  });
  return positions;
}

/** How often one position from each list, in order, makes an unbroken run. The lists ascend. */
function countRuns([starts = [], ...rest]: number[][]): number {
  return rest.reduce((left, positions, index) => {
    let next = 0;
    return left.filter((start) => {
      while ((positions[next] ?? Infinity) <= start + index) next++;
      return positions[next] === start + index + 1;
    });
  }, starts).length;
}

/** Visits the slots of every term that starts with the prefix and is accepted. Gives those terms. */
export async function visitPrefix(
  view: IndexView,
  prefix: string,
  accept: (term: string) => boolean,
  visit: Visit,
): Promise<string[]> {
  const terms = new Set<string>();
  const shards = view.segments.flatMap((segment) => {
    const [first, last] = [shardOf(segment, prefix), shardOf(segment, `${prefix}\uffff`)];
    return Array.from({ length: last - first + 1 }, (_, index) => ({ segment, shard: first + index }));
  });
  await Promise.all(
    shards.map(async ({ segment, shard }) => {
      const loaded = await loadShard(view, segment, shard);
      for (const [index, term] of loaded.terms.entries()) {
        if (!term.startsWith(prefix) || !accept(term)) continue;
        terms.add(term);
        forEachSlot(loaded.slots[index] ?? "", inView(segment, visit));
      }
    }),
  );
  return [...terms].sort();
}
