import type { NamedModel, PageModels, ProposalRow } from "./page-models.ts";
import { digest } from "../../db/digest.ts";
import type { Example } from "../../db/model/results.ts";
import type { Archive } from "../../src/archive/types.ts";
import { routes } from "../../src/base/routes.ts";
import { authorPages } from "./authors.ts";
import { type Catalogue, catalogueExample, catalogueThread } from "./catalogue.ts";
import { chapterPages, summariseChapter } from "./chapter.ts";
import { examplePage } from "./example.ts";
import { exampleListPages } from "./example-lists.ts";
import { homePage } from "./home.ts";
import { ideaPage, type IdeaSummary, summariseIdea } from "./idea.ts";
import { newestFirst } from "./listing.ts";
import { mentionProposal } from "./mentions.ts";
import { proposalPage, revisionPages } from "./proposal.ts";
import { searchPage } from "./search.ts";
import type { Page, Site } from "./site.ts";
import { ideasByMessage, threadPage, withParts } from "./thread.ts";
import { threadListPages } from "./thread-lists.ts";
import { storeCoverage, summariseTopic, topicPage, type TopicSummary } from "./topic.ts";

const THREADS_IN_FEED = 50;
/** The most that the sitemap protocol allows in one file. */
const URLS_A_SITEMAP = 50_000;

type AnyPage = Page<NamedModel>;

function* named<Kind extends keyof PageModels>(
  kind: Kind,
  pages: Iterable<Page<PageModels[Kind]>>,
): Iterable<AnyPage> {
  for (const { route, model } of pages) yield { route, model: { [kind]: model } };
}

/** Every page of the site, one at a time. */
export function* sitePages(archive: Archive, site: Site): Iterable<AnyPage> {
  const catalogue: Catalogue = { threads: new Map(), examples: [] };
  const listed: string[] = [];
  for (const page of contentPages(archive, catalogue)) {
    listed.push(page.route);
    yield page;
  }
  for (const { id, threadId } of archive.formerThreads()) {
    if (catalogue.threads.has(threadId))
      yield { route: routes.thread(id), model: { thread: { movedTo: threadId } } };
  }
  yield { route: "404.html", model: {} };
  if (site.origin) yield* discoveryFiles(catalogue, listed);
}

function* contentPages(archive: Archive, catalogue: Catalogue): Iterable<AnyPage> {
  yield* threadPages(archive, catalogue);

  const ideas: IdeaSummary[] = [];
  for (const idea of archive.ideas()) {
    const model = ideaPage(archive, idea);
    ideas.push(summariseIdea(model));
    yield { route: routes.idea(idea.id), model: { idea: model } };
  }
  yield { route: routes.ideas(), model: { ideas } };
  yield* proposalPages(archive, catalogue, ideas);
  yield* specificationPages(archive, catalogue);

  const topics: TopicSummary[] = [];
  const coverage = storeCoverage(catalogue);
  for (const topic of archive.topics()) {
    const model = topicPage(archive, topic, { catalogue, ideas, coverage });
    topics.push(summariseTopic(model));
    yield { route: routes.topic(topic.id), model: { topic: model } };
  }
  yield { route: routes.topics(), model: { topics } };

  yield* named("threads", threadListPages(archive, catalogue));
  yield* named("authors", authorPages(catalogue));
  yield* named("examples", exampleListPages(archive, catalogue.examples));
  yield { route: routes.home(), model: { home: homePage(archive, catalogue, topics) } };
  yield { route: routes.search(), model: { search: searchPage(archive, catalogue) } };

  yield { route: routes.draft(), model: {} };
}

function* threadPages(archive: Archive, catalogue: Catalogue): Iterable<AnyPage> {
  const ideas = ideasByMessage(archive);
  for (const thread of archive.threads()) {
    const model = threadPage(archive, thread, ideas);
    const entry = catalogueThread(model);
    catalogue.threads.set(thread.id, entry);
    yield {
      route: routes.thread(thread.id),
      model: { thread: model },
      complete: () => ({ thread: withParts(archive, model) }),
    };
    for (const { examples, proposals } of model.posts) {
      const proposalIds = [...entry.summary.proposals, ...proposals].map(({ id }) => id);
      yield* examplePages(archive, catalogue, examples, new Set(proposalIds));
    }
  }
}

function* proposalPages(archive: Archive, catalogue: Catalogue, ideas: IdeaSummary[]): Iterable<AnyPage> {
  const rows: ProposalRow[] = [];
  for (const proposal of archive.proposals()) {
    const model = proposalPage(archive, proposal, ideas);
    const counts = { threadCount: model.discussionCount, ideaCount: model.ideas.length };
    rows.push({ ...mentionProposal(proposal), ...counts });
    yield { route: routes.proposal(proposal.id), model: { proposal: model } };
    yield* named("revision", revisionPages(archive, proposal));
    yield* examplePages(archive, catalogue, model.examples, new Set([proposal.id]));
  }
  yield { route: routes.proposals(), model: { proposals: rows } };
}

function* specificationPages(archive: Archive, catalogue: Catalogue): Iterable<AnyPage> {
  const chapters = chapterPages(archive);
  for (const model of chapters) {
    yield { route: routes.chapter(model.chapter.name), model: { chapter: model } };
    yield* examplePages(archive, catalogue, model.examples, new Set());
  }
  yield { route: routes.specification(), model: { chapters: chapters.map(summariseChapter) } };
}

function* examplePages(
  archive: Archive,
  catalogue: Catalogue,
  examples: Example[],
  proposalIds: Set<string>,
): Iterable<AnyPage> {
  for (const example of examples) {
    const model = examplePage(archive, example, proposalIds);
    catalogue.examples.push(catalogueExample(model));
    const repeat = examples.filter(({ original }) => original === example.original).indexOf(example);
    // An example's id comes from its message's, so it had another in each duplicate that was merged.
    const formerIds = archive
      .formerIds(example.messageId ?? "")
      .map((id) => digest(id, example.original, String(repeat)));
    for (const id of [example.id, ...formerIds])
      yield { route: routes.example(id), model: { example: model } };
  }
}

function* discoveryFiles(catalogue: Catalogue, listed: string[]): Iterable<AnyPage> {
  const dated = [...catalogue.threads.values()]
    .map(({ summary }) => summary)
    .filter((thread) => thread.lastDate);
  yield {
    route: "feed.xml",
    model: { feed: newestFirst(dated, (thread) => thread.lastDate).slice(0, THREADS_IN_FEED) },
  };
  if (listed.length <= URLS_A_SITEMAP)
    return yield { route: "sitemap.xml", model: { sitemap: { index: false, routes: listed } } };
  const parts: string[] = [];
  while (listed.length > 0) {
    const route = `sitemap-${parts.length + 1}.xml`;
    parts.push(route);
    yield { route, model: { sitemap: { index: false, routes: listed.splice(0, URLS_A_SITEMAP) } } };
  }
  yield { route: "sitemap.xml", model: { sitemap: { index: true, routes: parts } } };
}
