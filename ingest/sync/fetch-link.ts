import { UserError } from "../../db/errors.ts";
import { type Link, parseLink } from "../../db/link-shapes.ts";
import { fetchTopic } from "../sources/discourse/fetch.ts";
import { readStream } from "../sources/read-file.ts";
import { fetchIssue } from "../sources/github/fetch.ts";
import { githubTokens } from "../sources/github/tokens.ts";
import { Client } from "../http/client.ts";
import { fetchThread } from "../sources/hyperkitty/api.ts";
import type { Hints, Item, Memory } from "../shared/items.ts";
import { fetchArticle } from "../sources/pipermail/fetch.ts";
import type { Context } from "./context.ts";

/** The whole thread that a link points at or into. */
export function fetchLink(context: Context, link: Link): AsyncGenerator<Item> {
  switch (link.service) {
    case "hyperkitty":
      return fetchThread(context, link, link.thread ?? link.message ?? "");
    case "pipermail":
      return fetchArticle(context, link);
    case "discourse":
      return fetchTopic(context, link.base, link.topic);
    case "github":
      return fetchIssue(context, link);
  }
}

/** Fetches the addresses that one command was given, at one polite pace. */
export class Downloader {
  readonly #client = new Client({ tokens: githubTokens() });

  /** A link of no known shape is read as a file: a month of pipermail, say, or a PEP's source. */
  async *read(url: string, hints: Hints, memory: Memory): AsyncGenerator<Item> {
    if (!URL.canParse(url)) throw new UserError("this is not a web address. Check the link.");
    const link = parseLink(url);
    if (link) return yield* fetchLink({ client: this.#client, memory }, link);
    const { body } = await this.#client.get(url);
    yield* readStream([body], { name: new URL(url).pathname }, { ...hints, url: hints.url ?? url }, memory);
  }

  close(): Promise<void> {
    return this.#client.close();
  }
}
