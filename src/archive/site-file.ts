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

/** What the compiled Astro project exports. */
export interface Renderer {
  siteFiles: (archive: Archive, address: SiteAddress) => Iterable<SiteFile>;
}
