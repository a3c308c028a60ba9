import { citeExample } from "../../src/rationale/citable.ts";
import { chapterSource } from "../../src/rationale/cite-section.ts";
import type { SourcedExample } from "../models/example.ts";

/** The value of an example's `data-citable`. */
export function exampleCitation({
  example,
  message,
  proposal,
  chapter,
}: Omit<SourcedExample, "title">): string | undefined {
  const holder = message
    ? { message }
    : proposal
      ? { proposal }
      : chapter && { source: chapterSource(chapter) };
  return holder ? JSON.stringify(citeExample(example, holder)) : undefined;
}
