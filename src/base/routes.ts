/** The site's routes and anchors, relative to its base. They are public: add to them, and change none. */
export const routes = {
  home: (): string => "",
  threads: (): string => "threads/",
  thread: (id: string): string => `threads/${id}/`,
  message: (threadId: string, id: string): string => `threads/${threadId}/#${messageAnchor(id)}`,
  threadsOfYear: (year: string): string => `threads/year/${year}/`,
  threadsOfSource: (source: string): string =>
    `threads/source/${source.toLowerCase().replace(/[^a-z0-9]+/g, "-")}/`,
  threadsOfProposal: (id: string): string => `threads/proposal/${id}/`,
  proposals: (): string => "proposals/",
  proposal: (id: string): string => `proposals/${id}/`,
  revision: (id: string, commit: string): string => `proposals/${id}/revisions/${commit.slice(0, 12)}/`,
  ideas: (): string => "ideas/",
  idea: (id: string): string => `ideas/${id}/`,
  examples: (): string => "examples/",
  example: (id: string): string => `examples/${id}/`,
  examplesWhere: (proposalId: string | null, filter: string | null): string =>
    `examples/${proposalId ? `proposal/${proposalId}/` : ""}${filter ? `only/${filter}/` : ""}`,
  topics: (): string => "topics/",
  topic: (id: string): string => `topics/${id}/`,
  specification: (): string => "spec/",
  chapter: (name: string, anchor = ""): string => `spec/${name}/${anchor && `#${anchor}`}`,
  authors: (): string => "authors/",
  author: (id: string): string => `authors/${id}/`,
  search: (query?: string): string => (query ? `search/?q=${encodeURIComponent(query)}` : "search/"),
  draft: (): string => "draft/",
  /** A later page of any listing. */
  page: (listing: string, number: number): string => (number === 1 ? listing : `${listing}page/${number}/`),
};

export function messageAnchor(id: string): string {
  return `m-${id}`;
}
