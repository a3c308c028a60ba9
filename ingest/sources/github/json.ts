import { digest } from "../../../db/digest.ts";
import { postId } from "../../../db/ids.ts";
import { gitHubThreadId, parseLink } from "../../../db/link-shapes.ts";
import { parseDate, toWholeSecond } from "../../shared/dates.ts";
import { normaliseLineEnds } from "../../files/decode.ts";
import { FIDELITY, type Hints, type Item, makeCopy, refusal } from "../../shared/items.ts";
import { cleanName, siteAccount } from "../../shared/names.ts";
import { parseShape } from "../../shared/shape.ts";
import { countComments, type Entry, entrySchema, findComments, listEntries } from "./entries.ts";

interface Issue {
  threadId: string;
  host: string;
  repository: string;
  url: string | null;
}

const commentOf = (url: string | null | undefined): string | undefined =>
  /#(?:issue|discussion)comment-(\d+)$/.exec(url ?? "")?.[1];

function findIssue(entries: Entry[], hints: Hints): Issue {
  const link = [...entries.map((entry) => entry.html_url ?? entry.url), hints.url]
    .map((url) => parseLink(url ?? ""))
    .find((found) => found?.service === "github");
  if (!link) {
    const standIn = digest(entries[0]?.title ?? "", entries[0]?.createdAt ?? entries[0]?.body ?? "");
    return { threadId: `github-unknown-${standIn}`, host: "github.com", repository: "github", url: null };
  }
  const { host, repository, url } = link;
  return { threadId: gitHubThreadId(link), host, repository, url: url.replace(/#.*/, "") };
}

function entryItem(entry: Entry, issue: Issue, isComment: boolean, current: boolean): Item {
  const author = entry.user ?? entry.author;
  const written = entry.html_url ?? entry.url ?? "";
  const date = parseDate(entry.created_at ?? entry.createdAt);
  const body = normaliseLineEnds(entry.body ?? "");
  const comment = commentOf(written) ?? digest(date ?? body, author?.login ?? "");
  const isPage = parseLink(written)?.service === "github" && !written.includes("/repos/");
  const thumbs = entry.reactionGroups?.find((group) => group.content === "THUMBS_UP");
  const parent = commentOf(entry.replyTo?.url);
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
    likes: entry.reactions?.["+1"] ?? (thumbs?.users ?? thumbs?.reactors)?.totalCount ?? 0,
    ancestors: parent ? [postId(issue.threadId, parent)] : [],
    withdrawn: Boolean(entry.isMinimized || entry.deletedAt),
    body,
    format: "markdown",
    fidelity: FIDELITY.original,
  });
  const thread = isComment
    ? undefined
    : { seenAt: current ? new Date().toISOString() : (copy.editedAt ?? "") };
  return { type: "message", copy, current, thread, place: isComment ? `comment ${comment}` : "" };
}

/** Issues, pull requests, discussions and comments, alone or in arrays, in any mix. */
export function* readGitHubJson(value: unknown, hints: Hints, current = false): Generator<Item> {
  const counted = new Map<string, number>();
  const present = new Map<string, number>();
  for (const [index, raw] of listEntries(value).entries()) {
    try {
      const entry = parseShape(entrySchema, raw, "a GitHub issue or comment");
      const comments = findComments(raw).map((comment) =>
        parseShape(entrySchema, comment, "a GitHub comment"),
      );
      const issue = findIssue([entry, ...comments], hints);
      const isComment = typeof entry.title !== "string" && (entry.html_url ?? entry.url ?? "").includes("#");
      if (entry.body !== undefined || entry.title) yield entryItem(entry, issue, isComment, current);
      for (const comment of comments) yield entryItem(comment, issue, true, current);
      if (!issue.url) {
        yield { type: "warning", text: "it does not name its issue, so it has no link. Give it with --url." };
        continue;
      }
      present.set(issue.url, (present.get(issue.url) ?? 0) + comments.length + Number(isComment));
      if (!isComment) counted.set(issue.url, countComments(entry));
    } catch (error) {
      yield refusal(`entry ${index + 1}`, error);
    }
  }
  const lacking = [...counted].filter(([url, count]) => count > (present.get(url) ?? 0)).map(([url]) => url);
  if (current || lacking.length === 0) return;
  const which =
    lacking.length > 1 ? `${lacking.length} issues. Get those of the first` : "its issue. Get them";
  yield { type: "warning", text: `it lacks comments of ${which} with: typelore ingest ${lacking[0]}` };
}
