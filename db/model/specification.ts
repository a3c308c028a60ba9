/** The typing specification, as `docs/spec` of python/typing has it. */

export const SPECIFICATION_URL = "https://typing.python.org/en/latest/spec/";

export interface Chapter {
  /** `spec-` and its name. */
  id: string;
  /** Its file's name without `.rst`, which is also its route. */
  name: string;
  title: string;
  /** In the table of contents, from 0. */
  position: number;
  url: string;
  /** The whole reST file. */
  body: string;
}

/** A chapter as one git commit left it. */
export interface ChapterRevision {
  chapterId: string;
  commit: string;
  date: string;
  author: string;
  summary: string;
  body: string;
}

export function chapterId(name: string): string {
  return `spec-${name}`;
}

export function chapterUrl(name: string): string {
  return `${SPECIFICATION_URL}${name}.html`;
}
