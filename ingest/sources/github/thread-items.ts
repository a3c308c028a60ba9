import { gitHubThreadId } from "../../../db/link-shapes.ts";
import type { Item } from "../../shared/items.ts";
import { type Context, withdrawOthers } from "../context.ts";
import type { LinkTo } from "../service.ts";
import { readGitHubJson } from "./json.ts";

/** A fetched issue or discussion, from its opening and its comments. If they are all, any others are withdrawn. */
export function threadItems(
  context: Context,
  link: LinkTo<"github">,
  entries: unknown[],
  isWhole: boolean,
): Item[] {
  const items = [...readGitHubJson(entries, { url: link.url }, true)];
  const [opening] = items;
  if (opening?.type !== "message") return items;
  // A moved issue, or one of a renamed repository, answers under its new name.
  const { threadId } = opening.copy;
  if (threadId !== gitHubThreadId(link)) opening.copy.aliases.push(`thread:${gitHubThreadId(link)}`);
  if (!threadId || !isWhole || items.some((item) => item.type !== "message")) return items;
  return [...items, ...withdrawOthers(context, threadId, items)];
}
