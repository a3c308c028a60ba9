import { execFile } from "node:child_process";
import { errorCode, UserError } from "../../db/errors.ts";

const TIMEOUT_MS = 15 * 60_000;
const LARGEST_OUTPUT = 512 * 1024 * 1024;

/** Runs git and gives its output. It never asks for a password, and gives up on a stalled transfer. */
export function git(folder: string, args: string[], input = "", timeoutMs = TIMEOUT_MS): Promise<Buffer> {
  // Inside a git hook these would point git at another repository.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE)$/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" };
  const settings = [
    "core.quotePath=false",
    "log.showSignature=false",
    "http.lowSpeedLimit=1",
    "http.lowSpeedTime=60",
  ];
  const options = {
    cwd: folder,
    env,
    encoding: "buffer",
    timeout: timeoutMs,
    maxBuffer: LARGEST_OUTPUT,
  } as const;
  return new Promise((resolve, reject) => {
    const child = execFile(
      "git",
      [...settings.flatMap((setting) => ["-c", setting]), ...args],
      options,
      (error, stdout, stderr) => {
        process.off("exit", stop);
        if (!error) return resolve(stdout);
        if (errorCode(error) === "ENOENT")
          return reject(new UserError("reading a repository's history needs git. Install it."));
        const cause =
          /^(?:fatal|error): (.*?)\.?$/m.exec(stderr.toString())?.[1] ??
          (error.killed ? "it timed out" : "it stopped with no reason");
        reject(new UserError(`git could not read it (${cause}). Check the repository and try again.`));
      },
    );
    const stop = (): boolean => child.kill();
    process.on("exit", stop);
    child.stdin?.on("error", () => undefined).end(input);
  });
}

/** The contents of blobs, by their ids. */
export async function readBlobs(folder: string, ids: string[]): Promise<Buffer[]> {
  const output = await git(folder, ["cat-file", "--batch"], ids.map((id) => `${id}\n`).join(""));
  let at = 0;
  return ids.map(() => {
    const start = output.indexOf(10, at) + 1;
    const size = Number(output.toString("latin1", at, start).split(" ")[2]);
    if (Number.isNaN(size))
      throw new UserError("a file is missing from its history. Clone it again in full.");
    at = start + size + 1;
    return output.subarray(start, start + size);
  });
}
