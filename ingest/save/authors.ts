import { groupBy } from "../../db/model/groups.ts";
import { digest } from "../../db/digest.ts";
import { slug } from "../../db/ids.ts";
import { foldLetters } from "../../db/model/letters.ts";
import { type Authorship, creditSender, listSenders } from "../../db/senders.ts";
import { type Store, transact } from "../../db/store.ts";
import type { Sender } from "../../db/model/copies.ts";
import { DisjointSets } from "./disjoint-sets.ts";
import { compareText } from "./merge.ts";

interface Alias extends Sender {
  key: string;
  /** The name's words, without case, accents, initials or an employer in brackets. */
  words: string[];
  /** Those words, when there are two or more; one word is not enough to know a person by. */
  fullName: string;
}

function toAlias(sender: Sender): Alias {
  const givenFirst = sender.name.replace(/[([].*/, "").replace(/^([^,]+), (?![JS]r\b)(.+)/, "$2 $1");
  const words = foldLetters(givenFirst)
    .split(/\s+/)
    .map((word) => word.replace(/[^\p{L}\p{N}]/gu, ""))
    .filter((word) => word !== "");
  const isFull = words.filter((word) => word.length > 1).length > 1;
  return {
    ...sender,
    key: `${sender.account}\0${sender.name}`,
    words,
    fullName: isFull ? words.join(" ") : "",
  };
}

/** "Ada Quill" may also sign as "Ada", "aquill" or "AQ", but is not "adam". */
function mayBeOnePerson(a: Alias, b: Alias): boolean {
  const holds = (whole: Alias, part: Alias): boolean => {
    const shortest = whole.fullName ? 3 : part.fullName ? 4 : 5;
    const within = whole.fullName && part.fullName ? whole.words : whole.words.join("");
    return (
      part.words.some((word) => word.length >= shortest && within.includes(word)) ||
      whole.words.map((word) => word[0]).join("") === part.words.join("")
    );
  };
  return a.words.join("") === b.words.join("") || holds(a, b) || holds(b, a);
}

const siteOf = (alias: Alias): string =>
  alias.account.startsWith("@") ? (alias.account.split("/")[0] ?? "") : "";

/** One account is one person, unless it sends under names that have nothing in common, as a gateway does. */
function joinByAccount(people: DisjointSets, aliases: Alias[]): void {
  const named = aliases.filter((alias) => alias.name).sort(mostUsedFirst);
  const usual = named.find((alias) => alias.fullName) ?? named[0];
  const isPersonal =
    siteOf(aliases[0] as Alias) || named.every((alias) => mayBeOnePerson(alias, usual as Alias));
  const groups = groupBy(aliases, (alias) => (isPersonal ? "" : alias.words.join(" ")));
  for (const group of groups.values())
    for (const alias of group) people.join(alias.key, (group[0] as Alias).key);
}

/** One full name is one person, unless two accounts on one site bear it. */
function joinByName(people: DisjointSets, aliases: Alias[]): void {
  const alone = [...groupBy(aliases, siteOf)].flatMap(([site, onSite]) =>
    site && new Set(onSite.map((alias) => alias.account)).size > 1 ? [] : onSite,
  );
  for (const alias of alone) people.join(alias.key, (alone[0] as Alias).key);
}

function mostUsedFirst(a: Alias, b: Alias): number {
  return b.messages - a.messages || compareText(a.name, b.name) || compareText(a.sample, b.sample);
}

/** A name is an id only if it is full and nobody else's; otherwise a handle or a message tells people apart. */
function idOf(person: Alias[], usual: Alias, isUnique: boolean): string {
  const name = slug(usual.words.join(" ").slice(0, 60));
  if (isUnique && usual.fullName && /^[a-z0-9 ]{1,60}$/.test(usual.fullName)) return name;
  const handles = person.filter(siteOf).map((alias) => alias.account);
  const marks = handles.length > 0 ? handles : person.map((alias) => alias.sample);
  const mark = isUnique && usual.fullName ? usual.fullName : (marks.sort()[0] ?? "");
  return `${name || "author"}-${digest(mark).slice(0, 8)}`;
}

/** Each sender's author, in the order given. It depends on which senders there are, never on their order. */
function resolveAuthors(senders: Sender[]): Authorship[] {
  const aliases = senders.map(toAlias);
  const people = new DisjointSets();
  const byAccount = groupBy(
    aliases.filter((alias) => alias.account),
    (alias) => alias.account,
  );
  const byName = groupBy(
    aliases.filter((alias) => alias.fullName),
    (alias) => alias.fullName,
  );
  for (const group of byAccount.values()) joinByAccount(people, group);
  for (const group of byName.values()) joinByName(people, group);
  const authors = new Map<Alias, Authorship>();
  for (const person of people.group(aliases, (alias) => alias.key)) {
    const named = person.filter((alias) => alias.name).sort(mostUsedFirst);
    const usual = named.find((alias) => alias.fullName) ?? named[0];
    if (!usual) continue;
    const spellings = groupBy(named, (alias) => alias.fullName);
    const isUnique = spellings.get(usual.fullName)?.length === byName.get(usual.fullName)?.length;
    const authorId = idOf(person, usual, isUnique);
    for (const alias of person) {
      // A message keeps the full name that it was signed with, in that name's usual spelling.
      const spelling = alias.fullName ? spellings.get(alias.fullName)?.[0] : undefined;
      authors.set(alias, { authorId, author: (spelling ?? usual).name });
    }
  }
  return aliases.map((alias) => authors.get(alias) ?? { authorId: null, author: null });
}

/** What most senders turn out to be. Storing it with a new message spares rewriting the row, body and all. */
export function likelyAuthor(name: string | null): Authorship {
  const isPlain = name !== null && /^[A-Za-z]+(?: [A-Za-z]+\.?)+$/.test(name);
  return {
    authorId: isPlain ? name.toLowerCase().replaceAll(".", "").replaceAll(" ", "-") : null,
    author: name,
  };
}

/** Credits new messages, and any older ones whose sender is now better known. */
export function settleAuthors(store: Store): void {
  transact(store, () => {
    const senders = listSenders(store);
    resolveAuthors(senders).forEach((authorship, index) => {
      const sender = senders[index] as Sender & Authorship;
      const isCredited =
        sender.settled && sender.authorId === authorship.authorId && sender.author === authorship.author;
      if (!isCredited) creditSender(store, sender, authorship);
    });
  });
}
