import type { Output } from "../checkers/checker.ts";
import { startChild } from "../children.ts";

export interface Limits {
  /** Processor time for a run on one program. Unlike the clock, it does not depend on how busy the machine is. */
  seconds: number;
  megabytes: number;
}

export const LIMITS: Limits = { seconds: 30, megabytes: 1400 };

const SECONDS_PER_FURTHER_PROGRAM = 0.04;
/** The clock catches a checker that waits for ever, and stands in where usage cannot be read. */
const CLOCK_FACTOR = 10;
const WATCH_MS = process.platform === "linux" ? 100 : 1000;

/** With this and nothing else in its environment, a checker finds none of the host's Pythons or settings. */
function bareEnvironment(home: string): NodeJS.ProcessEnv {
  const places = { HOME: home, APPDATA: home, TMPDIR: home, TEMP: home };
  return { PATH: "/nonexistent", SystemRoot: process.env.SystemRoot, ...places };
}

/** Runs a checker over some programs, and stops it at a limit. */
export async function runLimited(
  command: [string, ...string[]],
  { cwd, home }: { cwd: string; home: string },
  programs: number,
  limits: Limits,
): Promise<Output & { exceeded?: string }> {
  const seconds = limits.seconds + Math.max(0, programs - 1) * SECONDS_PER_FURTHER_PROGRAM;
  const tooLong = `It went over the limit of ${limits.seconds} ${limits.seconds === 1 ? "second" : "seconds"}.`;
  const { child, ended } = startChild(command, { cwd, env: bareEnvironment(home) });
  let exceeded: string | undefined;
  const stop = (reason: string) => {
    if (child.kill("SIGKILL")) exceeded ??= reason;
  };
  const clock = setTimeout(stop, seconds * CLOCK_FACTOR * 1000, tooLong);
  // Loaded while the checker starts, not before.
  const { default: pidusage } = await import("pidusage");
  const watch = setInterval(() => {
    pidusage(child.pid ?? 0, (error, usage) => {
      if (error) return;
      if (usage.ctime > seconds * 1000) stop(tooLong);
      if (usage.memory > limits.megabytes * 1e6) stop(`It went over the limit of ${limits.megabytes} MB.`);
    });
  }, WATCH_MS);
  const output = await ended;
  clearTimeout(clock);
  clearInterval(watch);
  return { ...output, exceeded };
}
