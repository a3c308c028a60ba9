import { z } from "zod";
import type { Client } from "../../http/client.ts";
import type { Item } from "../../shared/items.ts";
import type { Context } from "../context.ts";
import type { LinkTo, Listed } from "../service.ts";
import { apiOf, type IssueQuery } from "./fetch.ts";
import { askGraphQl, connection, followPages, PAGE_INFO } from "./graphql.ts";
import { threadItems } from "./thread-items.ts";

const TEXT =
  "url body createdAt updatedAt author { login } reactionGroups { content reactors { totalCount } }";
const COMMENT = `id ${TEXT} isMinimized deletedAt`;
const REPLIES = `${PAGE_INFO} nodes { ${COMMENT} }`;

const DISCUSSION = `query ($owner: String!, $name: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $name) { discussion(number: $number) { title ${TEXT}
    comments(first: 50, after: $after) { ${PAGE_INFO} nodes { ${COMMENT} replies(first: 50) { ${REPLIES} } } } } } }`;

const MORE_REPLIES = `query ($id: ID!, $after: String) {
  node(id: $id) { ... on DiscussionComment { replies(first: 100, after: $after) { ${REPLIES} } } } }`;

const LISTING = `query ($owner: String!, $name: String!, $after: String) {
  repository(owner: $owner, name: $name) {
    discussions(first: 100, after: $after, orderBy: { field: UPDATED_AT, direction: DESC }) {
      ${PAGE_INFO} nodes { number title updatedAt } } } }`;

const replies = connection(z.looseObject({}));
const comment = z.looseObject({ id: z.string(), url: z.string(), replies });
const discussionSchema = z.object({
  repository: z.object({ discussion: z.looseObject({ comments: connection(comment) }) }),
});
const repliesSchema = z.object({ node: z.object({ replies }) });
const listed = z.object({ number: z.number().int(), title: z.string(), updatedAt: z.string() });
const listingSchema = z.object({ repository: z.object({ discussions: connection(listed) }) });

/** A discussion, with its comments and their replies. Nothing is yielded until every request has succeeded. */
export async function* fetchDiscussion(context: Context, link: LinkTo<"github">): AsyncGenerator<Item> {
  const [owner, name] = link.repository.split("/");
  const ask = <Data>(query: string, variables: object, schema: z.ZodType<Data>) =>
    askGraphQl(context.client, apiOf(context, link), { query, variables }, schema);
  const fetchPage = async (after?: string) =>
    (await ask(DISCUSSION, { owner, name, number: link.issue, after }, discussionSchema)).repository
      .discussion;

  const { comments, ...opening } = await fetchPage();
  const entries: unknown[] = [opening];
  for await (const { replies, ...entry } of followPages(
    comments,
    async (after) => (await fetchPage(after)).comments,
  )) {
    entries.push(entry);
    const fetchReplies = async (after: string) =>
      (await ask(MORE_REPLIES, { id: entry.id, after }, repliesSchema)).node.replies;
    for await (const reply of followPages(replies, fetchReplies))
      entries.push({ ...reply, replyTo: { url: entry.url } });
  }
  yield* threadItems(context, link, entries, true);
}

/** A repository's discussions that changed at `since` or later. */
export async function listDiscussions(
  client: Client,
  { url, api, name: repository }: IssueQuery,
  since: string,
): Promise<Listed[]> {
  const [owner, name] = repository.split("/");
  const fetchPage = async (after?: string) =>
    (await askGraphQl(client, api, { query: LISTING, variables: { owner, name, after } }, listingSchema))
      .repository.discussions;
  const changed: Listed[] = [];
  for await (const { number, title, updatedAt } of followPages(await fetchPage(), fetchPage)) {
    if (updatedAt < since) break;
    changed.push({
      url: `${url}/${repository}/discussions/${number}`,
      title,
      activeAt: updatedAt,
      state: updatedAt,
    });
  }
  return changed;
}
