import { type Draft, type DraftItem, draftOf, type DraftSection } from "../../../src/rationale/draft.ts";

/** An item's place: its section's index, and its own within that. */
export interface Spot {
  section: number;
  item: number;
}

export function starterDraft(): Draft {
  return draftOf(
    ["Rationale", "Rejected Ideas", "Open Issues"].map((heading) => ({ heading, level: 1, items: [] })),
  );
}

export function isUntouched(draft: Draft): boolean {
  return JSON.stringify(draft) === JSON.stringify(starterDraft());
}

/** Two citations are the same if they quote the same words of one source, whatever stance each was given. */
function identity(item: DraftItem): string {
  if (item.kind === "text" || item.kind === "todo") return JSON.stringify(item);
  return JSON.stringify([item.source.id, item.kind === "example" ? item.code : item.quotation]);
}

export function sectionHolding(draft: Draft, item: DraftItem): DraftSection | undefined {
  const wanted = identity(item);
  return draft.sections.find(({ items }) => items.some((each) => identity(each) === wanted));
}

/** `to.item` counts the items of its section without the one being moved. */
export function moveItem({ sections }: Draft, from: Spot, to: Spot): void {
  const target = sections[to.section];
  target?.items.splice(to.item, 0, ...(sections[from.section]?.items.splice(from.item, 1) ?? []));
}

/** One step up or down, which from the end of a section leads into the next. */
export function neighbour({ sections }: Draft, { section, item }: Spot, step: -1 | 1): Spot | null {
  if (sections[section]?.items[item + step]) return { section, item: item + step };
  const next = sections[section + step];
  return next ? { section: section + step, item: step === 1 ? 0 : next.items.length } : null;
}

/** The index after a section and the subsections that go with it. */
export function sectionEnd({ sections }: Draft, index: number): number {
  if (sections[index]?.level !== 1) return index + 1;
  const next = sections.findIndex(({ level }, at) => at > index && level === 1);
  return next < 0 ? sections.length : next;
}

/** Where a section would start after one step, or null at either end. A top-level one steps over a whole other. */
export function sectionStep(draft: Draft, index: number, step: -1 | 1): number | null {
  const { sections } = draft;
  const end = sectionEnd(draft, index);
  if (step === 1)
    return end === sections.length
      ? null
      : sections[index]?.level === 1
        ? index + sectionEnd(draft, end) - end
        : index + 1;
  if (index === 0) return null;
  return sections[index]?.level === 1
    ? Math.max(
        0,
        sections.findLastIndex(({ level }, at) => at < index && level === 1),
      )
    : index - 1;
}

export function moveSection(draft: Draft, from: number, to: number): void {
  draft.sections.splice(to, 0, ...draft.sections.splice(from, sectionEnd(draft, from) - from));
}

/** Adds what the other draft has and this one lacks, under the same headings. */
export function mergeDraft(draft: Draft, other: Draft): void {
  let parent = -1;
  for (const { heading, level, items } of other.sections) {
    const end = level === 2 && parent >= 0 ? sectionEnd(draft, parent) : draft.sections.length;
    const start = level === 2 ? parent + 1 : 0;
    let index = draft.sections.findIndex(
      (each, at) => at >= start && at < end && each.heading === heading && each.level === level,
    );
    if (index < 0) draft.sections.splice((index = end), 0, { heading, level, items: [] });
    if (level === 1) parent = index;
    const own = draft.sections[index]?.items ?? [];
    const known = new Set(own.map((item) => JSON.stringify(item)));
    own.push(...items.filter((item) => !known.has(JSON.stringify(item))));
  }
  const postings = new Map(
    [...draft.postHistory, ...other.postHistory].map((each) => [each.date + each.url, each]),
  );
  draft.postHistory = [...postings.values()].sort((a, b) => a.date.localeCompare(b.date, "en"));
}

export function headingName({ heading }: DraftSection): string {
  return heading.replaceAll("`", "").trim() || "Untitled";
}
