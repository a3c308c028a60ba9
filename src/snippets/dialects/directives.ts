import { NAME } from "./names.ts";

/** The text of a comment that tells a tool what to do, and claims nothing. */
export const DIRECTIVE = new RegExp(
  String.raw`^(?:type:|noqa|pragma|fmt:|(?:${NAME}|pylint)(?:: *(?:ignore|strict|basic|standard|(?:dis)?allow-|(?:dis|en)able|no-|warn-|check-|[\w-]+ ?=)|-(?:ignore|fixme|strict)))`,
  "i",
);

/** A comment that silences a checker on its line. */
export const IGNORE = new RegExp(String.raw`#\s*(?:type|${NAME}):\s*ignore`);

/** A line that silences a checker in the whole file. */
export const IGNORE_FILE = new RegExp(
  String.raw`^#\s*(?:type:\s*ignore|${NAME}:.*(?:ignore|disable|=\s*(?:false|none)))`,
);
