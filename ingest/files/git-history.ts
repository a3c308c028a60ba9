import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseDate } from "../shared/dates.ts";
import { cleanName } from "../shared/names.ts";
import { decodeMailText, normaliseLineEnds } from "./decode.ts";
import { git, readBlobs } from "./git.ts";

const BLOBS_AT_ONCE = 200;

/** A repository, and the commit or reference to read back from. */
export interface Checkout {
  folder: string;
  revision: string;
}

export interface GitFile {
  path: string;
  blob: string;
}

/** What one commit did to one file. */
export interface FileChange extends GitFile {
  commit: { commit: string; date: string; author: string; summary: string };
  kind: "added" | "modified" | "renamed";
  /** Its path before the commit. */
  from: string;
  changesText: boolean;
}

const KINDS = { A: "added", M: "modified", R: "renamed" } as const;

export function decodeSource(bytes: Buffer): string {
  return normaliseLineEnds(decodeMailText(bytes)).replace(/^\ufeff/, "");
}

export async function listFiles({ folder, revision }: Checkout, under = "."): Promise<GitFile[]> {
  const tree = (await git(folder, ["ls-tree", "-r", revision, "--", under])).toString();
  return [...tree.matchAll(/^100\d+ blob (\w+)\t(.*)$/gm)].map(([, blob = "", path = ""]) => ({
    path,
    blob,
  }));
}

export async function* withTexts<File extends GitFile>(
  folder: string,
  files: File[],
): AsyncGenerator<[File, string]> {
  for (let start = 0; start < files.length; start += BLOBS_AT_ONCE) {
    const batch = files.slice(start, start + BLOBS_AT_ONCE);
    const contents = await readBlobs(
      folder,
      batch.map(({ blob }) => blob),
    );
    for (const [index, bytes] of contents.entries()) yield [batch[index] as File, decodeSource(bytes)];
  }
}

/** Newest first. */
export async function listFileChanges(
  { folder, revision }: Checkout,
  ...under: string[]
): Promise<FileChange[]> {
  const format = "--format=%x00%H%x01%cI%x01%an%x01%s";
  const options = ["--topo-order", "--raw", "--no-abbrev", "--root", "-M", format];
  const log = await git(folder, ["log", ...options, revision, "--", ...under]);
  return log
    .toString()
    .split("\0")
    .flatMap((entry) => {
      const [id = "", date = "", author = "", summary = ""] = (entry.split("\n", 1)[0] ?? "").split("\x01");
      const commit = { commit: id, date: parseDate(date) ?? "", author: cleanName(author) ?? "", summary };
      const lines = entry.matchAll(/^:\d+ \d+ (\w+) (\w+) ([AMR])\d*\t([^\t\n]+)(?:\t(.+))?$/gm);
      return [...lines].map(([, before, blob = "", letter, from = "", path = from]) => ({
        commit,
        kind: KINDS[letter as keyof typeof KINDS],
        from,
        path,
        blob,
        changesText: before !== blob,
      }));
    });
}

/** Reads a git bundle as a repository, which lasts as long as the reading. */
export async function* inBundle<Value>(
  path: string,
  read: (folder: string) => AsyncIterable<Value>,
): AsyncGenerator<Value> {
  const folder = mkdtempSync(join(tmpdir(), "typelore-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.on("exit", remove);
  try {
    await git(folder, ["clone", "--quiet", "--bare", "--", resolve(path), "."]);
    yield* read(folder);
  } finally {
    process.off("exit", remove);
    remove();
  }
}
