import type { Archive } from "./types.ts";

/** One file of the site. `content` is called only when `fingerprint` is not the one last published. */
export interface SiteFile {
  /** Relative to the site's folder, with `/`. */
  path: string;
  fingerprint: string;
  content: () => string | Uint8Array | Promise<string | Uint8Array>;
}

export interface SiteAddress {
  /** Starts and ends with `/`. */
  base: string;
  /** The scheme and host, when the site's URL is known. */
  origin: string | null;
}

/** What the compiled Astro project exports. A page's input is plain data, so any thread can render it. */
export interface Renderer<Input = unknown> {
  listPages: (
    archive: Archive,
    address: SiteAddress,
  ) => Iterable<Omit<SiteFile, "content"> & { input: () => Input }>;
  renderPage: (input: Input) => Promise<ArrayBuffer>;
}
