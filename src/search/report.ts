import type { Archive } from "../archive/types.ts";
import { splitAtMarks } from "./excerpt.ts";
import type { Group, Hit } from "./results.ts";
import type { SearchResults } from "./search.ts";
import { describeGroup, describeHit, describeTotals, describeRest } from "./wording.ts";

type LinkedHit = Hit & { url: string | null };
type LinkedGroup = Omit<Group, "hits"> & { hits: LinkedHit[] };
export type LinkedResults = Omit<SearchResults, "groups"> & { groups: LinkedGroup[] };

const WIDTH = 100;

function permalinkOf({ type, id, route }: Hit, group: Group, archive: Archive): string | null {
  if (group.type === "chapter") {
    const url = archive.chapter(group.id)?.url;
    return url ? url + (type === "section" ? route.slice(group.route.length) : "") : null;
  }
  if (type === "point")
    return archive.proposalPoints(group.id).find((point) => point.id === id)?.passages[0]?.url ?? null;
  const messageId = type === "message" ? id : type === "example" && archive.example(id)?.messageId;
  return (messageId ? archive.message(messageId) : archive.proposal(group.id))?.url ?? null;
}

/** With no site to link to, each hit links to its source. */
export function addPermalinks(results: SearchResults, archive: Archive): LinkedResults {
  const link = (group: Group): LinkedGroup => ({
    ...group,
    hits: group.hits.map((hit) => ({ ...hit, url: permalinkOf(hit, group, archive) })),
  });
  return { ...results, groups: results.groups.map(link) };
}

function formatExcerpt({ excerpt: { text, marks, code } }: Hit): string[] {
  const shown = splitAtMarks(text, marks)
    .map((piece, index) => (index % 2 ? `«${piece}»` : piece))
    .join("");
  if (code) return shown.split("\n").map((line) => `| ${line}`);
  return shown.match(new RegExp(`\\S.{0,${WIDTH - 5}}(?= |$)|\\S+`, "g")) ?? [];
}

function formatGroup(group: LinkedGroup): string {
  const hits = group.hits.flatMap((hit) => [
    `  ${describeHit(hit).join(" · ")}`,
    ...[...formatExcerpt(hit), ...(hit.url ? [hit.url] : [])].map((line) => `    ${line}`),
  ]);
  const rest = group.hitCount > group.hits.length ? [`  and ${describeRest(group)}`] : [];
  return [`${group.title} (${describeGroup(group).join(", ")})`, ...hits, ...rest].join("\n");
}

/** Results as text for a terminal, with matches in «guillemets». */
export function formatResults(results: LinkedResults): string {
  const cut = results.groups.length < results.groupCount ? " Use --limit to see more." : "";
  return [...results.groups.map(formatGroup), describeTotals(results) + cut].join("\n\n");
}
