import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Proposal } from "../../../db/model/records.ts";
import { parseDate } from "../../shared/dates.ts";
import { decodeMailText, normaliseLineEnds } from "../../files/decode.ts";
import type { Item, Memory } from "../../shared/items.ts";
import { cleanName } from "../../shared/names.ts";
import { git, readBlobs } from "./git.ts";
import { isProposal, parseProposal } from "./proposal.ts";

const PEP_PATH = /(?:^|\/)pep-\w+\.(?:rst|txt)$/i;
const BLOBS_AT_ONCE = 200;

interface History {
  folder: string;
  /** The commit or reference to read back from. */
  revision: string;
  /** The proposals wanted, by their paths at that revision. */
  proposals: Map<string, Proposal>;
  origin: "git" | "sync";
}

interface Change {
  proposalId: string;
  commit: string;
  date: string;
  author: string;
  summary: string;
  blob: string;
}

async function* readTexts(folder: string, blobs: string[]): AsyncGenerator<[number, string]> {
  for (let start = 0; start < blobs.length; start += BLOBS_AT_ONCE) {
    const contents = await readBlobs(folder, blobs.slice(start, start + BLOBS_AT_ONCE));
    for (const [offset, bytes] of contents.entries()) {
      yield [start + offset, normaliseLineEnds(decodeMailText(bytes)).replace(/^\ufeff/, "")];
    }
  }
}

/** The proposals of the last commit, by their paths. */
export async function readHead(folder: string, revision: string): Promise<Map<string, Proposal>> {
  const tree = (await git(folder, ["ls-tree", "-r", revision])).toString();
  const files = [...tree.matchAll(/^100\d+ blob (\w+)\t(.*)$/gm)].filter(([, , path = ""]) =>
    PEP_PATH.test(path),
  );
  const proposals = new Map<string, Proposal>();
  for await (const [index, text] of readTexts(
    folder,
    files.map(([, blob = ""]) => blob),
  )) {
    if (isProposal(text)) proposals.set(files[index]?.[2] ?? "", parseProposal(text));
  }
  return proposals;
}

/** Walks back from the last commit, following each file through its moves and renamings. */
async function listChanges({ folder, revision, proposals }: History): Promise<Change[]> {
  const format = "--format=%x00%H%x01%cI%x01%an%x01%s";
  const log = await git(folder, [
    "log",
    "--topo-order",
    "--raw",
    "--no-abbrev",
    "--root",
    "-M",
    format,
    revision,
    "--",
  ]);
  // By name, so that the move into peps/ and from .txt to .rst need not be detected.
  const nameOf = (path: string): string => path.replace(/^.*\/|\.\w+$/g, "");
  const owners = new Map([...proposals].map(([path, { id }]) => [nameOf(path), id]));
  const changes: Change[] = [];
  for (const entry of log.toString().split("\0").slice(1)) {
    const [commit = "", date = "", author = "", summary = ""] = (entry.split("\n", 1)[0] ?? "").split("\x01");
    for (const [, before, blob = "", status, from = "", to = from] of entry.matchAll(
      /^:\d+ \d+ (\w+) (\w+) ([AMR])\d*\t([^\t\n]+)(?:\t(.+))?$/gm,
    )) {
      const proposalId = PEP_PATH.test(to) ? owners.get(nameOf(to)) : undefined;
      if (!proposalId) continue;
      // Many drafts have been pep-9999 in turn.
      if (status !== "M" && /9999|x{3}/i.test(to)) owners.delete(nameOf(to));
      if (status === "R") owners.set(nameOf(from), proposalId);
      if (before !== blob) changes.push({ proposalId, commit, date, author, summary, blob });
    }
  }
  return changes;
}

/** The proposals and the revisions that the store lacks. */
export async function* readHistory(history: History, memory: Memory): AsyncGenerator<Item> {
  const { folder, proposals, origin } = history;
  const changes = (await listChanges(history)).filter(
    (change) => !memory.hasRevision(change.proposalId, change.commit),
  );
  // Revisions need their proposal's row, and only they can tell whether a stored text is older than this one.
  for (const proposal of proposals.values()) yield { type: "proposal", proposal, origin: "placeholder" };
  for await (const [index, body] of readTexts(
    folder,
    changes.map((change) => change.blob),
  )) {
    const { proposalId, commit, date, author, summary } = changes[index] as Change;
    const { title, status } = parseProposal(body);
    const revision = { proposalId, commit, summary, title, status, body };
    yield {
      type: "revision",
      revision: { ...revision, date: parseDate(date) ?? "", author: cleanName(author) ?? "" },
    };
  }
  for (const proposal of proposals.values()) yield { type: "proposal", proposal, origin };
}

export async function* readClone(folder: string, memory: Memory): AsyncGenerator<Item> {
  const proposals = await readHead(folder, "HEAD");
  if (proposals.size === 0)
    yield { type: "warning", text: "its last commit holds no PEP, so it has no history to read." };
  yield* readHistory({ folder, revision: "HEAD", proposals, origin: "git" }, memory);
}

export async function* readBundle(path: string, memory: Memory): AsyncGenerator<Item> {
  const folder = mkdtempSync(join(tmpdir(), "typelore-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.on("exit", remove);
  try {
    await git(folder, ["clone", "--quiet", "--bare", "--", resolve(path), "."]);
    yield* readClone(folder, memory);
  } finally {
    process.off("exit", remove);
    remove();
  }
}
