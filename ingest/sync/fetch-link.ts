import { UserError } from "../../db/errors.ts";
import { type Link, parseLink } from "../../db/link-shapes.ts";
import { Client } from "../http/client.ts";
import { HostLimiting, TokenNeeded } from "../http/errors.ts";
import type { Hints, Item, Memory } from "../shared/items.ts";
import type { Context } from "../sources/context.ts";
import { readStream } from "../sources/read-file.ts";
import { findTokens, serviceOf } from "./services.ts";

async function* fetchThread(context: Context, link: Link): AsyncGenerator<Item> {
  const service = serviceOf(link);
  try {
    yield* service.threads.fetch(context, link);
  } catch (error) {
    const advice =
      (error instanceof HostLimiting || error instanceof TokenNeeded) && service.adviseOnToken?.(context);
    throw advice ? new UserError(`${error.message} ${advice}`) : error;
  }
}

/** Fetches the addresses that one command was given, at one polite pace. */
export class Downloader {
  readonly #client = new Client({ tokens: findTokens({}) });

  /** A link of no known shape is read as a file: a month of pipermail, say, or a PEP's source. */
  async *read(url: string, hints: Hints, memory: Memory): AsyncGenerator<Item> {
    if (!URL.canParse(url)) throw new UserError("this is not a web address. Check the link.");
    const link = parseLink(url);
    if (link) return yield* fetchThread({ client: this.#client, memory, settings: {} }, link);
    const { body } = await this.#client.get(url);
    yield* readStream([body], { name: new URL(url).pathname }, { ...hints, url: hints.url ?? url }, memory);
  }

  close(): Promise<void> {
    return this.#client.close();
  }
}
