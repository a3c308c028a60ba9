import type { Passage } from "../../../db/model/history.ts";
import type { Archive } from "../../archive/types.ts";
import { passageRuns, type SearchDocument } from "../../query/document.ts";
import { Field } from "../../query/fields.ts";
import { chapterDocuments, ideaAndPointDocuments } from "../answer-documents.ts";
import { entryKey } from "../owners.ts";

/** A text that is embedded, and the document that it finds. */
export interface Gist {
  key: string;
  text: string;
  field: Field;
  /** How a passage or a later part begins, so that the excerpt can be cut there. */
  opening: string;
}

/** An archive has about two passages a message, and one core embeds about 30 a second. */
const MOST_PASSAGES = 2000;
const OPENING_LENGTH = 32;
/** About what the model reads at once. */
const PART_LENGTH = 500;
const MOST_PARTS = 4;
/** More than the model reads. */
const LONGEST_TEXT = 1000;

/** An idea, point or section, in parts of whole paragraphs. Each is headed by its name and what it stands under. */
function answerGists(document: SearchDocument): Gist[] {
  const textsOf = (wanted: Field): string[] =>
    document.runs.flatMap(([field, text]) => (field === wanted ? text : []));
  const parts: string[][] = [[]];
  for (const paragraph of textsOf(Field.prose)) {
    const last = parts.at(-1) as string[];
    if (last.length > 0 && last.join(" ").length + paragraph.length > PART_LENGTH) parts.push([paragraph]);
    else last.push(paragraph);
  }
  return parts.slice(0, MOST_PARTS).map((part, at) => ({
    key: entryKey(document),
    text: `${textsOf(Field.subject).join()}: ${textsOf(Field.title).join()}. ${part.join(" ")}`.slice(
      0,
      LONGEST_TEXT,
    ),
    field: Field.prose,
    opening: at === 0 ? "" : (part[0] ?? "").slice(0, OPENING_LENGTH),
  }));
}

function passageGists(passage: Passage): Gist[] {
  return passageRuns(passage).map(([, text]) => ({
    key: entryKey({ type: "message", id: passage.messageId }),
    text: text.slice(0, LONGEST_TEXT),
    field: passage.quoted ? Field.quotedProse : Field.prose,
    opening: text.slice(0, OPENING_LENGTH),
  }));
}

/** Every debate's best passage, then every debate's second, and so on; then those of the newest threads. */
function* passagesByWorth(archive: Archive): Iterable<Passage> {
  const debates = [
    ...archive.ideas().map(({ id }) => archive.ideaHistory(id).passages),
    ...archive.proposals().map(({ id }) => archive.proposalPassages(id)),
  ];
  for (let rank = 0; debates.some(({ length }) => length > rank); rank++) {
    yield* debates.flatMap((passages) => passages[rank] ?? []);
  }
  for (const thread of archive.threads().toReversed()) {
    yield* archive.messages(thread.id).flatMap(({ id }) => archive.messagePassages(id));
  }
}

/** Ideas, points, sections and passages. */
export function listGists(archive: Archive): Gist[] {
  const passages = new Map<string, Passage>();
  for (const passage of passagesByWorth(archive)) {
    if (passages.set(passage.id, passage).size >= MOST_PASSAGES) break;
  }
  const sections = archive
    .chapters()
    .flatMap((chapter) => chapterDocuments(archive, chapter))
    .filter(({ type }) => type === "section");
  return [
    ...[...ideaAndPointDocuments(archive), ...sections].flatMap(answerGists),
    ...[...passages.values()].flatMap(passageGists),
  ];
}
