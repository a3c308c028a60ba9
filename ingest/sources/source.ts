import type { Page } from "../files/page.ts";
import type { Chunks } from "../files/unpack.ts";
import type { Hints, Items, Memory } from "../shared/items.ts";
import type { Service } from "./service.ts";

export interface Input {
  /** Only a hint, for what content cannot tell: Python from prose. */
  name: string;
  /** Absent for standard input and for a download. */
  path?: string;
  hints: Hints;
  memory: Memory;
}

/** Undefined when the content is not the source's own, and is to be offered to the next. */
export type Reading = Items | undefined | Promise<Items | undefined>;

/**
 * A kind of file, and perhaps the service that it comes from. Content is offered to each reader in the order below.
 * Import zod and the HTML parser late: they take longer to load than a month of mail to read.
 */
export interface Source {
  /** A git repository, or a clone's folder. */
  readRepository?(folder: string, input: Input): Reading;
  /** Any file, unpacked. `start` is its first bytes, as Latin-1. */
  readBytes?(start: string, chunks: Chunks, input: Input): Reading;
  readText?(text: string, input: Input): Reading;
  readPage?(page: Page, input: Input): Reading;
  readJson?(value: unknown, input: Input): Reading;
  /** Text that is no page and no JSON. */
  readProse?(text: string, input: Input): Reading;
  loadService?(): Promise<{ service: Service }>;
}
