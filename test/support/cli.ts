import { spawn } from "node:child_process";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";

export const BIN = join(PACKAGE_ROOT, "bin", "typelore.js");

interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
}

/** Starts a program; `ended` gives all that it printed. */
export function startProgram(program: string, args: string[], { cwd, env, input = "" }: RunOptions = {}) {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  child.stdin.on("error", () => undefined).end(input);
  const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, ...output }));
  });
  return { child, output, ended };
}

export const startTypelore = (args: string[], options?: RunOptions) =>
  startProgram(process.execPath, [BIN, ...args], options);

/** Runs the compiled command, as a user would. */
export const typelore = (args: string[], options?: RunOptions) => startTypelore(args, options).ended;
