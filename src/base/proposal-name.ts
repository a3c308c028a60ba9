import type { Proposal } from "../../db/model/records.ts";

/** An invented proposal is never called a PEP. */
export function proposalName({
  number,
  title,
  invented,
}: Pick<Proposal, "number" | "title" | "invented">): string {
  if (number === null) return title.replaceAll("`", "");
  return `${invented ? "Proposal" : "PEP"} ${number}`;
}
