import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

/** The source files under the folders, as paths with forward slashes. */
export function globSources(folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map((name) => name.replaceAll("\\", "/"))
      .filter((name) => /\.(?:ts|astro)$/.test(name) && !/(?:^|\/)(?:\.|node_modules)/.test(name))
      .map((name) => posix.join(folder, name)),
  );
}

/** The project's own files that a file imports, types and dynamic imports included. */
function importsOf(file: string): string[] {
  return ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName));
}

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

/** Each circle between files, or between the entries of any one folder, as the imports that make it. */
export function findCircles(folders: string[]): string[][] {
  const graph = siblingGraph(globSources(folders));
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
