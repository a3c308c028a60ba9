import { pathName } from "./path-names.ts";

/** The site's routes and anchors, relative to its base. They are public: add to them, and change none. */
export const routes = {
  home: (): string => "",
  threads: (): string => "threads/",
  thread: (id: string): string => `threads/${pathName(id)}/`,
  message: (threadId: string, id: string): string => `threads/${pathName(threadId)}/#${messageAnchor(id)}`,
  threadsOfYear: (year: string): string => `threads/year/${year}/`,
  threadsOfSource: (source: string): string =>
    `threads/source/${pathName(source.toLowerCase().replace(/[^a-z0-9]+/g, "-"))}/`,
  threadsOfProposal: (id: string): string => `threads/proposal/${pathName(id)}/`,
  proposals: (): string => "proposals/",
  proposal: (id: string): string => `proposals/${pathName(id)}/`,
  revision: (id: string, commit: string): string =>
    `proposals/${pathName(id)}/revisions/${commit.slice(0, 12)}/`,
  ideas: (): string => "ideas/",
  idea: (id: string): string => `ideas/${pathName(id)}/`,
  examples: (): string => "examples/",
  example: (id: string): string => `examples/${pathName(id)}/`,
  examplesWhere: (proposalId: string | null, filter: string | null): string =>
    `examples/${proposalId ? `proposal/${pathName(proposalId)}/` : ""}${filter ? `only/${filter}/` : ""}`,
  topics: (): string => "topics/",
  topic: (id: string): string => `topics/${pathName(id)}/`,
  specification: (): string => "spec/",
  chapter: (name: string, anchor = ""): string => `spec/${pathName(name)}/${anchor && `#${anchor}`}`,
  authors: (): string => "authors/",
  author: (id: string): string => `authors/${pathName(id)}/`,
  search: (query?: string): string => (query ? `search/?q=${encodeURIComponent(query)}` : "search/"),
  draft: (): string => "draft/",
  /** A later page of any listing. */
  page: (listing: string, number: number): string => (number === 1 ? listing : `${listing}page/${number}/`),
};

export function messageAnchor(id: string): string {
  return `m-${id}`;
}
