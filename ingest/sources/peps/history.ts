import type { Proposal } from "../../../db/model/records.ts";
import {
  type Checkout,
  type FileChange,
  listFileChanges,
  listFiles,
  withTexts,
} from "../../files/git-history.ts";
import type { Item, Memory } from "../../shared/items.ts";
import { isProposal, parseProposal } from "./proposal.ts";

const PEP_PATH = /(?:^|\/)pep-\w+\.(?:rst|txt)$/i;

interface History extends Checkout {
  /** The proposals wanted, by their paths at that revision. */
  proposals: Map<string, Proposal>;
  origin: "git" | "sync";
}

/** The proposals of the last commit, by their paths. */
export async function readHead(folder: string, revision: string): Promise<Map<string, Proposal>> {
  const files = (await listFiles({ folder, revision })).filter(({ path }) => PEP_PATH.test(path));
  const proposals = new Map<string, Proposal>();
  for await (const [{ path }, text] of withTexts(folder, files)) {
    if (isProposal(text)) proposals.set(path, parseProposal(text));
  }
  return proposals;
}

/** Walks back from the last commit, following each file through its moves and renamings. */
async function listChanges(history: History): Promise<(FileChange & { proposalId: string })[]> {
  // By name, so that the move into peps/ and from .txt to .rst need not be detected.
  const nameOf = (path: string): string => path.replace(/^.*\/|\.\w+$/g, "");
  const owners = new Map([...history.proposals].map(([path, { id }]) => [nameOf(path), id]));
  return (await listFileChanges(history)).flatMap((change) => {
    const { kind, from, path } = change;
    const proposalId = PEP_PATH.test(path) ? owners.get(nameOf(path)) : undefined;
    if (!proposalId) return [];
    // Many drafts have been pep-9999 in turn.
    if (kind !== "modified" && /9999|x{3}/i.test(path)) owners.delete(nameOf(path));
    if (kind === "renamed") owners.set(nameOf(from), proposalId);
    return change.changesText ? { ...change, proposalId } : [];
  });
}

/** The proposals and the revisions that the store lacks. */
export async function* readHistory(history: History, memory: Memory): AsyncGenerator<Item> {
  const { folder, proposals, origin } = history;
  const changes = (await listChanges(history)).filter(
    ({ proposalId, commit }) => !memory.hasRevision(proposalId, commit.commit),
  );
  // Revisions need their proposal's row, and only they can tell whether a stored text is older than this one.
  for (const proposal of proposals.values()) yield { type: "proposal", proposal, origin: "placeholder" };
  for await (const [{ proposalId, commit }, body] of withTexts(folder, changes)) {
    const { title, status } = parseProposal(body);
    yield { type: "revision", revision: { proposalId, ...commit, title, status, body } };
  }
  for (const proposal of proposals.values()) yield { type: "proposal", proposal, origin };
}

export async function* readClone(folder: string, memory: Memory): AsyncGenerator<Item> {
  const proposals = await readHead(folder, "HEAD");
  if (proposals.size === 0) {
    const text = "its last commit holds no PEP and no typing specification, so it has no history to read.";
    yield { type: "warning", text };
  }
  yield* readHistory({ folder, revision: "HEAD", proposals, origin: "git" }, memory);
}
