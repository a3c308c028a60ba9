/** The site's routes and anchors, relative to its base. They are public: add to them, and change none. */
export const routes = {
  home: (): string => "",
  threads: (): string => "threads/",
  thread: (id: string): string => `threads/${id}/`,
  message: (threadId: string, id: string): string => `threads/${threadId}/#${messageAnchor(id)}`,
  proposals: (): string => "proposals/",
  proposal: (id: string): string => `proposals/${id}/`,
  ideas: (): string => "ideas/",
  idea: (id: string): string => `ideas/${id}/`,
  examples: (): string => "examples/",
  example: (id: string): string => `examples/${id}/`,
  topics: (): string => "topics/",
  topic: (id: string): string => `topics/${id}/`,
  authors: (): string => "authors/",
  author: (id: string): string => `authors/${id}/`,
  search: (query?: string): string => (query ? `search/?q=${encodeURIComponent(query)}` : "search/"),
  draft: (): string => "draft/",
};

export function messageAnchor(id: string): string {
  return `m-${id}`;
}
