import type { Archive } from "../../src/archive/types.ts";
import type { SiteAddress } from "../../src/archive/site-file.ts";

/** What every page knows. A change here renders the whole site again, so it holds nothing that changes often. */
export interface Site extends SiteAddress {
  /** How much of the site is the bundled sample. */
  invented: "none" | "some" | "all";
}

export interface Page<Model> {
  /** A folder such as `threads/`, or a file such as `feed.xml`. */
  route: string;
  model: Model;
  /** Gives the whole model, where `model` holds only a digest of a part that is slow to read. */
  complete?: () => Model;
}

export function describeSite(archive: Archive, address: SiteAddress): Site {
  const records = [...archive.threads(), ...archive.proposals()];
  const invented = records.filter((record) => record.invented).length;
  return { ...address, invented: invented === 0 ? "none" : invented === records.length ? "all" : "some" };
}
