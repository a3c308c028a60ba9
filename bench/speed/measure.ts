import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startProgram } from "../../test/support/cli.ts";

/** GNU time gives the peak memory of the largest process in a command's tree. */
export const GNU_TIME = "/usr/bin/time";

export interface Measure {
  seconds: number;
  megabytes: number;
}

/** Runs a command to its end. `accepted` lists the exit codes that mean it did its work. */
export async function measure(
  cwd: string,
  command: string[],
  { env, accepted = [0] }: { env?: NodeJS.ProcessEnv; accepted?: number[] } = {},
): Promise<Measure> {
  const record = join(cwd, "peak-memory.txt");
  const started = performance.now();
  const { code, stderr } = await startProgram(GNU_TIME, ["-q", "-f", "%M", "-o", record, ...command], {
    cwd,
    env,
  }).ended;
  const seconds = (performance.now() - started) / 1000;
  if (code === null || !accepted.includes(code)) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  return { seconds, megabytes: Number(readFileSync(record, "utf8")) / 1024 };
}

export function total(measures: Measure[]): Measure {
  return {
    seconds: measures.reduce((sum, { seconds }) => sum + seconds, 0),
    megabytes: Math.max(...measures.map(({ megabytes }) => megabytes)),
  };
}

/** The run of middling time. */
export function median(measures: Measure[]): Measure {
  const middle = measures.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(measures.length / 2)];
  if (!middle) throw new Error("Nothing was measured.");
  return middle;
}

export async function medianOf(runs: number, run: () => Promise<Measure>): Promise<Measure> {
  const measures: Measure[] = [];
  while (measures.length < runs) measures.push(await run());
  return median(measures);
}
