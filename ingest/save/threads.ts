import { groupBy } from "../../db/model/groups.ts";
import { mailThreadId } from "../../db/ids.ts";
import type { Store } from "../../db/store.ts";
import {
  findThreadsOf,
  forgetMissing,
  hasThread,
  listMembers,
  placeMessage,
  retireThread,
  saveThread,
} from "../../db/threading.ts";
import type { Copy, ThreadMember } from "../../db/model/copies.ts";
import type { Thread } from "../../db/model/records.ts";
import { buildReplyTree, findRoot, groupMails, inOrderPosted } from "./reply-tree.ts";

const REPLY_MARK = /^(?:(?:re|aw|sv|antw|fwd?|wg|réf|odp)(?:\[\d+\])? ?: ?)/i;

/** Takes off `Re:` and the list's own tag; other tags, such as `[RELEASE]`, say something. */
function mailTitle({ subject, source }: ThreadMember): string {
  const tag = `[${source}]`;
  for (let title = subject; ;) {
    const rest = title.toLowerCase().startsWith(tag)
      ? title.slice(tag.length)
      : title.replace(REPLY_MARK, "");
    if (rest === title) return title;
    title = rest.trim();
  }
}

function threadUrl(id: string, first: ThreadMember): string | null {
  if (!first.url || first.venue === "text") return first.url;
  if (first.venue === "discourse") return first.url.replace(/\/\d+$/, "");
  if (first.venue === "github") return first.url.replace(/#.*/, "");
  // Only the mail that began a thread gives its hash to the thread's page.
  const began = id === mailThreadId(first.id) && first.ancestors.length === 0;
  return began ? first.url.replace(/\/message\/(?=\w{32}\/$)/, "/thread/") : first.url;
}

function titleOf(first: ThreadMember, members: ThreadMember[], url: string | null): string {
  if (first.venue === "mail") return mailTitle(first) || "(no subject)";
  const written = members.find((member) => member.subject !== "")?.subject;
  const number = /\d+$/.exec(url ?? "")?.[0];
  if (written || !number || first.venue === "text") return written ?? "(no title)";
  return first.venue === "github" ? `${first.source}#${number}` : `Topic ${number}`;
}

function summarise(id: string, members: ThreadMember[]): Thread {
  const first = members.find((member) => id === mailThreadId(member.id)) ?? (members[0] as ThreadMember);
  const dates = members.flatMap((member) => member.date ?? []).sort();
  const url = threadUrl(id, first);
  return {
    id,
    title: titleOf(first, members, url),
    venue: first.venue,
    source: first.source,
    url,
    firstDate: dates[0] ?? null,
    lastDate: dates.at(-1) ?? null,
    messageCount: members.length,
    invented: members.some((member) => member.invented),
  };
}

function writeThread(store: Store, threadId: string, members: ThreadMember[]): string[] {
  const { parents, tooDeep } = buildReplyTree(members);
  const thread = summarise(threadId, members);
  const stored = new Set(members.map((member) => member.id));
  const ancestors = thread.venue === "mail" ? new Set(members.flatMap((member) => member.ancestors)) : [];
  saveThread(
    store,
    thread,
    [...ancestors].filter((id) => !stored.has(id)),
  );
  for (const member of members) {
    const parentId = parents.get(member.id) ?? null;
    // A post has no subject but its topic's title.
    const subject = thread.venue === "mail" ? member.subject : thread.title;
    if (member.threadId === threadId && member.parentId === parentId && member.shownSubject === subject)
      continue;
    placeMessage(store, { id: member.id, threadId, parentId, subject });
  }
  return tooDeep;
}

/** What a batch did, after which threads must be worked out again. */
export interface Changes {
  copies: Copy[];
  /** The threads that lost a message, each with the message that took its place. */
  left: Map<string, string>;
}

/**
 * Works out afresh every thread that the changed messages touch, so that the order of ingest leaves no trace.
 * `unpublished` holds the threads that this run made, whose ids nobody can have seen. Gives the ids that lie too deep.
 */
export function placeMessages(store: Store, { copies, left }: Changes, unpublished: Set<string>): string[] {
  const cited = new Set(copies.flatMap((copy) => (copy.threadId ? [copy.id] : [copy.id, ...copy.ancestors])));
  const touched = new Set([...left.keys(), ...[...cited].flatMap((id) => findThreadsOf(store, id))]);
  const members = [...touched].flatMap((threadId) => listMembers(store, threadId)).sort(inOrderPosted);
  const posts = members.filter((member) => member.venue !== "mail");
  const threads = groupBy(posts, (post) => post.threadId);
  for (const mails of groupMails(members.filter((member) => member.venue === "mail"))) {
    threads.set(mailThreadId(findRoot(mails)), mails);
  }
  for (const id of new Set([...touched, ...threads.keys()])) {
    if (hasThread(store, id)) forgetMissing(store, id);
    else unpublished.add(id);
  }
  const tooDeep = [...threads].flatMap(([id, group]) => writeThread(store, id, group));
  const formerly = groupBy(members, (member) => member.threadId);
  for (const id of new Set([...formerly.keys(), ...left.keys()])) {
    const heir = formerly.get(id)?.[0]?.id ?? left.get(id) ?? null;
    if (!threads.has(id)) retireThread(store, id, unpublished.has(id) ? null : heir);
  }
  return tooDeep;
}
