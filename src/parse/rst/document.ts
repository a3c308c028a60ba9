import type { BlockContent, DefinitionContent, FootnoteDefinition } from "mdast";

export type RstBlock = BlockContent | DefinitionContent;

/** Where a name leads: out of the document, to another name, or to one of its blocks. */
export type Target = { url: string } | { alias: string } | { block: RstBlock | null };

/** One of Sphinx's references, which may lead to another document or, as in `typing:self`, to another project. */
export interface CrossReference {
  kind: "label" | "term" | "doc";
  project: string | null;
  name: string;
  /** The author gave its text. Otherwise it takes the title of what it leads to. */
  titled: boolean;
}

declare module "mdast" {
  interface Data {
    /** The anchor that docutils gives this heading or labelled block. */
    id?: string;
    /** The anchors of all the labels above this block. */
    labels?: string[];
    /** The reST construct that a list, block quote or paragraph stands for. */
    construct?: "definitions" | "glossary" | "fields" | "admonition" | "rubric";
    /** On the admonition that heads a PEP: its directive's name. */
    banner?: string;
    /** On code: the author named the language. Otherwise `lang` is Sphinx's default, `python`. */
    labelled?: boolean;
    /** On a link, until the whole document has been read: what it refers to. */
    pending?: { kind: "name" | "substitution"; name: string } | { kind: "anonymous" } | CrossReference;
    /** On text: what it refers to in another document. */
    reference?: CrossReference;
  }
}

/** What a document's parts learn about the whole while it is read. */
export interface RstDocument {
  /** Title adornments, in the order first met, which is the order of their levels. */
  adornments: string[];
  /** Each id in use, with the last number that was put after it. */
  ids: Map<string, number>;
  targets: Map<string, Target>;
  /** Titles are targets too, unless an explicit one has their name. */
  titles: Map<string, RstBlock>;
  anonymousTargets: Target[];
  /** Labels that wait for the block after them. */
  labels: { id: string; target: { block: RstBlock | null } }[];
  substitutions: Map<string, string>;
  footnotes: FootnoteDefinition[];
  /** Set by the `highlight` directive. */
  language: string | null;
}

export function createDocument(): RstDocument {
  return {
    adornments: [],
    ids: new Map(),
    targets: new Map(),
    titles: new Map(),
    anonymousTargets: [],
    labels: [],
    substitutions: new Map(),
    footnotes: [],
    language: null,
  };
}

/** Reference names ignore case and spacing. */
export function normaliseName(name: string): string {
  return name.trim().replace(/\s+/g, " ").toLowerCase();
}

/** The id that docutils would give the name, so that anchors match those of peps.python.org. */
export function toId(name: string): string {
  return name
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\P{ASCII}/gu, "")
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^[-0-9]+|-$/g, "");
}

/** The name's id, with a number after it if that is taken. */
export function claimId(document: RstDocument, name: string, fallback: string): string {
  const base = toId(name);
  const stem = base || fallback;
  let id = base;
  while (id === "" || document.ids.has(id)) {
    const key = `${stem}-`;
    const number = (document.ids.get(key) ?? 0) + 1;
    document.ids.set(key, number);
    id = key + number;
  }
  document.ids.set(id, 0);
  return id;
}
