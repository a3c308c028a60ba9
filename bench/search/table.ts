import type { KnownItem } from "./known-items.ts";

/** Each list has an entry for each query. A rank past the first ten is `Infinity`. */
export interface Measures {
  name: string;
  bytes: number[];
  ranks: number[];
  /** Milliseconds on a page that has searched for other things. */
  later: number[];
  /** Milliseconds when all that the query needs has been fetched. */
  repeated: number[];
}

function spread(values: number[], unit: number): string {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number): number =>
    Math.round((sorted[Math.ceil(sorted.length * share) - 1] ?? 0) / unit);
  return `${at(0.5)} / ${at(0.9)} / ${at(1)}`;
}

function within(ranks: number[], worst: number): string {
  return `${ranks.filter((rank) => rank <= worst).length} of ${ranks.length}`;
}

export function printTable(items: KnownItem[], engines: Measures[]): void {
  const ofKind = (kind: string, ranks: number[]): number[] =>
    ranks.filter((_, at) => items[at]?.kind === kind);
  const row = (label: string, cell: (measures: Measures) => string): void =>
    console.log(`| ${[label, ...engines.map(cell)].join(" | ")} |`);
  row("", ({ name }) => name);
  row("---", () => "---");
  row("First search, kB: median / 90th centile / most", ({ bytes }) => spread(bytes, 1000));
  row("Later searches, ms", ({ later }) => spread(later, 1));
  row("The same again, with nothing to fetch, ms", ({ repeated }) => spread(repeated, 1));
  row("Wanted thread first", ({ ranks }) => within(ranks, 1));
  row("In the first three", ({ ranks }) => within(ranks, 3));
  row("In the first ten", ({ ranks }) => within(ranks, 10));
  row("Mean reciprocal rank", ({ ranks }) =>
    (ranks.reduce((sum, rank) => sum + 1 / rank, 0) / ranks.length).toFixed(2),
  );
  for (const kind of new Set(items.map((item) => item.kind))) {
    row(`First, by kind: ${kind}`, ({ ranks }) => within(ofKind(kind, ranks), 1));
  }
  console.error("\nRank, first search in kB and later search in ms, for each query:");
  items.forEach(({ query }, at) => {
    const cells = engines.map(
      ({ ranks, bytes, later }) =>
        `${ranks[at]} ${Math.round((bytes[at] ?? 0) / 1000)} ${Math.round(later[at] ?? 0)}`,
    );
    console.error([...cells, query].join("\t"));
  });
}
