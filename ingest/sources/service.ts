import type { Link } from "../../db/link-shapes.ts";
import type { Proposal } from "../../db/model/records.ts";
import type { HttpError } from "../http/errors.ts";
import type { Item, Items } from "../shared/items.ts";
import type { Context, SyncContext } from "./context.ts";
import type { Setting, Settings } from "./settings.ts";

/** A topic or an issue, as its listing gives it. */
export interface Listed {
  url: string;
  title: string;
  /** ISO time of its last activity, by which the listing is ordered. */
  activeAt: string;
  /** Changes whenever the listing shows that the thread has. */
  state: string;
}

export interface Listing {
  /** Names the listing and its filters, for remembering how far it has been followed. */
  key: string;
  subjects: string[];
  list(since: string): Promise<Listed[]>;
}

/** Told how much of a feed has been fetched, from 0 to 1. */
export type Advance = (share: number) => void;

/** One list, category or repository. It gives what is new, or a listing of the threads to fetch. */
export type Feed = {
  /** For people, on the site too: "The typing-sig list". */
  name: string;
  address: string;
  /** Git repositories are read first, since the proposals decide what else is wanted. */
  isRepository?: boolean;
} & ({ items(advance: Advance): Items } | { listing: Listing });

export type LinkTo<Name extends Link["service"]> = Link & { service: Name };

export interface Threads<Own extends Link = Link> {
  /** The shape of its links, in `db/link-shapes.ts`. */
  shape: Own["service"];
  /** The whole thread that a link points at or into. */
  fetch(context: Context, link: Own): AsyncGenerator<Item>;
  /** Whether the configuration names the link's host. No other is ever asked. */
  isConfigured(link: Own, settings: Settings): boolean;
  /** Whether a feed brings the thread anyway. */
  isInFeed?(link: Own, settings: Settings): boolean;
  /** The link to the whole thread, where that is more than dropping its `#`. */
  wholeUrl?(link: Own): string;
  /** Whether the answer says that the thread is deleted or private; by default, 404 and 410 do. */
  isGone?(error: HttpError): boolean;
  /** Withdraws a thread that the service says is gone. It throws if that cannot be believed. */
  withdraw?(context: Context, link: Own, error: HttpError): Item[];
}

/** The side of a source that is online. */
export interface Service {
  /** Its piece of the configuration. */
  setting?: Setting;
  feeds?(context: SyncContext): Feed[];
  threads?: Threads;
  /** Bearer tokens, each by the one origin that may see it. */
  tokens?(settings: Settings): Map<string, string>;
  /** What a token would change, when the service has none. */
  adviseOnToken?(context: Context): string | undefined;
  /** Those of the stored proposals that it gathers, and whether the threads that they cite are wanted. */
  chooseProposals?(stored: Proposal[], context: SyncContext): { proposals: Proposal[]; cited: boolean };
}
