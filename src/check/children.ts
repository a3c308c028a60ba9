import { type ChildProcess, spawn } from "node:child_process";
import type { Output } from "./checkers/checker.ts";

const children = new Set<ChildProcess>();

/** More than any real batch prints, and less than a string can hold. */
const LONGEST_OUTPUT = 128 * 1024 * 1024;

/**
 * Becomes the program, and leaves a watcher on its standard input. That closes when Typelore dies, however it does,
 * and the watcher then kills their process group. Windows ends a dead parent's children by itself.
 */
const TETHER = 'exec 3<&0 </dev/null; (read _ <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" 3<&-';
const NEEDS_TETHER = process.platform !== "win32";

// Before the folders that they write in are removed.
process.prependListener("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});

/** Starts a program that ends when Typelore does. One that is killed gives code 255. */
export function startChild(
  command: [string, ...string[]],
  { timeout, ...options }: { cwd?: string; env?: NodeJS.ProcessEnv; timeout?: number } = {},
): { child: ChildProcess; ended: Promise<Output> } {
  const [program, ...args] = NEEDS_TETHER ? (["/bin/sh", "-c", TETHER, "sh", ...command] as const) : command;
  const child = spawn(program, args, { ...options, detached: NEEDS_TETHER, windowsHide: true });
  if (!NEEDS_TETHER) child.stdin.end();
  children.add(child);
  // Node's own time-out is never cleared for a program that is missing, and would keep the command from ending.
  if (timeout) setTimeout(() => child.kill(), timeout).unref();
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      if (output[name].length < LONGEST_OUTPUT) output[name] += text;
      else child.kill("SIGKILL");
    });
  }
  const ended = new Promise<Output>((resolve) => {
    child.on("error", (error) => resolve({ code: 255, stdout: "", stderr: error.message }));
    child.on("close", (code) => resolve({ code: code ?? 255, ...output }));
  });
  return { child, ended: ended.finally(() => children.delete(child)) };
}

/** The line of a failed program's output that best says why. */
export function lastWords({ stdout, stderr, code }: Output): string {
  const lines = (stderr.trim() || stdout.trim()).split(/\r?\n/).filter((line) => line.trim());
  const line = lines.find((text) => /error|panicked|overflow/i.test(text)) ?? lines.at(-1);
  return line?.trim().slice(0, 200) ?? `exit code ${code}`;
}
