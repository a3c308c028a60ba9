import type { Nodes } from "mdast";
import { listChapterRevisions, listChapters } from "../../db/chapters.ts";
import type { Chapter, ChapterRevision } from "../../db/model/specification.ts";
import type { Store } from "../../db/store.ts";
import { once, onceEach } from "../base/once.ts";
import { titleText } from "../history/ideas/titles.ts";
import { parseRst } from "../parse/rst/parse.ts";
import { anchorsOf, nodesOf, sourceOf, splitSections } from "../parse/rst/sections.ts";

/** A part of a chapter: what stands between one heading and the next, or an entry of the glossary. */
export interface Section {
  chapterId: string;
  /** The specification's own label for it, if it has one. It is an anchor here and on the public site. */
  anchor: string;
  /** Every anchor in it, that one included. */
  anchors: string[];
  /** Those of them by which other documents can refer to it. */
  labels: string[];
  /** May hold code in single backticks. */
  title: string;
  /** Its own text, as reST, without its heading. Empty if only other sections stand under it. */
  text: string;
  /** Its first and last lines in the chapter's body. */
  line: number;
  lastLine: number;
}

export interface ChapterCommit extends Omit<ChapterRevision, "body"> {
  /** How many characters longer it left the chapter. */
  growth: number;
}

export interface Specification {
  /** In the order of the table of contents. None of them is a proposal. */
  chapters(): readonly Chapter[];
  chapter(id: string): Chapter | undefined;
  /** Oldest first. */
  chapterCommits(chapterId: string): ChapterCommit[];
  /** In the order written. */
  sections(chapterId: string): Section[];
}

/** The glossary's entries, each a term and its definition. */
function termsIn(node: Nodes): Nodes[][] {
  const isGlossary = node.type === "list" && node.data?.construct === "glossary";
  return isGlossary ? node.children.map(({ children }) => children) : [];
}

function findSections({ id, body }: Chapter): Section[] {
  const lines = body.split("\n");
  const parts = splitSections(parseRst(body)).flatMap(({ heading, nodes }) => [
    [heading, ...nodes.filter((node) => termsIn(node).length === 0)],
    ...nodes.flatMap(termsIn),
  ]);
  return parts.flatMap(([title, ...nodes]) => {
    if (!title) return [];
    const all = [title, ...nodes].flatMap((node) => [...nodesOf(node)]);
    const anchors = all.flatMap(anchorsOf);
    return {
      chapterId: id,
      anchor: anchors[0] ?? "",
      anchors,
      labels: all.flatMap(({ data }) => data?.labels ?? []),
      title: titleText(title),
      text: sourceOf(nodes, lines),
      line: title.position?.start.line ?? 1,
      lastLine: (nodes.at(-1) ?? title).position?.end.line ?? 1,
    };
  });
}

export function readSpecification(store: Store): Specification {
  const chapters = once(() => listChapters(store));
  const chapter = (id: string): Chapter | undefined => chapters().find((each) => each.id === id);
  return {
    chapters,
    chapter,
    chapterCommits: onceEach((id) =>
      listChapterRevisions(store, id).map(({ body, ...commit }, index, all) => ({
        ...commit,
        growth: body.length - (all[index - 1]?.body.length ?? 0),
      })),
    ),
    sections: onceEach((id) => {
      const found = chapter(id);
      return found ? findSections(found) : [];
    }),
  };
}
