import { z } from "zod";
import type { Client } from "../../http/client.ts";
import { BrokenAnswer } from "../../http/errors.ts";
import type { Item } from "../../shared/items.ts";
import { parseShape } from "../../shared/shape.ts";
import { type Context } from "../context.ts";
import type { LinkTo, Listed } from "../service.ts";
import { settingOf } from "../settings.ts";
import { GITHUB } from "./setting.ts";
import { threadItems } from "./thread-items.ts";

const issueSchema = z.object({
  number: z.number().int(),
  title: z.string(),
  comments: z.number(),
  comments_url: z.string().nullish(),
  updated_at: z.string(),
  pull_request: z.unknown().optional(),
});

async function getAllPages(client: Client, first: string): Promise<unknown[]> {
  const entries: unknown[] = [];
  const seen = new Set<string>();
  for (let url: string | undefined = first; url;) {
    if (seen.has(url)) throw new BrokenAnswer("its pages lead in a circle. Try again later.");
    seen.add(url);
    const answer = await client.getJson(url);
    entries.push(...parseShape(z.array(z.unknown()), answer.value, "a list from GitHub"));
    url = /<([^<>]+)>; *rel="next"/.exec(answer.headers.get("link") ?? "")?.[1];
  }
  return entries;
}

/** The root of the API for a link: the one that the configuration names for its host, or else the usual one. */
export function apiOf({ settings }: Context, link: LinkTo<"github">): string {
  const github = settingOf(settings, GITHUB);
  return github && new URL(github.url).host === link.host ? github.api : link.api;
}

/** An issue or a pull request, with its comments. Nothing is yielded until every request has succeeded. */
export async function* fetchIssue(context: Context, link: LinkTo<"github">): AsyncGenerator<Item> {
  const address = `${apiOf(context, link)}/repos/${link.repository}/issues/${link.issue}`;
  const { value, url } = await context.client.getJson(address);
  const issue = parseShape(issueSchema, value, "a GitHub issue");
  // A transferred issue's comments are only at its new address. An answer may not lead to another server.
  const { origin, pathname } = new URL(url);
  const place = issue.comments_url?.startsWith(`${origin}/`)
    ? issue.comments_url
    : `${origin}${pathname}/comments`;
  const comments = issue.comments > 0 ? await getAllPages(context.client, `${place}?per_page=100`) : [];
  yield* threadItems(context, link, [value, ...comments], comments.length >= issue.comments);
}

export interface IssueQuery {
  url: string;
  api: string;
  name: string;
  labels: string[];
}

/** A repository's issues that changed at `since` or later. */
export async function listIssues(
  client: Client,
  { url, api, name, labels }: IssueQuery,
  since: string,
): Promise<Listed[]> {
  const query = new URLSearchParams({ state: "all", sort: "updated", direction: "desc", per_page: "100" });
  if (labels.length > 0) query.set("labels", labels.join(","));
  if (since) query.set("since", since);
  const entries = await getAllPages(client, `${api}/repos/${name}/issues?${query.toString()}`);
  return parseShape(z.array(issueSchema), entries, "a list of GitHub issues")
    .filter((issue) => !issue.pull_request)
    .map(({ number, title, updated_at: activeAt, comments }) => ({
      url: `${url}/${name}/issues/${number}`,
      title,
      activeAt,
      state: `${activeAt}|${comments}`,
    }));
}
