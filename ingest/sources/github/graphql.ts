import { z } from "zod";
import { UserError } from "../../../db/errors.ts";
import type { Client } from "../../http/client.ts";
import { BrokenAnswer, HostLimiting, HttpError, TokenNeeded } from "../../http/errors.ts";
import { parseShape } from "../../shared/shape.ts";

export const PAGE_INFO = "pageInfo { hasNextPage endCursor }";

const answerSchema = z.object({
  data: z.unknown().optional(),
  errors: z.array(z.object({ type: z.string().nullish(), message: z.string().nullish() })).nullish(),
});
const pageInfo = z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullish() });

export interface Connection<Node> {
  nodes: Node[];
  pageInfo: z.infer<typeof pageInfo>;
}

export function connection<Node>(node: z.ZodType<Node>): z.ZodType<Connection<Node>> {
  return z.object({ nodes: z.array(node), pageInfo });
}

/** Asks the GraphQL API beside a REST one. It reports its failures in an answer of 200. */
export async function askGraphQl<Data>(
  client: Client,
  api: string,
  request: { query: string; variables: object },
  schema: z.ZodType<Data>,
): Promise<Data> {
  const url = `${api.replace(/\/v3$/, "")}/graphql`;
  if (!client.hasToken(url)) throw new TokenNeeded("GitHub gives its discussions only for a token.");
  const { value } = await client.getJson(url, request);
  const { data, errors } = parseShape(answerSchema, value, "an answer of GitHub's");
  const error = errors?.[0];
  if (error?.type === "NOT_FOUND") throw new HttpError(404, true);
  if (error?.type?.startsWith("RATE_LIMIT")) throw new HostLimiting(new URL(url).host, 0);
  if (error)
    throw new UserError(`GitHub refused the query (${error.message}). Check what the token may read.`);
  return parseShape(schema, data, "an answer of GitHub's");
}

/** The nodes of a page and of those after it. */
export async function* followPages<Node>(
  first: Connection<Node>,
  fetchAfter: (cursor: string) => Promise<Connection<Node>>,
): AsyncGenerator<Node> {
  const seen = new Set<string>();
  for (let page = first; ;) {
    yield* page.nodes;
    const { hasNextPage, endCursor } = page.pageInfo;
    if (!hasNextPage) return;
    if (!endCursor || seen.has(endCursor))
      throw new BrokenAnswer("its pages lead in a circle. Try again later.");
    seen.add(endCursor);
    page = await fetchAfter(endCursor);
  }
}
