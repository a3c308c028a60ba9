import { groupBy } from "../../db/model/groups.ts";
import type { Shortfall } from "../../db/model/shortfalls.ts";
import {
  describeOutage,
  HostLimiting,
  HostUnavailable,
  HostUnreachable,
  TokenNeeded,
} from "../http/errors.ts";
import type { Item, Items } from "../shared/items.ts";

/** What is being fetched: a feed by its name, or one of the cited threads on a host. */
export type Part = { name: string } | { host: string };

function causeOf(error: unknown): Shortfall["cause"] {
  if (error instanceof HostUnreachable) return "unreachable";
  if (error instanceof HostLimiting) return "limited";
  return error instanceof TokenNeeded ? "token" : "failed";
}

/** What went wrong in one sync. */
export class Faults {
  readonly #outages = new Map<string, HostUnavailable>();
  readonly #missing = new Map<Part, Shortfall["cause"]>();

  /** Passes the items on, noting whether they all came. A host's outage is kept back, to be reported once. */
  async *watch(items: Items, part?: Part): AsyncGenerator<Item> {
    try {
      for await (const item of items) {
        if (part && item.type === "refusal") this.#missing.set(part, "failed");
        yield item;
      }
    } catch (error) {
      if (part) this.#missing.set(part, causeOf(error));
      if (error instanceof HostUnavailable) this.#outages.set(error.host, error);
      else if (!(error instanceof TokenNeeded)) throw error;
    }
  }

  /** With no network every host fails, and one line says so for them all. */
  outages(): Item[] {
    const outages = [...this.#outages.values()];
    const unreachable = outages.filter((outage) => outage instanceof HostUnreachable);
    const refusals = outages
      .filter((outage) => !(outage instanceof HostUnreachable))
      .map(({ host, message }): Item => ({ type: "refusal", place: host, reason: message }));
    const last = unreachable.at(-1);
    if (!last) return refusals;
    const reason = describeOutage(
      unreachable.map(({ host }) => host),
      last.fault,
    );
    return [{ type: "refusal", place: "", reason }, ...refusals];
  }

  shortfalls(): Shortfall[] {
    const alike = groupBy([...this.#missing], (entry) => JSON.stringify(entry));
    const shortfalls = [...alike.values()].flatMap(([first, ...others]): Shortfall[] => {
      if (!first) return [];
      const [part, cause] = first;
      const threads = others.length > 0 ? `${others.length + 1} cited threads` : "1 cited thread";
      return [{ name: "name" in part ? part.name : `${threads} on ${part.host}`, cause }];
    });
    return shortfalls.sort((a, b) => a.name.localeCompare(b.name, "en"));
  }
}
