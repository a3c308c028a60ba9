import { hasFilter, type Query } from "./query.ts";

/** Where in a document a word stands. The numbers are part of the index's format. */
export const Field = {
  title: 0,
  /** A title that the document only inherits, as a reply does its thread's. */
  subject: 1,
  prose: 2,
  code: 3,
  quotedProse: 4,
  quotedCode: 5,
} as const;
export type Field = (typeof Field)[keyof typeof Field];

export const FIELD_COUNT = Object.keys(Field).length;

export function isQuoted(field: Field): boolean {
  return field >= Field.quotedProse;
}

export function isCode(field: Field): boolean {
  return field === Field.code || field === Field.quotedCode;
}

/** The fields in which a query's words count. */
export function searchedFields(query: Query): Field[] {
  const inQuotes = hasFilter(query, "in", "quote");
  return Object.values(Field).filter((field) => {
    if (hasFilter(query, "in", "code") && !isCode(field)) return false;
    if (inQuotes) return isQuoted(field);
    // What a person quoted is not what they wrote.
    return !(isQuoted(field) && hasFilter(query, "author"));
  });
}
