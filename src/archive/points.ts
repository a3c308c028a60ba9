import { codeVersion } from "../../db/code-version.ts";
import { digest } from "../../db/digest.ts";
import { getGrouping, keepGrouping } from "../../db/groupings.ts";
import type { Idea, Passage } from "../../db/model/history.ts";
import type { Point } from "../../db/model/points.ts";
import { onceEach } from "../base/once.ts";
import { routes } from "../base/routes.ts";
import { assemblePoints } from "../history/points/assemble.ts";
import { type Debate, findPoints, type FoundPoint } from "../history/points/find.ts";
import type { Context } from "./context.ts";
import { curatePoints, movedInto } from "./curation/points.ts";
import type { Discussions } from "./discussions.ts";
import type { Passages } from "./passages.ts";
import { inOrderWritten } from "./rank-passages.ts";
import { ownWordsOf, sequelIn } from "./sequels.ts";
import type { Archive } from "./types.ts";

export type Points = Pick<Archive, "proposalPoints" | "threadPoints" | "ideaPoint">;

interface Sources {
  passages: Passages;
  discussions: Discussions;
  ideas: () => Map<string, Idea>;
}

const POINTS_VERSION = codeVersion("src/history/points/find.ts");

/** The points among any passages, such as those that a search finds. No page shows them, and nobody curates them. */
export function pointsAmong(archive: Archive, title: string, passages: Passage[]): Point[] {
  const debate = { id: "search", title, text: "", passages: inOrderWritten(passages) };
  return assemblePoints(debate, findPoints(debate), routes.search(), (id) => sequelIn(archive, id));
}

/** Points are found in what may be published, and not at ingest, so that a hidden post has no part in them. */
export function readPoints(
  { store, records, edits }: Context,
  { passages, discussions, ideas }: Sources,
): Points {
  function cached(debate: Debate): FoundPoint[] {
    const { id, title, proposal } = debate;
    const commits = proposal?.revisions().map(({ commit }) => commit) ?? [];
    const said = debate.passages.map((each) =>
      [each.id, each.quote, each.author, each.date, each.block, each.answersId, each.ideaId].join(),
    );
    const stamp = digest(
      POINTS_VERSION,
      title,
      JSON.stringify(proposal ?? null),
      ...commits,
      said.join("\n"),
    );
    const kept = getGrouping(store, id, stamp);
    if (kept !== undefined) return JSON.parse(kept) as FoundPoint[];
    const found = findPoints(debate);
    keepGrouping(store, id, stamp, JSON.stringify(found));
    return found;
  }

  function finish(debate: Debate, found: FoundPoint[], page: string): Point[] {
    const moved = movedInto(debate.id, edits.points).flatMap((id) => passages.withId(id) ?? []);
    const all = inOrderWritten([
      ...new Map([...moved, ...debate.passages].map((each) => [each.id, each])).values(),
    ]);
    const thread = {
      ...records,
      messages: onceEach(records.messages),
      blocks: onceEach(records.blocks),
      messagePassages: passages.inMessage,
    };
    const curated = curatePoints(debate.id, found, all, edits.points);
    return assemblePoints({ ...debate, passages: all }, curated, page, (id) => sequelIn(thread, id));
  }

  /** A thread can be known to be about a proposal, as by its Post-History, although no message of it says so. */
  function saidOn(proposalId: string): Passage[] {
    const own = passages.inDebate(proposalId);
    const heard = new Set(own.map(({ messageId }) => messageId));
    const silent = discussions.ofProposal(proposalId).flatMap(({ about, thread }) => {
      const ids = about ? records.messages(thread.id).map(({ id }) => id) : [];
      return ids.some((id) => heard.has(id)) ? [] : ids.flatMap(passages.inMessage);
    });
    return inOrderWritten([...own, ...silent.filter((passage) => passage.proposalId === null)]);
  }

  const proposalPoints = onceEach((id): Point[] => {
    const stored = records.proposal(id);
    if (!stored) return [];
    const revisions = () => records.proposalRevisions(id);
    const proposal = {
      ...stored,
      revisions,
      ideas: [...ideas().values()].filter(({ proposalId }) => proposalId === id),
    };
    const debate = {
      id,
      title: stored.title,
      text: stored.body,
      passages: saidOn(id),
      proposal,
    };
    return finish(debate, debate.passages.length > 1 ? cached(debate) : [], routes.proposal(id));
  });

  function threadPoints(id: string): Point[] {
    const messageIds = new Set(records.messages(id).map((message) => message.id));
    const about = discussions.ofThread(id).filter(({ about }) => about);
    if (about.length > 0) {
      const here = ({ passages }: Point): number =>
        passages.filter(({ messageId }) => messageIds.has(messageId)).length;
      return about.flatMap(({ proposalId }) => proposalPoints(proposalId)).filter((point) => here(point) > 1);
    }
    const debate = {
      id,
      title: records.thread(id)?.title ?? "",
      text: ownWordsOf(records, [...messageIds][0] ?? ""),
      passages: inOrderWritten([...messageIds].flatMap(passages.inMessage)),
    };
    return finish(debate, findPoints(debate), routes.thread(id));
  }

  return {
    proposalPoints,
    threadPoints,
    ideaPoint: (id) =>
      proposalPoints(ideas().get(id)?.proposalId ?? "").find(({ ideaIds }) => ideaIds.includes(id)),
  };
}
