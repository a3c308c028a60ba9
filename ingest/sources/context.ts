import type { Message, Proposal } from "../../db/model/records.ts";
import type { Client } from "../http/client.ts";
import { HostUnavailable, type HttpError } from "../http/errors.ts";
import { FIDELITY, type Item, type Items, makeCopy, type Memory, refusal } from "../shared/items.ts";
import type { Focus } from "./filters.ts";
import type { Settings } from "./settings.ts";

/** What every fetcher is given. */
export interface Context {
  client: Client;
  memory: Memory;
  settings: Settings;
}

export interface SyncContext extends Context {
  focus?: Focus;
  /** Where clones are kept. */
  cache: string;
  /** Look at everything again, not only at what seems new. */
  full?: boolean;
  /** The proposals that are being gathered. Empty until the repositories have been read. */
  proposals: Proposal[];
}

/** Names a feed for remembering how far it has been followed. One topic's part of it is remembered apart. */
export function feedKey({ focus }: SyncContext, key: string): string {
  return focus ? `${key} on ${focus.peps.join()} ${focus.titles.source}` : key;
}

export function checkpoint(key: string, value: unknown): Item {
  return { type: "checkpoint", key, value: JSON.stringify(value) };
}

export function recall<Value>({ memory }: Context, key: string): Value | undefined {
  const value = memory.getState(key);
  return value === undefined ? undefined : (JSON.parse(value) as Value);
}

/** Lets one thread fail without ending the work on its host. Returns whether it succeeded. */
export async function* attempt(place: string, items: Items): AsyncGenerator<Item, boolean> {
  try {
    yield* items;
    return true;
  } catch (error) {
    if (error instanceof HostUnavailable) throw error;
    yield refusal(place, error);
    return false;
  }
}

function withdrawal({ id, threadId, venue, source, number }: Message): Item {
  const fields = { id, threadId, venue, source, number, subject: "", body: "", withdrawn: true };
  return {
    type: "message",
    copy: makeCopy({ ...fields, format: "text", fidelity: FIDELITY.placeholder }),
    current: true,
  };
}

/** Withdraws the stored messages of a thread that are not among those that its source has just given in full. */
export function withdrawOthers({ memory }: Context, threadId: string, present: Item[]): Item[] {
  const ids = new Set(present.map((item) => item.type === "message" && item.copy.id));
  return memory
    .listMessages(threadId)
    .filter(({ id, withdrawn }) => !withdrawn && !ids.has(id))
    .map(withdrawal);
}

/** Withdraws a whole thread. A bare "not found" from a server that has answered nothing else may be a firewall's. */
export function withdrawThread(context: Context, threadId: string, server: string, error: HttpError): Item[] {
  const withdrawals = withdrawOthers(context, threadId, []);
  const isBelievable = error.isJson || error.status === 410 || context.client.hasAnswered(server);
  if (withdrawals.length > 0 && !isBelievable) throw error;
  return withdrawals;
}
