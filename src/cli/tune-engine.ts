import { setFlagsFromString } from "node:v8";

/**
 * Has V8 wait longer before it optimises a function. By default Node 20 spends a quarter of an ingest's CPU on compiling
 * code that never repays it, on the core that the worker needs. Later engines have a cheaper middle tier, and no such flag.
 */
export function tuneEngineForLongRun(): void {
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=1500000");
}
