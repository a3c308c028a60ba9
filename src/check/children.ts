import { type ChildProcess, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Output } from "./checkers/checker.ts";

const children = new Set<ChildProcess>();
const folders = new Set<string>();

/** More than any real batch prints, and less than a string can hold. */
const LONGEST_OUTPUT = 128 * 1024 * 1024;

process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
  for (const folder of folders) removeFolder(folder);
});

function removeFolder(folder: string): void {
  folders.delete(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** Lends a new folder, which is removed when the work ends or the command is interrupted. */
export async function withFolder<Value>(
  parent: string,
  prefix: string,
  work: (folder: string) => Promise<Value>,
): Promise<Value> {
  mkdirSync(parent, { recursive: true });
  const folder = realpathSync(mkdtempSync(join(parent, prefix)));
  folders.add(folder);
  try {
    return await work(folder);
  } finally {
    removeFolder(folder);
  }
}

/** Starts a program that ends when Typelore does. One that is killed, or cannot start, gives code 255. */
export function startChild(
  [program, ...args]: [string, ...string[]],
  { timeout, ...options }: { cwd?: string; env?: NodeJS.ProcessEnv; timeout?: number } = {},
): { child: ChildProcess; ended: Promise<Output> } {
  const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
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
