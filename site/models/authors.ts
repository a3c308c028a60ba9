import { indexBy } from "../../db/model/groups.ts";
import { routes } from "../../src/base/routes.ts";
import type { Catalogue, ThreadSummary } from "./catalogue.ts";
import { type Listing, newestFirst, paginate } from "./listing.ts";
import type { Page } from "./site.ts";
import { THREADS_A_PAGE } from "./thread-lists.ts";

const AUTHORS_A_PAGE = 150;

export interface Author {
  id: string;
  name: string;
  messageCount: number;
}

export interface AuthorThread extends Pick<ThreadSummary, "id" | "title" | "source" | "firstDate"> {
  firstMessageId: string;
  messageCount: number;
}

export type AuthorsPage = { listing: Listing<Author> } | { author: Author; listing: Listing<AuthorThread> };

export function* authorPages(catalogue: Catalogue): Iterable<Page<AuthorsPage>> {
  const parts = [...catalogue.threads.values()].flatMap(({ summary, authors }) =>
    authors.map((author) => ({ summary, author })),
  );
  const authors: Author[] = [];
  for (const [id, own] of indexBy(parts, ({ author }) => [author.id])) {
    const threads = own.map(
      ({ summary: { id, title, source, firstDate }, author: { firstMessageId, messageCount } }) => ({
        id,
        title,
        source,
        firstDate,
        firstMessageId,
        messageCount,
      }),
    );
    const messageCount = threads.reduce((sum, thread) => sum + thread.messageCount, 0);
    const author = { id, name: own.at(-1)?.author.name ?? "", messageCount };
    authors.push(author);
    const ordered = newestFirst(threads, (thread) => thread.firstDate);
    yield* paginate(routes.author(id), ordered, THREADS_A_PAGE, (listing) => ({ author, listing }));
  }
  authors.sort((a, b) => b.messageCount - a.messageCount || (a.id < b.id ? -1 : 1));
  yield* paginate(routes.authors(), authors, AUTHORS_A_PAGE, (listing) => ({ listing }));
}
