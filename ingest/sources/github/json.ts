import { z } from "zod";
import { digest } from "../../../db/digest.ts";
import { issueId, postId } from "../../../db/ids.ts";
import { parseLink } from "../../../db/link-shapes.ts";
import { parseDate, toWholeSecond } from "../../shared/dates.ts";
import { normaliseLineEnds } from "../../files/decode.ts";
import { FIDELITY, type Hints, type Item, makeCopy, refusal } from "../../shared/items.ts";
import { cleanName, siteAccount } from "../../shared/names.ts";
import { isRecord, parseShape } from "../../shared/shape.ts";

const text = z.string().nullish();
const user = z.object({ login: text, name: text }).nullish();

/** An issue or a comment, with the fields' names as REST has them and as `gh issue view --json` does. */
const entrySchema = z.object({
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
  reactionGroups: z
    .array(z.object({ content: z.string(), users: z.object({ totalCount: z.number().int() }) }))
    .nullish(),
  comments: z.union([z.number(), z.array(z.unknown())]).nullish(),
});
type Entry = z.infer<typeof entrySchema>;

interface Issue {
  threadId: string;
  host: string;
  repository: string;
  url: string | null;
}

function entriesOf(value: unknown): unknown[] {
  // `gh api --paginate --slurp` gives an array of pages, and a search gives `items`.
  return Array.isArray(value)
    ? value.flat()
    : isRecord(value) && Array.isArray(value.items)
      ? value.items
      : [value];
}

export function isGitHubJson(value: unknown): boolean {
  const marks = ["html_url", "createdAt", "comments", "title", "author"];
  return entriesOf(value).some(
    (entry) =>
      isRecord(entry) &&
      ("body" in entry || Array.isArray(entry.comments)) &&
      marks.some((key) => key in entry),
  );
}

function findIssue(entries: Entry[], hints: Hints): Issue {
  const link = [...entries.map((entry) => entry.html_url ?? entry.url), hints.url]
    .map((url) => parseLink(url ?? ""))
    .find((found) => found?.service === "github");
  if (!link) {
    const standIn = digest(entries[0]?.title ?? "", entries[0]?.createdAt ?? entries[0]?.body ?? "");
    return { threadId: `github-unknown-${standIn}`, host: "github.com", repository: "github", url: null };
  }
  const { host, repository, issue, url } = link;
  return { threadId: issueId(host, repository, issue), host, repository, url: url.replace(/#.*/, "") };
}

function entryItem(entry: Entry, issue: Issue, isComment: boolean, current: boolean): Item {
  const author = entry.user ?? entry.author;
  const written = entry.html_url ?? entry.url ?? "";
  const date = parseDate(entry.created_at ?? entry.createdAt);
  const body = normaliseLineEnds(entry.body ?? "");
  const comment = /#issuecomment-(\d+)$/.exec(written)?.[1] ?? digest(date ?? body, author?.login ?? "");
  const isPage = parseLink(written)?.service === "github" && !written.includes("/repos/");
  const thumbs = entry.reactionGroups?.find((group) => group.content === "THUMBS_UP")?.users.totalCount;
  const copy = makeCopy({
    id: postId(issue.threadId, isComment ? comment : 0),
    threadId: issue.threadId,
    venue: "github",
    source: issue.repository,
    subject: entry.title ?? "",
    // "ghost" stands for every deleted account.
    ...(author?.login !== "ghost" && {
      account: siteAccount(issue.host, author?.login),
      name: cleanName(author?.name) ?? cleanName(author?.login),
    }),
    date,
    editedAt: toWholeSecond(parseDate(entry.updated_at ?? entry.updatedAt) ?? date),
    url: isPage ? written : issue.url,
    likes: entry.reactions?.["+1"] ?? thumbs ?? 0,
    withdrawn: entry.isMinimized === true,
    body,
    format: "markdown",
    fidelity: FIDELITY.original,
  });
  return { type: "message", copy, current, place: isComment ? `comment ${comment}` : "" };
}

/** Issues, pull requests and comments, alone or in arrays, in any mix. */
export function* readGitHubJson(value: unknown, hints: Hints, current = false): Generator<Item> {
  for (const [index, raw] of entriesOf(value).entries()) {
    try {
      const entry = parseShape(entrySchema, raw, "a GitHub issue or comment");
      const nested = Array.isArray(entry.comments) ? entry.comments : [];
      const comments = nested.map((comment) => parseShape(entrySchema, comment, "a GitHub comment"));
      const issue = findIssue([entry, ...comments], hints);
      const isComment = typeof entry.title !== "string" && (entry.html_url ?? entry.url ?? "").includes("#");
      if (entry.body !== undefined || entry.title) yield entryItem(entry, issue, isComment, current);
      for (const comment of comments) yield entryItem(comment, issue, true, current);
      if (!issue.url)
        yield { type: "warning", text: "it does not name its issue, so it has no link. Give it with --url." };
    } catch (error) {
      yield refusal(`entry ${index + 1}`, error);
    }
  }
}
