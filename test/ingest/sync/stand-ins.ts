import type { IncomingMessage, ServerResponse } from "node:http";
import { onTestFinished } from "vitest";
import { slug } from "../../../db/ids.ts";
import { listShortfalls } from "../../../db/shortfalls.ts";
import type { Store } from "../../../db/store.ts";
import { configSchema } from "../../../ingest/sync/config.ts";
import { sync, type SyncOptions } from "../../../ingest/sync/sync.ts";
import { serveOnLoopback } from "../../support/loopback.ts";
import { scratchFolder } from "../../support/paths.ts";
import { records } from "../support.ts";

export type Handler = (url: URL, response: ServerResponse, request: IncomingMessage) => unknown;

export function sendJson(response: ServerResponse, value: unknown, status = 200, headers = {}) {
  return response
    .writeHead(status, { "content-type": "application/json", ...headers })
    .end(JSON.stringify(value));
}

/** Starts an answer and breaks the connection. */
export function drop(response: ServerResponse) {
  response.writeHead(200, { "content-length": 1000 }).write("{", () => response.destroy());
  return true;
}

/** A server for one test. It logs requests; `interfere` answers in its place whenever that returns something. */
export async function standIn(handler: Handler) {
  const requests: { path: string; headers: IncomingMessage["headers"]; at: number }[] = [];
  const service = { requests, url: "", interfere: undefined as Handler | undefined };
  const { url, close } = await serveOnLoopback((request, response) => {
    const asked = new URL(request.url!, service.url);
    requests.push({ path: asked.pathname + asked.search, headers: request.headers, at: performance.now() });
    if (!service.interfere?.(asked, response, request)) handler(asked, response, request);
  });
  onTestFinished(close);
  return Object.assign(service, { url, close });
}

export interface ForumTopic {
  id: number;
  title: string;
  bumped_at: string;
  pinned?: boolean;
  posts: { id: number; raw?: unknown }[];
}

/** Discourse: 30 topics a page, pinned ones first; 20 posts at once; `raw` only when asked for. */
export function serveForum(topics: ForumTopic[]) {
  return standIn((url, response) => {
    const { pathname, searchParams } = url;
    if (pathname === "/c/32.json")
      return response.writeHead(301, { location: `/c/typing/32.json${url.search}` }).end();
    if (pathname === "/c/typing/32.json") {
      const page = Number(searchParams.get("page"));
      const ordered = topics.toSorted(
        (a, b) => Number(!a.pinned) - Number(!b.pinned) || b.bumped_at.localeCompare(a.bumped_at),
      );
      const shown = ordered
        .slice(page * 30, page * 30 + 30)
        .map(({ posts, ...topic }) => ({ ...topic, posts_count: posts.length, last_posted_at: null }));
      const more = ordered.length > page * 30 + 30 ? `/c/typing/32?page=${page + 1}` : undefined;
      return sendJson(response, { topic_list: { topics: shown, more_topics_url: more } });
    }
    const [, id, rest] = /^\/t\/(\d+)(\/posts)?\.json$/.exec(pathname) ?? [];
    const topic = topics.find((candidate) => candidate.id === Number(id));
    if (!topic) return sendJson(response, { error_type: "not_found" }, 404);
    const wanted = searchParams.getAll("post_ids[]").map(Number);
    const posts = topic.posts
      .filter((post) => !rest || wanted.includes(post.id))
      .slice(0, 20)
      .map((post) => (searchParams.has("include_raw") ? post : { ...post, raw: undefined }));
    const stream = topic.posts.map((post) => post.id);
    return sendJson(
      response,
      rest
        ? { post_stream: { posts } }
        : { id: topic.id, title: topic.title, slug: slug(topic.title), post_stream: { posts, stream } },
    );
  });
}

export interface TrackerIssue {
  issue: { number: number; updated_at: string } & Record<string, unknown>;
  comments: unknown[];
}

/** GitHub's API for one repository, in pages of two whose links are by the repository's number. */
export function serveGitHub(name: string, issues: TrackerIssue[]) {
  return standIn((url, response) => {
    const path = url.pathname.replace(`/repos/${name}/`, "/repositories/1/");
    function sendPage(entries: unknown[]) {
      const page = Number(url.searchParams.get("page") ?? 1);
      url.searchParams.set("page", String(page + 1));
      const link = `<${url.origin}${path}>; rel="first"${entries.length > page * 2 ? `, <${url.origin}${path}${url.search}>; rel="next"` : ""}`;
      sendJson(response, entries.slice(page * 2 - 2, page * 2), 200, { link });
    }
    const shown = ({ issue, comments }: TrackerIssue) => ({ ...issue, comments: comments.length });
    const since = url.searchParams.get("since") ?? "";
    if (path === "/repositories/1/issues")
      return sendPage(issues.filter(({ issue }) => issue.updated_at >= since).map(shown));
    const [, number, comments] = /^\/repositories\/1\/issues\/(\d+)(\/comments)?$/.exec(path) ?? [];
    const found = issues.find(({ issue }) => issue.number === Number(number));
    if (!found) return sendJson(response, { message: "Not Found" }, 404);
    return comments ? sendPage(found.comments) : sendJson(response, shown(found));
  });
}

/** Syncs with no pause between requests. A configuration names every host that it may reach. */
export async function runSync(store: Store, config: object, options: Partial<SyncOptions> = {}) {
  const warnings: string[] = [];
  const parsed = configSchema.parse({ requestsPerMinute: 600_000, ...config });
  const report = await sync(store, parsed, {
    cache: scratchFolder(),
    ...options,
    warn: (line) => warnings.push(line),
  });
  return { report, warnings, shortfalls: listShortfalls(store), ...records(store) };
}
