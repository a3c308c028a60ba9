import { listIdeas, listProfiles } from "../../../db/ideas.ts";
import { findPermalink } from "../../../db/permalinks.ts";
import { getProposal } from "../../../db/records.ts";
import type { Store } from "../../../db/store.ts";
import { once, onceEach } from "../../base/once.ts";
import type { NovelSyntax } from "../ideas/novel-syntax.ts";
import type { IdeaProfile, Subject } from "../ideas/profile.ts";
import { ownRuns } from "../prose/pasted.ts";
import { findCitations, isIssue, threadKeyOf } from "./citations.ts";

export interface ProposalProfile extends Subject {
  id: string;
  number: number | null;
  title: string;
  created: string | null;
  invented: boolean;
  /** The addresses of the threads that its headers name. */
  homes: string[];
  ideas: IdeaProfile[];
}

/** What reading a thread needs to know of the proposals. */
export interface Catalogue {
  profiles: ReadonlyMap<string, ProposalProfile>;
  /** Finds the words that may be some proposal's key, far quicker than reading every term. */
  keyWords: RegExp;
  /** The proposals whose headers name this thread. */
  proposalsAt(threadId: string): string[];
  /** The ideas whose entries link to this very message. */
  ideasCiting(messageId: string): string[];
  /** The ideas whose entries cite the issue at this address. */
  ideasSharing(url: string): string[];
  /** The runs of words in a proposal's text. */
  runs(proposalId: string): ReadonlySet<string>;
  /** Whether any proposal has this syntax, and which one specifies it. */
  placeSyntax(syntax: NovelSyntax): { reached: boolean; specifiedBy: string | undefined };
}

/** Uses outside its rejected ideas from which a proposal is taken to specify some syntax. */
const SPECIFIED_USES = 2;

export function openCatalogue(store: Store): Catalogue {
  const profiles = listProfiles(store).map((json) => JSON.parse(json) as ProposalProfile);
  const body = onceEach((id) => getProposal(store, id)?.body ?? "");
  const entries = once(() => listIdeas(store));
  const homes = profiles.flatMap(({ id, homes }) =>
    homes.map((url) => [findPermalink(store, url)?.threadId, id] as const),
  );
  const cited = profiles
    .flatMap(({ ideas }) => ideas)
    .flatMap(({ id, urls }) => findCitations(urls.join("\n")).map((url) => ({ id, url })));
  // A stem's last letter may not be the word's, as in "dictionari".
  const beginnings = new Set(profiles.map(({ key }) => key.replace(/\W|(?<=\w{5})i$/g, "") || "(?!)"));
  const places = new Map<string, ReturnType<Catalogue["placeSyntax"]>>();

  function findPlace({ pattern, exact }: NovelSyntax): ReturnType<Catalogue["placeSyntax"]> {
    const uses = (text: string): number => text.match(new RegExp(pattern.source, "gm"))?.length ?? 0;
    const holders = profiles.filter(({ id }) => pattern.test(body(id)));
    const specifier = holders.find(({ id }) => {
      const rejected = entries().flatMap(({ proposalId, reason }) => (proposalId === id ? [reason] : []));
      return exact && uses(body(id)) - uses(rejected.join("\n")) >= SPECIFIED_USES;
    });
    return { reached: holders.length > 0, specifiedBy: specifier?.id };
  }

  const sharing = lookUp(
    cited.filter(({ url }) => isIssue(url)).map(({ id, url }) => [threadKeyOf(url), id]),
  );
  return {
    profiles: new Map(profiles.map((profile) => [profile.id, profile])),
    keyWords: new RegExp(`[@*]{0,2}\\b(?:${[...beginnings].join("|")})\\w*`, "gi"),
    proposalsAt: lookUp(homes),
    ideasCiting: lookUp(cited.map(({ id, url }) => [findPermalink(store, url)?.messageId, id])),
    ideasSharing: (url) => sharing(threadKeyOf(url)),
    runs: onceEach((id) => ownRuns(body(id))),
    placeSyntax(syntax) {
      const key = `${syntax.exact} ${syntax.pattern.source}`;
      const place = places.get(key) ?? findPlace(syntax);
      places.set(key, place);
      return place;
    },
  };
}

function lookUp(
  pairs: (readonly [key: string | null | undefined, value: string])[],
): (key: string) => string[] {
  const values = new Map<string, string[]>();
  for (const [key, value] of pairs)
    if (key) values.set(key, [...new Set([...(values.get(key) ?? []), value])]);
  return (key) => values.get(key) ?? [];
}
