import { indexBy } from "../../db/model/groups.ts";
import type { Archive, Discussion } from "../../src/archive/types.ts";
import { routes } from "../../src/base/routes.ts";
import { proposalName } from "../../src/base/proposal-name.ts";
import type { Catalogue, ThreadSummary } from "./catalogue.ts";
import { type Facet, type Listing, newestFirst, paginate } from "./listing.ts";
import type { Page } from "./site.ts";

export const THREADS_A_PAGE = 50;

export interface ThreadRow {
  thread: ThreadSummary;
  /** Why it is in a proposal's list. */
  reasons?: Discussion["reasons"];
}

export interface ThreadListPage {
  title: string;
  listing: Listing<ThreadRow>;
  facets: Record<"Year" | "Source" | "Proposal", Facet[]>;
}

interface View extends Facet {
  title: string;
  rows: ThreadRow[];
}

function yearsOf({ thread: { firstDate, lastDate } }: ThreadRow): string[] {
  return [...new Set([firstDate, lastDate].flatMap((date) => date?.slice(0, 4) ?? []))];
}

function proposalViews(archive: Archive, catalogue: Catalogue): View[] {
  return archive.proposals().flatMap((proposal) => {
    const rows = archive.proposalHistory(proposal.id).discussions.flatMap(({ thread, reasons }) => {
      const summary = catalogue.threads.get(thread.id)?.summary;
      return summary ? { thread: summary, reasons } : [];
    });
    const label = proposalName(proposal);
    return rows.length > 0
      ? { label, route: routes.threadsOfProposal(proposal.id), title: `Threads on ${label}`, rows }
      : [];
  });
}

export function threadListPages(archive: Archive, catalogue: Catalogue): Page<ThreadListPage>[] {
  const all = [...catalogue.threads.values()].map(({ summary }) => ({ thread: summary }));
  const rows = newestFirst(all, ({ thread }) => thread.lastDate);
  const years = [...indexBy(rows, yearsOf)]
    .sort(([a], [b]) => Number(b) - Number(a))
    .map(([year, rows]) => ({
      label: year,
      route: routes.threadsOfYear(year),
      title: `Threads of ${year}`,
      rows,
    }));
  const sources = [...indexBy(rows, ({ thread }) => [routes.threadsOfSource(thread.source)])].map(
    ([route, rows]) => {
      const label = rows[0]?.thread.source ?? "";
      return { label, route, title: `Threads from ${label}`, rows };
    },
  );
  const proposals = proposalViews(archive, catalogue);
  const facet = (views: View[]): Facet[] => views.map(({ label, route }) => ({ label, route }));
  const facets = { Source: facet(sources), Year: facet(years), Proposal: facet(proposals) };
  return [{ route: routes.threads(), title: "Threads", rows }, ...years, ...sources, ...proposals].flatMap(
    (view) =>
      paginate(view.route, view.rows, THREADS_A_PAGE, (listing) => ({ title: view.title, listing, facets })),
  );
}
