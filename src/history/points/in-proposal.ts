import type { Idea } from "../../../db/model/history.ts";
import type { Point } from "../../../db/model/points.ts";
import type { Proposal, ProposalRevision } from "../../../db/model/records.ts";
import { once } from "../../base/once.ts";
import { parseRst } from "../../parse/rst/parse.ts";
import { plainText } from "../../parse/rst/plain-text.ts";
import { termsOf } from "../ideas/terms.ts";
import { titleText } from "../ideas/titles.ts";
import { isCopied, runsOf } from "../prose/pasted.ts";
import type { Group, Grouping } from "./group.ts";
import { dot, type Vector } from "./vectors.ts";

/** How alike a point and a text must be for the text to deal with it. Less is enough beside other evidence. */
const ENOUGH = { alone: 0.35, underItsWords: 0.17, withItsPassages: 0.2, paragraph: 0.27 };
/** The share of a point's passages that must raise an idea, if the point is to be on that idea. */
const LEAST_RAISING = 0.25;
/** A commit later than this after a point's last passage did not follow from it. */
const FOLLOWING_MS = 120 * 86_400_000;
/** A heading or a few words cannot be told from what was there before. */
const FEWEST_RUNS = 4;
/** These touch on everything, or on nothing. */
const NO_SUBJECT =
  /^(?:abstract|acknowledge?ments?|copyright|references|footnotes|change ?(?:log|history)|(?:PEP )?resolution)$/i;

type VectorOf = Grouping["vectorOf"];

/** A text that lacks the words of a point's title is on something else, however alike the two are. */
function likeness({ centre, title }: Group, text: Vector): number {
  const isNamed = title.phrases.some(
    (terms) => terms.filter((term) => text.has(term)).length * 2 > terms.length,
  );
  return isNamed ? dot(centre, text) : 0;
}

function closest<Item>(items: Item[], measure: (item: Item) => number, enough: number): Item | undefined {
  const [best] = items.map((item) => ({ item, value: measure(item) })).sort((a, b) => b.value - a.value);
  return best && best.value >= enough ? best.item : undefined;
}

/** Finds the section of a proposal's text that deals with a point: that of its idea, or one that is much like it. */
export function sectionFinder(
  proposal: Pick<Proposal, "title" | "body">,
  vectorOf: VectorOf,
): (group: Group, idea: Idea | undefined) => Point["section"] {
  const found: { title: string; anchor: string; line: number; texts: string[] }[] = [];
  for (const node of parseRst(proposal.body).children) {
    const [anchor = "", line = 0] = [
      (node.data as { id?: string } | undefined)?.id,
      node.position?.start.line,
    ];
    if (node.type === "heading") found.push({ title: titleText(node), anchor, line, texts: [] });
    else if (node.type !== "code") found.at(-1)?.texts.push(plainText(node));
  }
  const sections = found
    .filter(({ title, anchor, texts }) => anchor && texts.length > 0 && !NO_SUBJECT.test(title))
    .map((section) => ({ ...section, vector: vectorOf([section.title, ...section.texts].join(" | ")) }));
  const ofTheWhole = new Set(termsOf(proposal.title));

  return (group, idea) => {
    const distinctive = group.title.phrases.flat().filter((term) => !ofTheWhole.has(term));
    const headed = sections.filter(({ title }) => {
      const terms = termsOf(title).filter((term) => !ofTheWhole.has(term));
      return (
        terms.filter((term) => distinctive.includes(term)).length * 2 >=
        Math.max(1, Math.min(terms.length, distinctive.length + 1))
      );
    });
    const alike = ({ vector }: { vector: Vector }): number => likeness(group, vector);
    const section = idea?.line
      ? sections.findLast(({ line }) => line <= (idea.line ?? 0))
      : (closest(headed, alike, ENOUGH.underItsWords) ?? closest(sections, alike, ENOUGH.alone));
    return section ? { title: section.title, anchor: section.anchor } : null;
  };
}

/** Finds the first commit after a point was raised that added a paragraph on it. */
export function revisionFinder(
  revisions: ProposalRevision[],
  vectorOf: VectorOf,
): (group: Group) => Point["revision"] {
  const changes = revisions.slice(1).map(({ commit, date, summary, body }, index) => ({
    revision: { commit, date, summary },
    added: once(() => {
      const before = new Set(runsOf(revisions[index]?.body ?? ""));
      return body
        .split(/\n\s*\n/)
        .filter((text) => runsOf(text).length >= FEWEST_RUNS && !isCopied(runsOf(text), before))
        .map(vectorOf);
    }),
  }));
  return (group) => {
    const times = group.members.flatMap(({ passage: { date } }) => (date ? [Date.parse(date)] : []));
    const [from, until] = [Math.min(...times), Math.max(...times) + FOLLOWING_MS];
    const following = changes.filter(
      ({ revision: { date } }) => Date.parse(date) > from && Date.parse(date) < until,
    );
    const change = following.find(({ added }) =>
      added().some((text) => likeness(group, text) >= ENOUGH.paragraph),
    );
    return change?.revision ?? null;
  };
}

/** The point under which an idea was discussed: one much like its entry, or less so if it holds the idea's passages. */
export function groupOfIdea({ id, title, reason }: Idea, { groups, vectorOf }: Grouping): Group | undefined {
  const entry = vectorOf([title, title, plainText(parseRst(reason))].join(" | "));
  const raising = ({ members }: Group): number =>
    members.filter(({ passage }) => passage.ideaId === id).length;
  const all = groups.reduce((sum, group) => sum + raising(group), 0);
  const named = vectorOf(title);
  const dwelling = groups.filter((group) => raising(group) >= LEAST_RAISING * group.members.length);
  const holder = dwelling.filter((group) => raising(group) > 1 && raising(group) * 2 >= all);
  const sharingWords = dwelling.filter(({ title }) => title.phrases.flat().some((term) => named.has(term)));
  return (
    closest(holder, ({ centre }) => dot(centre, entry), ENOUGH.withItsPassages) ??
    closest(sharingWords, (group) => likeness(group, entry), ENOUGH.alone)
  );
}
