import { join } from "node:path";
import { getMessage } from "../../../db/records.ts";
import { openStore, type Store } from "../../../db/store.ts";
import type { Passage } from "../../../db/model/history.ts";
import { ingest } from "../../../ingest/ingest.ts";
import { openArchive } from "../../../src/archive/open.ts";
import type { Archive } from "../../../src/archive/types.ts";
import { derive } from "../../../src/derive/derive.ts";
import { PACKAGE_ROOT } from "../../../src/base/package-paths.ts";
import { noProgress } from "../../../src/base/progress.ts";

const CORPUS = process.env.TYPELORE_CORPUS ?? join(PACKAGE_ROOT, "..", "shared", "corpus");

/** The months in which the typing PEPs were discussed, less those of PEP 563. */
export const IDEA_MONTHS =
  `2015-April 2015-October 2016-February 2016-March 2016-May 2016-June 2016-August 2017-March
  2017-May 2017-June 2018-October 2019-March 2019-April 2019-May`.split(/\s+/);

export function monthPath(month: string): string {
  return join(CORPUS, "python-dev", `${month}.txt.gz`);
}

/** Some months of python-dev and the typing PEPs. */
export async function openMonths(months: string[]): Promise<Archive> {
  const store = openStore(":memory:");
  await ingest(store, [join(CORPUS, "peps"), ...months.map(monthPath)]);
  await derive(store, noProgress);
  return withBodies(store);
}

/** Labels count the words of a stored body, which an archive does not give out. */
export function withBodies(store: Store): Archive {
  return { ...openArchive(store), message: (id) => getMessage(store, id) };
}

/** Every passage of the threads that are about a proposal. */
export function passagesIn(archive: Archive, proposalId: string): Passage[] {
  return archive
    .proposalHistory(proposalId)
    .discussions.flatMap(({ about, thread }) => (about ? archive.messages(thread.id) : []))
    .flatMap(({ id }) => archive.messagePassages(id));
}
