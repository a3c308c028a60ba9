/** Fails when imports run in a circle, between files or between the entries of any one folder. */
import { globSources, importsOf } from "./import-graph.ts";

/** For each entry, the siblings that it imports from, each with one import that shows it. */
type SiblingGraph = Map<string, Map<string, string>>;

/** An import joins the two entries of the deepest folder that holds both its ends. */
function siblingGraph(files: string[]): SiblingGraph {
  const graph: SiblingGraph = new Map();
  for (const file of files) {
    for (const target of importsOf(file)) {
      const [from, to] = [file.split("/"), target.split("/")];
      const depth = from.findIndex((name, index) => name !== to[index]) + 1;
      const [source, sibling] = [from.slice(0, depth).join("/"), to.slice(0, depth).join("/")];
      graph.set(source, (graph.get(source) ?? new Map<string, string>()).set(sibling, `${file} → ${target}`));
    }
  }
  return graph;
}

function findCircles(graph: SiblingGraph): string[][] {
  const circles: string[][] = [];
  const finished = new Set<string>();
  const visit = (entry: string, path: { entry: string; by: string }[]): void => {
    const start = path.findIndex((step) => step.entry === entry);
    if (start >= 0) circles.push(path.slice(start).map((step) => step.by));
    if (start >= 0 || finished.has(entry)) return;
    for (const [sibling, by] of graph.get(entry) ?? []) visit(sibling, [...path, { entry, by }]);
    finished.add(entry);
  };
  for (const entry of graph.keys()) visit(entry, []);
  return circles;
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : ["db", "ingest", "src", "site"];
const circles = findCircles(siblingGraph(globSources(folders)));
for (const circle of circles) console.error(`These imports run in a circle:\n  ${circle.join("\n  ")}`);
process.exitCode = circles.length > 0 ? 1 : 0;
