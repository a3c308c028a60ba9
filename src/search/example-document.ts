import type { Example, Verdict } from "../../db/model/results.ts";
import { authorTags, contentTags, type SearchDocument } from "../query/document.ts";
import { Field } from "../query/fields.ts";

/** What today's checkers say, each verdict once. */
export function verdictsOf(examples: Example[]): Verdict[] {
  const current = examples.flatMap(({ results }) => results.filter(({ era }) => era === "now"));
  return [...new Set(current.map(({ verdict }) => verdict))];
}

/** An example, listed under the same heading as the message, proposal or section that holds it. */
export function exampleDocument(
  example: Example,
  holder: SearchDocument,
  placeTags: string[],
): SearchDocument {
  const verdicts = verdictsOf([example]);
  return {
    ...holder,
    type: "example",
    id: example.id,
    title: undefined,
    route: undefined,
    verdicts,
    runs: [
      [Field.subject, holder.group.title],
      [example.quoted ? Field.quotedCode : Field.code, example.code],
    ],
    tags: [
      ...authorTags(example.quoted ? null : holder.author),
      ...placeTags,
      ...contentTags("example", true, verdicts),
    ],
  };
}
