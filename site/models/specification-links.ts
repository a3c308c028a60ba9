import type { Nodes } from "mdast";
import type { Proposal } from "../../db/model/records.ts";
import { type Chapter, chapterId, chapterUrl, SPECIFICATION_URL } from "../../db/model/specification.ts";
import type { Section } from "../../src/archive/specification.ts";
import type { Archive } from "../../src/archive/types.ts";
import { routes } from "../../src/base/routes.ts";
import { CHAPTER_OF_LABEL } from "../../src/history/lineage/public-labels.ts";
import { type CrossReference, toId } from "../../src/parse/rst/document.ts";
import { termAnchor } from "../../src/parse/rst/glossary.ts";
import { parseRst } from "../../src/parse/rst/parse.ts";
import { nodesOf } from "../../src/parse/rst/sections.ts";

const PUBLIC_PAGE =
  /^https?:\/\/typing\.(?:python\.org|readthedocs\.io)\/en\/latest\/spec\/([\w-]+)\.html(?:#(.*))?$/;
/** Enough of a PEP for its headers and its banner. */
const OPENING_CHARACTERS = 6000;

/** A place in the specification: a route of this site, or a public address if the store lacks it. */
export interface Rule {
  target: string;
  /** Known only for a place in the store. */
  title: string | null;
  /** Its chapter's title, if that is not its own. */
  within?: string;
}

/** Where a text's references to the specification lead, by `referenceKey`. */
export type RuleLinks = Record<string, Rule>;

export function referenceKey(node: Nodes): string | undefined {
  const reference = node.data?.reference;
  if (reference) return `${reference.kind} ${reference.project} ${reference.name}`;
  return node.type === "link" ? node.url : undefined;
}

export function ruleHref({ target }: Rule, base: string): string {
  return target.startsWith(SPECIFICATION_URL) ? target : base + target;
}

function ruleAt(chapter: Chapter, section?: Section, anchor = ""): Rule {
  const { title } = section ?? chapter;
  return {
    target: routes.chapter(chapter.name, anchor),
    title,
    ...(title !== chapter.title && { within: chapter.title }),
  };
}

/** In the named chapter; `anchor` may be empty. */
function findStored(archive: Archive, name: string, anchor: string): Rule | undefined {
  const chapter = archive.chapter(chapterId(name));
  if (!chapter || !anchor) return chapter && ruleAt(chapter);
  for (const section of archive.sections(chapter.id)) {
    const found = section.anchors.find((each) => each.toLowerCase() === anchor.toLowerCase());
    if (found) return ruleAt(chapter, section, found);
  }
  return undefined;
}

function findReference(archive: Archive, { kind, name }: CrossReference): Rule | undefined {
  const anchor = { label: toId(name), term: termAnchor(name), doc: "" }[kind];
  const holder = (): string | undefined =>
    archive.chapters().find(({ id }) => archive.sections(id).some(({ labels }) => labels.includes(anchor)))
      ?.name;
  const chapter =
    kind === "label"
      ? (holder() ?? CHAPTER_OF_LABEL.get(anchor))
      : kind === "term"
        ? "glossary"
        : /^(?:\/?spec\/)?([\w-]+)$/.exec(name)?.[1];
  if (!chapter) return undefined;
  return (
    findStored(archive, chapter, anchor) ?? {
      target: chapterUrl(chapter) + (anchor && `#${anchor}`),
      title: null,
    }
  );
}

/** A proposal names the project, as in `typing:self`; the specification names none for itself. */
function findRule(archive: Archive, node: Nodes, project: string | null): Rule | undefined {
  const reference = node.data?.reference;
  if (reference) return reference.project === project ? findReference(archive, reference) : undefined;
  const [, chapter, anchor = ""] = (node.type === "link" && PUBLIC_PAGE.exec(node.url)) || [];
  return chapter ? findStored(archive, chapter, anchor) : undefined;
}

function bannerRules(archive: Archive, body: string): [Nodes, Rule][] {
  const banner = parseRst(body.slice(0, OPENING_CHARACTERS)).children.find(
    ({ data }) => data?.banner === "canonical-typing-spec",
  );
  return [...(banner ? nodesOf(banner) : [])]
    .filter(({ data }) => data?.reference?.project === "typing")
    .map((node) => [node, findRule(archive, node, "typing") ?? { target: SPECIFICATION_URL, title: null }]);
}

export function ruleLinks(archive: Archive, text: string, from: "proposal" | "chapter"): RuleLinks {
  // Most proposals have no such reference, and need not be parsed.
  if (from === "proposal" && !/typing(?::|\.python\.org|\.readthedocs)/.test(text)) return {};
  const found = [...nodesOf(parseRst(text))].flatMap((node): [Nodes, Rule][] => {
    const rule = findRule(archive, node, from === "proposal" ? "typing" : null);
    return rule ? [[node, rule]] : [];
  });
  return Object.fromEntries(
    [...found, ...bannerRules(archive, text)].map(([node, rule]) => [referenceKey(node), rule]),
  );
}

/**
 * Where an accepted proposal's rules stand today: the sections that its banner names or, without one, the chapter that
 * gained most from a commit whose subject names it.
 */
export function todaysRules(archive: Archive, { body, number, invented, status }: Proposal): Rule[] {
  const named = bannerRules(archive, body).map(([, rule]) => rule);
  if (named.length > 0 || number === null || invented || !/^(?:accepted|final)$/i.test(status)) return named;
  const naming = new RegExp(`\\bPEP[ -]?${number}\\b`, "i");
  const [commit] = archive
    .chapters()
    .flatMap(({ id }) => archive.chapterCommits(id))
    .filter(({ summary, growth }) => growth > 0 && naming.test(summary))
    .sort((a, b) => b.growth - a.growth);
  const chapter = archive.chapter(commit?.chapterId ?? "");
  return chapter ? [ruleAt(chapter)] : [];
}
