/** How results are described, in the same words on the site and in the terminal. */
import type { Verdict } from "../../db/model/results.ts";
import { count } from "../base/plural.ts";
import type { Group, Hit } from "./results.ts";
import type { SearchResults } from "./search.ts";

export const VERDICT_NAMES: Record<Verdict, string> = {
  clean: "clean",
  errors: "type errors",
  incomplete: "incomplete",
  syntax: "invalid syntax",
  failed: "checker failed",
};

export function describeTotals({ hitCount, exactCount, groupCount, widened }: SearchResults): string {
  if (hitCount === 0) return "Nothing was found.";
  const total = `${count(hitCount, "result")} in ${count(groupCount, "place")}`;
  if (widened || exactCount === hitCount) return `${total}.`;
  return exactCount === 0
    ? `${total}, all close matches.`
    : `${total}, ${count(exactCount, "exact match", "exact matches")} first.`;
}

export function describeGroup({ type, label, invented }: Group): string[] {
  const kind = {
    thread: [`Thread in ${label}`],
    proposal: ["Proposal", label],
    idea: ["Idea"],
    chapter: ["Typing specification"],
  }[type];
  return [...kind, ...(invented ? ["invented sample"] : [])].filter(Boolean);
}

export function describeRest({ hitCount, hits, type }: Group): string {
  return `${count(hitCount - hits.length, "more result")} in this ${type}`;
}

/** A quotation is never put under the name of the person who quoted it without saying so. */
function credit({ type, title, author, excerpt }: Hit): string {
  if (type === "point") return `${author ?? "Unknown author"}, on the point “${title}”`;
  if (title !== null) return title;
  if (excerpt.quoted && author) return `${type === "example" ? "Example quoted" : "Quoted"} by ${author}`;
  if (excerpt.quoted) return type === "example" ? "Quoted example" : "Quoted text";
  if (type === "example") return author ? `Example by ${author}` : "Example";
  return author ?? "Unknown author";
}

/** First what the hit is and whose, then the rest that is known of it. */
export function describeHit(hit: Hit): string[] {
  const day = hit.type === "idea" ? undefined : hit.date?.slice(0, 10);
  const verdicts = hit.verdicts.map((verdict) => VERDICT_NAMES[verdict]).join(" / ");
  const disputed = hit.verdicts.length > 1 ? "checkers differ: " : "";
  return [credit(hit), day ?? "", disputed + verdicts, hit.exact ? "" : "close match"].filter(Boolean);
}
