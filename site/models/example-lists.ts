import { groupBy, indexBy } from "../../db/model/groups.ts";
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
  { slug: "errata", flag: "isErratum", label: "Likely errata in Final PEPs" },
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

/** By interest, to which newer code adds; each further example of one document counts for less, so that none fills a page. */
function byInterest(examples: ExampleSummary[]): ExampleSummary[] {
  const latest = examples.reduce((most, { year }) => Math.max(most, year ?? 0), 0);
  const scoreOf = ({ disagreement, year }: ExampleSummary) =>
    (disagreement?.interest ?? 0) - Math.min(5, (latest - (year ?? latest)) / 2);
  return [...groupBy(examples, ({ title }) => title).values()]
    .flatMap((own) =>
      own
        .sort((a, b) => scoreOf(b) - scoreOf(a))
        .map((example, place) => ({ example, score: scoreOf(example) - 3 * Math.log1p(place) })),
    )
    .sort((a, b) => b.score - a.score)
    .map(({ example }) => example);
}

function inOrder(flag: string, examples: ExampleSummary[]): ExampleSummary[] {
  if (flag === "isErratum")
    return examples.sort((a, b) => (a.proposal?.number ?? 0) - (b.proposal?.number ?? 0));
  return flag === "disagree" ? byInterest(examples) : examples;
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
  const withErrata = new Set(
    scopes.filter(({ id, examples }) => !id || examples.some(({ isErratum }) => isErratum)),
  );
  for (const scope of scopes) {
    const views = [
      { slug: null, label: "All", examples: scope.examples },
      ...EXAMPLE_FILTERS.filter(({ flag }) => flag !== "isErratum" || withErrata.has(scope)).map(
        ({ slug, flag, label }) => ({
          slug,
          label,
          examples: inOrder(
            flag,
            scope.examples.filter((example) => example[flag]),
          ),
        }),
      ),
    ].map((view) => ({ ...view, route: routes.examplesWhere(scope.id, view.slug) }));
    const filters = views.map(({ label, route, examples }) => ({ label, route, total: examples.length }));
    for (const view of views) {
      const proposals = (view.slug === "errata" ? [...withErrata] : scopes).map(({ id, label }) => ({
        label,
        route: routes.examplesWhere(id, view.slug),
      }));
      const title = view.slug
        ? `${scope.title}: ${view.label.replace(/^./, (first) => first.toLowerCase())}`
        : scope.title;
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
