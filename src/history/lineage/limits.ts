import type { Idea } from "../../../db/model/history.ts";

/** A subject and then a denial. An order ("Do not…"), a question or a denial in a lesser clause is none. */
const DENIES =
  /^(?:there (?:is|are) no\b|there['’]s no\b|(?!(?:do|why|should|what|make|allow|use)\b)(?:(?!(?:that|which|when|if|because|where|but)\b)\S+ ){1,5}(?:cannot|(?:ca|wo|is|are|does|do)n['’]t|(?:can|will|is|are|does|do|may) not)\b)/i;

/** Its title says what its proposal cannot do, so the idea that was left out is the opposite of what the title says. */
export function statesLimit({ title, fate }: Pick<Idea, "title" | "fate">): boolean {
  return fate === "rejected" && !title.endsWith("?") && DENIES.test(title);
}
