import type { Idea } from "../../../db/model/history.ts";
import type { Archive } from "../../archive/types.ts";
import { type Draft, draftOf, type DraftSection, todo } from "../draft.ts";
import { chooseItems, type Chooser } from "./choose.ts";
import { type Evidence, gatherEvidence, type IdeaMatter } from "./evidence.ts";
import { ideaSection, isDiscussed, proposalOf } from "./ideas.ts";
import { postHistory } from "./post-history.ts";
import { fullProposalName, type Subject } from "./subject.ts";

/** Questions about the whole are left for Open Issues. */
function rationale(chooser: Chooser, general: Evidence["general"]): DraftSection[] {
  const wider = { ...chooser, perSide: chooser.perSide + Number(general.length === 1) };
  const parts = general.map(({ proposal, passages, exampleIds }) => ({
    heading: proposal && general.length > 1 ? fullProposalName(proposal) : null,
    items: chooseItems(wider, {
      passages: passages.filter(({ stance }) => stance !== "question"),
      exampleIds,
    }),
  }));
  const found = parts.some(({ items }) => items.length > 0);
  const opening = todo(`Say why the design is as it is.${found ? "" : " No argument on it was found."}`);
  const own = parts.flatMap(({ heading, items }) => (heading === null ? items : []));
  return [
    { heading: "Rationale", level: 1, items: [opening, ...own] },
    ...parts.flatMap(({ heading, items }): DraftSection[] =>
      heading !== null && items.length > 0 ? [{ heading, level: 2, items }] : [],
    ),
  ];
}

function listIdea(archive: Archive, idea: Idea): string {
  const { number, invented } = proposalOf(archive, idea) ?? {};
  return `- ${idea.title}${number ? ` (${invented ? "Proposal" : "PEP"} ${number})` : ""}`;
}

/** A topic has dozens of ideas, so those that the store has nothing on are only listed. */
function ideaSections(
  chooser: Chooser,
  top: DraftSection,
  matters: IdeaMatter[],
  subject: Subject,
): DraftSection[] {
  const listed = subject.kind === "topic" ? matters.filter((matter) => !isDiscussed(matter)) : [];
  const lines = listed.map(({ idea }) => listIdea(chooser.archive, idea));
  const items = [...top.items];
  if (lines.length > 0)
    items.push(todo(["Consider these too, of which no discussion was found:", ...lines].join("\n")));
  if (items.length + matters.length === 0)
    items.push(todo("None was found. Add your own, or remove this section."));
  return [
    { ...top, items },
    ...matters.filter((matter) => !listed.includes(matter)).map((matter) => ideaSection(chooser, matter)),
  ];
}

/** Rationale, Rejected Ideas and Open Issues: evidence only, with a comment wherever the author must write. */
export function composeDraft(archive: Archive, subject: Subject, perSide: number): Draft {
  const { general, ideas, threads } = gatherEvidence(archive, subject);
  const chooser: Chooser = { archive, perSide, used: new Set() };
  const withFate = (open: boolean): IdeaMatter[] =>
    ideas.filter(({ idea }) => (idea.fate === "open") === open);
  // Ideas choose first: an example says more beside the idea that it shows.
  const rejected = ideaSections(
    chooser,
    { heading: "Rejected Ideas", level: 1, items: [] },
    withFate(false),
    subject,
  );

  const questions = general.flatMap(({ passages }) => passages.filter(({ stance }) => stance === "question"));
  // With no sides, the questions get the room of one.
  const asked = chooseItems(
    { ...chooser, perSide: Math.ceil(perSide / 2) },
    { passages: questions, exampleIds: [] },
  );
  const items = asked.length > 0 ? [todo("Keep only the questions that are still open."), ...asked] : [];
  const open = ideaSections(chooser, { heading: "Open Issues", level: 1, items }, withFate(true), subject);

  const proposal = subject.kind === "proposal" ? subject.proposal : null;
  return draftOf([...rationale(chooser, general), ...rejected, ...open], postHistory(proposal, threads));
}
