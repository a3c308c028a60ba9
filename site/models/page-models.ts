import type { AuthorsPage } from "./authors.ts";
import type { ThreadSummary } from "./catalogue.ts";
import type { ChapterPage, ChapterRow } from "./chapter.ts";
import type { ExamplePage } from "./example.ts";
import type { ExampleListPage } from "./example-lists.ts";
import type { HomePage } from "./home.ts";
import type { IdeaPage, IdeaSummary } from "./idea.ts";
import type { ProposalMention } from "./mentions.ts";
import type { ProposalPage, RevisionPage } from "./proposal.ts";
import type { SearchPage } from "./search.ts";
import type { ThreadPage } from "./thread.ts";
import type { ThreadListPage } from "./thread-lists.ts";
import type { TopicPage, TopicSummary } from "./topic.ts";

export type ProposalRow = ProposalMention & { threadCount: number; ideaCount: number };

/** Each kind of page, with the type of its model. */
export interface PageModels {
  home: HomePage;
  /** The second is the page left where a thread used to be. */
  thread: ThreadPage | { movedTo: string };
  threads: ThreadListPage;
  proposal: ProposalPage;
  proposals: ProposalRow[];
  revision: RevisionPage;
  idea: IdeaPage;
  ideas: IdeaSummary[];
  topic: TopicPage;
  topics: TopicSummary[];
  chapter: ChapterPage;
  chapters: ChapterRow[];
  example: ExamplePage;
  examples: ExampleListPage;
  authors: AuthorsPage;
  search: SearchPage;
  feed: ThreadSummary[];
  sitemap: { index: boolean; routes: string[] };
}

/** A model under the name of its kind. Empty for a page that shows no data. */
export type NamedModel = Partial<PageModels>;

/** The model of the page that is being rendered. */
export function modelOf<Kind extends keyof PageModels>(
  { route, model }: { route: string; model: NamedModel },
  kind: Kind,
): PageModels[Kind] {
  const found: PageModels[Kind] | undefined = model[kind];
  if (found === undefined) throw new Error(`/${route} was given no ${kind} model.`);
  return found;
}
