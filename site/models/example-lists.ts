import { indexBy } from "../../db/model/groups.ts";
import type { Archive } from "../../src/archive/types.ts";
import { routes } from "../../src/base/routes.ts";
import { proposalName } from "../../src/base/proposal-name.ts";
import type { ExampleSummary } from "./catalogue.ts";
import { type Facet, type Listing, newestFirst, paginate } from "./listing.ts";
import type { Page } from "./site.ts";

const EXAMPLES_A_PAGE = 30;

/** The slugs are part of routes. */
export const EXAMPLE_FILTERS = [
  { slug: "disagree", flag: "disagree", label: "Checkers disagree" },
  { slug: "changed", flag: "changed", label: "Changed since posted" },
  { slug: "claim-fails", flag: "claimFails", label: "A claim fails" },
] as const;

export interface ExampleListPage {
  title: string;
  filter: string | null;
  listing: Listing<ExampleSummary>;
  filters: (Facet & { total: number })[];
  proposals: Facet[];
  /** The checkers behind today's results, and whether any example has a result of its own time. */
  checkers: string[];
  hasHistory: boolean;
}

export function checkersRun(examples: ExampleSummary[]): Pick<ExampleListPage, "checkers" | "hasHistory"> {
  const results = examples.flatMap((example) => example.results);
  return {
    checkers: [...new Set(results.filter(({ era }) => era === "now").map(({ checker }) => checker))],
    hasHistory: results.some(({ era }) => era === "then"),
  };
}

export function* exampleListPages(
  archive: Archive,
  unordered: ExampleSummary[],
): Iterable<Page<ExampleListPage>> {
  const examples = newestFirst(unordered, (example) => example.date);
  const byProposal = indexBy(examples, (example) => example.proposalIds);
  const scopes = [
    { id: null, label: "Any", title: "Examples", examples },
    ...archive.proposals().flatMap((proposal) => {
      const label = proposalName(proposal);
      const examples = byProposal.get(proposal.id);
      return examples ? { id: proposal.id, label, title: `Examples on ${label}`, examples } : [];
    }),
  ];
  const run = checkersRun(examples);
  for (const scope of scopes) {
    const views = [
      { slug: null, label: "All", examples: scope.examples },
      ...EXAMPLE_FILTERS.map(({ slug, flag, label }) => ({
        slug,
        label,
        examples: scope.examples.filter((example) => example[flag]),
      })),
    ].map((view) => ({ ...view, route: routes.examplesWhere(scope.id, view.slug) }));
    const filters = views.map(({ label, route, examples }) => ({ label, route, total: examples.length }));
    for (const view of views) {
      const proposals = scopes.map(({ id, label }) => ({
        label,
        route: routes.examplesWhere(id, view.slug),
      }));
      const title = view.slug ? `${scope.title}: ${view.label.toLowerCase()}` : scope.title;
      yield* paginate(view.route, view.examples, EXAMPLES_A_PAGE, (listing) => ({
        title,
        filter: view.slug,
        listing,
        filters,
        proposals,
        ...run,
      }));
    }
  }
}
