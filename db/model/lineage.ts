export type Relation = "adopted" | "proposed-again" | "related";

/** Where an idea went after its own proposal. */
export interface Descent {
  ideaId: string;
  /** The later proposal, which is in the store. */
  proposalId: string;
  relation: Relation;
  /** From the bundled, model-labelled file; from similar words alone; or from a person's curation file. */
  origin: "labelled" | "suggested" | "curated";
  /** The section of the later proposal that shows it. */
  section: { anchor: string; title: string } | null;
  /** A paragraph of that section, verbatim, as reST. */
  evidence: string | null;
}
