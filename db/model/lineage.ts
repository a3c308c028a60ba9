export type Relation = "adopted" | "proposed-again" | "related";

/** Where an idea went after its own proposal. */
export interface Descent {
  ideaId: string;
  /** The later proposal, which is in the store. */
  proposalId: string;
  relation: Relation;
  /** From the bundled, model-labelled file; from similar words alone; or from a person's curation file. */
  origin: "labelled" | "suggested" | "curated";
  /** A short name for what the idea asks for. Only a label has one. */
  feature?: string;
  /** The section of the later proposal that shows it. */
  section: { anchor: string; title: string } | null;
  /** A paragraph of that section, verbatim, as reST. */
  evidence: string | null;
}

/** An entry of the curation file that adds or removes a descent. */
export interface LineageEntry {
  action: "add" | "remove";
  idea: string;
  proposal: string | number;
  relation?: Relation;
  section?: string;
}

/** That entry, matched to the store. */
export interface LineageEdit extends Pick<Descent, "ideaId" | "proposalId"> {
  /** Null to remove it. */
  descent: Descent | null;
}

export interface Lineage {
  /** Where an idea went after its own proposal: adoptions first, suggestions last. */
  later(ideaId: string): Descent[];
  /** The ideas of earlier proposals that this one took up, in the same order. */
  earlier(proposalId: string): Descent[];
}
