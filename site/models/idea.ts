import type { Idea } from "../../db/model/history.ts";
import { describeFate } from "../../src/archive/fates.ts";
import type { Archive } from "../../src/archive/types.ts";
import { type Argument, readArguments } from "./argument.ts";
import { findExample, type SourcedExample } from "./example.ts";
import { type Line, toLines } from "./lineage.ts";
import {
  findMessage,
  findProposal,
  type IdeaMention,
  mentionIdea,
  type MessageMention,
  type ProposalMention,
} from "./mentions.ts";
import { findIdeaPoint, type PointMention } from "./point.ts";

const PASSAGES_SHOWN = 40;
const EXAMPLES_SHOWN = 12;

export type IdeaEntry = { argument: Argument } | { example: SourcedExample };

export interface IdeaPage {
  idea: Idea;
  proposal: ProposalMention | null;
  /** What became of it, in words. */
  outcome: string;
  later: Line[];
  point: PointMention | null;
  /** Every message that raises it, oldest first. */
  messages: (MessageMention & { threadTitle: string })[];
  /** The best passages and the examples from threads, oldest first. */
  entries: IdeaEntry[];
  passagesLeftOut: number;
  /** The proposal's own examples of it. */
  examples: SourcedExample[];
  notes: string[];
}

export interface IdeaSummary extends IdeaMention {
  proposal: ProposalMention | null;
  messageCount: number;
  /** The proposal that did most with it, unless that is only a suggestion. */
  takenUp: Pick<Line, "relation" | "to"> | null;
}

function orderKey(entry: IdeaEntry): string {
  const { message, block } =
    "argument" in entry
      ? { message: entry.argument.message, block: entry.argument.passage.block }
      : { message: entry.example.message, block: entry.example.example.block };
  return `${message?.date ?? "undated"} ${message?.id} ${String(block).padStart(6, "0")}`;
}

export function ideaPage(archive: Archive, idea: Idea): IdeaPage {
  const { messageIds, passages, snippetIds } = archive.ideaHistory(idea.id);
  const examples = snippetIds.flatMap((id) => findExample(archive, id) ?? []);
  const entries: IdeaEntry[] = [
    ...readArguments(archive, passages.slice(0, PASSAGES_SHOWN)).map((argument) => ({ argument })),
    ...examples
      .filter(({ message }) => message)
      .slice(0, EXAMPLES_SHOWN)
      .map((example) => ({ example })),
  ];
  return {
    idea,
    proposal: findProposal(archive, idea.proposalId),
    outcome: describeFate(archive, idea, { asFeature: true }),
    later: toLines(archive, archive.later(idea.id)),
    point: findIdeaPoint(archive, idea.id),
    messages: messageIds.flatMap((id) => {
      const message = findMessage(archive, id);
      return message
        ? { ...message, threadTitle: archive.thread(message.threadId)?.title ?? message.subject }
        : [];
    }),
    entries: entries.sort((a, b) => (orderKey(a) < orderKey(b) ? -1 : Number(orderKey(a) > orderKey(b)))),
    passagesLeftOut: Math.max(0, passages.length - PASSAGES_SHOWN),
    examples: examples.filter(({ proposal }) => proposal),
    notes: archive.notes(idea.id),
  };
}

export function summariseIdea({ idea, proposal, later: [line], messages }: IdeaPage): IdeaSummary {
  const takenUp = line && line.relation !== "related" ? { relation: line.relation, to: line.to } : null;
  return { ...mentionIdea(idea), proposal, messageCount: messages.length, takenUp };
}
