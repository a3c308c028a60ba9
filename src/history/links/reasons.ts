import type { MentionKind } from "../../../db/model/history.ts";

export type LinkKind = MentionKind | "shared-issue" | "curated";

/** How much each kind of link says of a thread's bearing on a proposal. */
export const LINK_WEIGHTS: Record<LinkKind, number> = {
  curated: 100,
  "discussions-to": 100,
  resolution: 80,
  "post-history": 60,
  subject: 20,
  title: 15,
  cites: 12,
  "shared-issue": 6,
  mention: 3,
  construct: 1,
  requires: 0,
  replaces: 0,
  "superseded-by": 0,
};

/** `python/mypy#7981` for that issue's address. */
export function issueName(url: string): string {
  return url.replace(/^https?:\/\/[^/]+\/([^/]+\/[^/]+)\/issues\/(\d+).*$/, "$1#$2");
}

/** Why a thread or a message and a proposal are linked, in words that read well from either end. */
export function describeLink(kind: LinkKind, detail: string | null): string {
  switch (kind) {
    case "discussions-to":
      return "Named in the proposal's Discussions-To header";
    case "post-history":
      return detail
        ? "Begun on a date in the proposal's Post-History"
        : "Named in the proposal's Post-History";
    case "resolution":
      return "Named in the proposal's Resolution header";
    case "subject":
      return "The subject names the proposal";
    case "title":
      return "The subject has the proposal's title";
    case "cites":
      return "Cited in the proposal's text";
    case "shared-issue":
      return `Both cite ${detail}`;
    case "mention":
      return detail ? `Gives the proposal's title, as that of ${detail}` : "Mentions the proposal";
    case "construct":
      return `An example uses \`${detail}\``;
    case "requires":
      return "Named in the Requires header";
    case "replaces":
      return "Named in the Replaces header";
    case "superseded-by":
      return "Named in the Superseded-By header";
    case "curated":
      return detail ?? "";
  }
}
