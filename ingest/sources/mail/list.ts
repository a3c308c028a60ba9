import { archiveHash } from "../../../db/ids.ts";
import { decodeHeader, type Headers } from "./headers.ts";

export interface MailingList {
  /** `typing-sig` */
  name: string;
  /** The list's page in HyperKitty, with no final slash, if it is known. */
  archive: string | null;
}

/** Pipermail's files name their list only by its subject tag. These are known to be python.org's. */
const PYTHON_LISTS = new Set(["typing-sig", "python-dev", "python-ideas", "python-committers"]);
const LIST_ADDRESS = /([\w.+-]{1,64})(?:@| at )([\w.-]{1,200})/g;

export function listAt(name: string, domain?: string): MailingList {
  const isPythons = domain ? domain === "python.org" : PYTHON_LISTS.has(name);
  return { name, archive: isPythons ? `https://mail.python.org/archives/list/${name}@python.org` : null };
}

/** The list that a link into HyperKitty belongs to. */
export function listOfUrl(url: string | undefined): MailingList | null {
  const [, base, name, domain] = /^(https?:\/\/.+?)\/list\/([^/]+?)(?:@|%40)([^/?#]+)/.exec(url ?? "") ?? [];
  return name ? { name: name.toLowerCase(), archive: `${base}/list/${name}@${domain}` } : null;
}

export function subjectTags(headers: Headers): string[] {
  const subject = decodeHeader(headers.get("subject")).slice(0, 200).toLowerCase();
  return [...subject.matchAll(/\[([a-z][\w-]+)\]/g)].map(([, tag = ""]) => tag);
}

/** The list that carried a mail. `usualTag` is the tag that most subjects of its archive have. */
export function findList(headers: Headers, usualTag: string | null): MailingList | null {
  const archived = listOfUrl(headers.get("archived-at")?.replace(/[<>\s]/g, ""));
  if (archived) return archived;
  const [, name, domain] =
    /(?:^|<)([\w+-]+)\.([\w.-]+)>?$/.exec(headers.get("list-id")?.slice(-300) ?? "") ?? [];
  if (name) return listAt(name.toLowerCase(), domain?.toLowerCase());
  const tags = subjectTags(headers);
  const recipients = `${headers.get("to") ?? ""} ${headers.get("cc") ?? ""}`.slice(0, 2000).toLowerCase();
  for (const [, local = "", at] of recipients.matchAll(LIST_ADDRESS)) {
    if (tags.includes(local) || local === usualTag || PYTHON_LISTS.has(local)) return listAt(local, at);
  }
  const known = tags.find((tag) => PYTHON_LISTS.has(tag));
  const tag = usualTag && tags.includes(usualTag) ? usualTag : (known ?? usualTag);
  return tag ? listAt(tag) : null;
}

export function mailPermalink(list: MailingList | null, messageId: string | null): string | null {
  return list?.archive && messageId ? `${list.archive}/message/${archiveHash(messageId)}/` : null;
}
