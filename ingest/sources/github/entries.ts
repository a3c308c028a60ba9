import { z } from "zod";
import { isRecord } from "../../shared/shape.ts";

const text = z.string().nullish();
const total = z.object({ totalCount: z.number().int() }).nullish();
const user = z.object({ login: text, name: text }).nullish();

/** An issue or a comment, with the fields' names as REST has them and as GraphQL and `gh` do. */
export const entrySchema = z.object({
  title: text,
  body: text,
  html_url: text,
  url: text,
  user,
  author: user,
  created_at: text,
  createdAt: text,
  updated_at: text,
  updatedAt: text,
  isMinimized: z.boolean().nullish(),
  reactions: z.object({ "+1": z.number().int().nullish() }).nullish(),
  reactionGroups: z.array(z.object({ content: z.string(), users: total, reactors: total })).nullish(),
  deletedAt: text,
  replyTo: z.object({ url: text }).nullish(),
  comments: z.unknown().optional(),
});
export type Entry = z.infer<typeof entrySchema>;

const MARKS = ["html_url", "createdAt", "comments", "title", "author"];
/** Beyond what any of GitHub's answers needs. */
const DEEPEST = 12;
/** What hangs from an issue and has a body, but is not a comment on it. */
const OTHER_TEXTS =
  /^(?:source|parent|milestone|.*(?:review|commit|issue|pullrequest|pull_request)s?(?:_data|References)?)$/i;

function isEntry(value: unknown): value is Record<string, unknown> {
  return (
    isRecord(value) && ("body" in value || Array.isArray(value.comments)) && MARKS.some((key) => key in value)
  );
}

/** The issues and comments in a value, under whatever pages, search results or GraphQL wrappers hold them. */
function findEntries(value: unknown, depth = 0): Record<string, unknown>[] {
  if (isEntry(value)) return [value];
  if (typeof value !== "object" || value === null || depth > DEEPEST) return [];
  return Object.values(value).flatMap((inner) => findEntries(inner, depth + 1));
}

/** A file's entries. What stands in a list of them and is none is kept, to be refused by name. */
export function listEntries(value: unknown): unknown[] {
  if (!Array.isArray(value)) return findEntries(value);
  return value.flat().flatMap((element: unknown) => {
    const entries = findEntries(element);
    return entries.length > 0 ? entries : [element];
  });
}

/** Other programs write titles and bodies too, so an entry deep in a file must also have a GitHub field. */
export function isGitHubJson(value: unknown): boolean {
  const isMarked = (entry: object): boolean => "html_url" in entry || "createdAt" in entry;
  return [value].flat(2).some(isEntry) || findEntries(value).some(isMarked);
}

function findInner(entry: Record<string, unknown>): Record<string, unknown>[] {
  const isComment = (inner: Record<string, unknown>): boolean =>
    typeof inner.title !== "string" &&
    !/#(?:pullrequestreview|discussion_r)/.test(String(inner.html_url ?? inner.url));
  return Object.entries(entry).flatMap(([key, value]) =>
    OTHER_TEXTS.test(key) ? [] : findEntries(value).filter(isComment),
  );
}

/** The comments that an entry holds under any key, each followed by its replies. */
export function findComments(entry: unknown): Record<string, unknown>[] {
  return findInner(isRecord(entry) ? entry : {}).flatMap((comment) => [
    comment,
    ...findEntries(comment.replies).map((reply) => ({ replyTo: { url: comment.url }, ...reply })),
  ]);
}

export function countComments({ comments }: Entry): number {
  return Number(isRecord(comments) ? comments.totalCount : typeof comments === "number" ? comments : 0) || 0;
}
