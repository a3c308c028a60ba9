/** Fails when imports run in a circle. */
import { findCircles } from "./import-graph.ts";

const circles = findCircles(["db", "ingest", "src", "site"]);
for (const circle of circles) console.error(`These imports run in a circle:\n  ${circle.join("\n  ")}`);
process.exitCode = circles.length > 0 ? 1 : 0;
