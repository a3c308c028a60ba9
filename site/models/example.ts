import type { Example } from "../../db/model/results.ts";
import type { SuppliedName } from "../../db/model/snippets.ts";
import type { Archive } from "../../src/archive/types.ts";
import { type ChapterMention, findChapter } from "./chapter.ts";
import {
  findMessage,
  findProposal,
  findProposals,
  type MessageMention,
  type ProposalMention,
} from "./mentions.ts";

/** An example with where it was written: one of `message`, `proposal` and `chapter` is set. */
export interface SourcedExample {
  example: Example;
  message: MessageMention | null;
  proposal: ProposalMention | null;
  chapter?: ChapterMention | null;
  /** The title of its thread, proposal or chapter. */
  title: string;
}

export interface ExamplePage extends SourcedExample {
  /** The proposals that it bears on. */
  proposals: ProposalMention[];
  definitions: (SuppliedName & { from: string | null })[];
  notes: string[];
}

function sourceExample(archive: Archive, example: Example): SourcedExample {
  const message = findMessage(archive, example.messageId);
  const proposal = findProposal(archive, example.proposalId);
  const chapter = findChapter(archive, example.chapterId);
  const title = (message ? archive.thread(message.threadId) : (proposal ?? chapter))?.title ?? "";
  return { example, message, proposal, chapter, title };
}

export function findExample(archive: Archive, id: string | null): SourcedExample | null {
  const example = id ? archive.example(id) : undefined;
  return example ? sourceExample(archive, example) : null;
}

function describeDonor(archive: Archive, borrower: Example, donorId: string | null): string | null {
  const donor = findExample(archive, donorId);
  if (!donor) return null;
  if (donor.proposal) return "another example in this proposal";
  if (donor.chapter) return "another example in this chapter";
  if (donor.message?.id === borrower.messageId) return "another example in this message";
  const author = donor.example.quoted ? null : donor.message?.author;
  return author ? `an example by ${author}` : "another example in this thread";
}

export function examplePage(archive: Archive, example: Example, proposalIds: Iterable<string>): ExamplePage {
  return {
    ...sourceExample(archive, example),
    proposals: findProposals(archive, proposalIds),
    definitions: example.supplied.map((name) => ({
      ...name,
      from: describeDonor(archive, example, name.snippetId),
    })),
    notes: archive.notes(example.id),
  };
}
