import { type Chapter, chapterId, chapterUrl } from "../../../db/model/specification.ts";

const TITLE = /^ *(\S.*)\n([=#*~^"'`+-])\2{2,} *$/m;

/** A name becomes part of a route, so a file with any other is no chapter. */
export function chapterName(path: string): string | undefined {
  return /(?:^|\/)([a-z0-9][\w-]{0,79})\.rst$/.exec(path)?.[1];
}

/** The chapters among the files of the specification's folder, by name: those that its index lists, then any others. */
export function toChapters(texts: Map<string, string>): Chapter[] {
  const listed = (texts.get("index") ?? "").matchAll(/^[ \t]+(?:.*<)?([\w-]+)(?:\.rst)?>? *$/gm);
  const names = new Set([...[...listed].map(([, name = ""]) => name), ...[...texts.keys()].sort()]);
  return [...names]
    .filter((name) => name !== "index" && texts.has(name))
    .map((name, position) => {
      const body = texts.get(name) ?? "";
      const title = TITLE.exec(body)?.[1]?.replaceAll("``", "`").trim() ?? name;
      return { id: chapterId(name), name, title, position, url: chapterUrl(name), body };
    });
}
