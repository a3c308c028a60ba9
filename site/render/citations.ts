import { citeExample } from "../../src/rationale/citable.ts";
import type { SourcedExample } from "../models/example.ts";

/** The value of an example's `data-citable`. */
export function exampleCitation({
  example,
  message,
  proposal,
}: Omit<SourcedExample, "title">): string | undefined {
  const holder = message ? { message } : proposal && { proposal };
  return holder ? JSON.stringify(citeExample(example, holder)) : undefined;
}
