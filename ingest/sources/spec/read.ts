import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path/posix";
import { join } from "node:path";
import type { Chapter, ChapterRevision } from "../../../db/model/specification.ts";
import { git } from "../../files/git.ts";
import {
  type Checkout,
  decodeSource,
  listFileChanges,
  listFiles,
  withTexts,
} from "../../files/git-history.ts";
import { isSpecificationIndex, SPECIFICATION_PATH } from "../../files/specification-folder.ts";
import type { Item } from "../../shared/items.ts";
import { chapterName, toChapters } from "./chapters.ts";

const nameAt = (path: string): string | undefined =>
  dirname(path) === SPECIFICATION_PATH ? chapterName(path) : undefined;

/** The chapters as they are on disk, with any edits that are in no commit. Links are not followed. */
export function readChapterFiles(folder: string): Chapter[] {
  const texts = new Map<string, string>();
  for (const file of readdirSync(folder, { withFileTypes: true })) {
    const name = file.isFile() && chapterName(file.name);
    if (name) texts.set(name, decodeSource(readFileSync(join(folder, file.name))));
  }
  return toChapters(texts);
}

/** The chapters as a commit left them; none if the repository is not the specification's. */
export async function readCommittedChapters(checkout: Checkout): Promise<Chapter[]> {
  const files = (await listFiles(checkout, SPECIFICATION_PATH)).filter(({ path }) => nameAt(path));
  const texts = new Map<string, string>();
  for await (const [{ path }, text] of withTexts(checkout.folder, files)) texts.set(nameAt(path) ?? "", text);
  return isSpecificationIndex(texts.get("index") ?? "") ? toChapters(texts) : [];
}

/** The commits at which a shallow clone is cut off. Each seems to add every file. */
async function listCutCommits({ folder, revision }: Checkout): Promise<string[]> {
  const isShallow = (await git(folder, ["rev-parse", "--is-shallow-repository"]))
    .toString()
    .startsWith("true");
  return isShallow
    ? (await git(folder, ["rev-list", "--max-parents=0", revision, "--"])).toString().split("\n")
    : [];
}

/** Oldest first, following each chapter back through its renamings. */
async function readRevisions(
  checkout: Checkout,
  chapters: Chapter[],
  cut: string[],
): Promise<ChapterRevision[]> {
  const owners = new Map<string | undefined, string>(chapters.map(({ name, id }) => [name, id]));
  const changes = (await listFileChanges(checkout, SPECIFICATION_PATH)).flatMap((change) => {
    const chapterId = owners.get(nameAt(change.path));
    if (!chapterId || cut.includes(change.commit.commit)) return [];
    if (change.kind === "renamed" && nameAt(change.from)) owners.set(nameAt(change.from), chapterId);
    return change.changesText ? { ...change, chapterId } : [];
  });
  const revisions: ChapterRevision[] = [];
  for await (const [{ chapterId, commit }, body] of withTexts(checkout.folder, changes.reverse()))
    revisions.push({ chapterId, ...commit, body });
  return revisions;
}

/** The chapters, or those that `only` names, with their history if there is a repository. */
export async function* readSpecification(
  all: Chapter[],
  checkout: Checkout | null,
  only: string[] = [],
): AsyncGenerator<Item> {
  const chapters = all.filter(({ name }) => only.length === 0 || only.includes(name));
  for (const name of only.filter((name) => !all.some((chapter) => chapter.name === name)))
    yield { type: "warning", text: `the specification has no chapter "${name}". Check its name.` };
  const cut = checkout ? await listCutCommits(checkout) : [];
  if (cut.length > 0)
    yield {
      type: "warning",
      text: 'this clone lacks its early commits. Run "git fetch --unshallow" to get them.',
    };
  const revisions = checkout ? await readRevisions(checkout, chapters, cut) : [];
  yield { type: "specification", chapters, revisions, whole: only.length === 0 };
}
