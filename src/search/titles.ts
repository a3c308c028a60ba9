import type { Archive } from "../archive/types.ts";
import { proposalName } from "../base/proposal-name.ts";
import { routes } from "../base/routes.ts";
import { withoutBackticks } from "./answer-documents.ts";
import { proposalGroup } from "./proposal-documents.ts";
import type { Title } from "./suggest.ts";

function toTitle(kind: Title[0], route: string, title: string, ...label: string[]): Title {
  return [kind, route, withoutBackticks(title), label.filter(Boolean).join(" · ")];
}

/** Topics, proposals, chapters and ideas. */
export function subjectTitles(archive: Archive): Title[] {
  const proposals = archive.proposals();
  const names = new Map(proposals.map((proposal) => [proposal.id, proposalName(proposal)]));
  return [
    ...archive.topics().map(({ id, title }) => toTitle("topic", routes.topic(id), title, "Topic")),
    ...proposals
      .map(proposalGroup)
      .map(({ id, title, label }) => toTitle("proposal", routes.proposal(id), title, "Proposal", label)),
    ...archive
      .chapters()
      .map(({ name, title }) => toTitle("chapter", routes.chapter(name), title, "Typing specification")),
    ...archive
      .ideas()
      .map(({ id, title, proposalId }) =>
        toTitle("idea", routes.idea(id), title, "Idea", names.get(proposalId ?? "") ?? ""),
      ),
  ];
}

/** Newest first, which is the order of those that fit equally well. */
export function threadTitles(archive: Archive): Title[] {
  return archive
    .threads()
    .toReversed()
    .map(({ id, title, source }) => toTitle("thread", routes.thread(id), title, `Thread in ${source}`));
}
