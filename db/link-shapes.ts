import { issueId } from "./ids.ts";

/** The shapes of the services' links. `base` is the service's root, and `url` the link in its plain form. */
export type Link = { base: string; host: string; url: string } & (
  | { service: "hyperkitty"; list: string; thread: string | null; message: string | null }
  | { service: "pipermail"; list: string; article: string }
  | { service: "discourse"; topic: number; post: number | null }
  | {
      service: "github";
      api: string;
      kind: "issue" | "discussion";
      repository: string;
      issue: number;
      comment: number | null;
    }
);

const LONGEST_LINK = 2000;
/** HyperKitty's export writes a list's `@` as `(a)`, and pipermail as ` at `. */
const HYPERKITTY =
  /^(.*?)(?:\/api)?\/list\/([^/]+?)(?:@|%40|\(a\)|%20at%20)([^/]+)\/(thread|message|email)\/([A-Z2-7]{32})(?![A-Z2-7])/i;
const PIPERMAIL = /^(.*?)\/pipermail\/([^/]+)\/(\d{4}[\w-]*\/\d+)\.html/;
/** A month's index marks each mail's place by its number, without the zeros of its page's name. */
const PIPERMAIL_INDEX = /\/(?:thread|subject|author|date)\.html#(\d{1,9})$/;
const DISCOURSE =
  /^((?:\/[\w-]+)?)\/(?:t|raw)\/(?:(?!\d+(?:\/|\.json|$))[^/]+\/)?(\d{1,12})(?:\/(\d{1,9}))?(?:\.json|\.rss|\/last|\/print|\/summary)?\/?$/;
const GITHUB =
  /^(?:\/api\/v3)?(?:\/repos)?\/(?!orgs\/)([\w.-]+\/[\w.-]+)\/(issues|pulls?|discussions)\/(\d{1,9})(?:\/\w*)?$/;

function numberOrNull(digits: string | undefined): number | null {
  return digits === undefined ? null : Number(digits);
}

function parseHyperKitty({ origin, host, pathname, hash }: URL): Link | null {
  const [, prefix, name, domain, kind, digest] = HYPERKITTY.exec(pathname) ?? [];
  if (!digest) return null;
  const base = `${origin}${prefix}`;
  const list = `${name}@${domain}`.toLowerCase();
  const thread = kind === "thread" ? digest.toUpperCase() : null;
  const message = thread ? (/^#([A-Z2-7]{32})/.exec(hash)?.[1] ?? null) : digest.toUpperCase();
  const path = thread ? `thread/${thread}/${message ? `#${message}` : ""}` : `message/${message}/`;
  return { service: "hyperkitty", base, host, list, thread, message, url: `${base}/list/${list}/${path}` };
}

function parsePipermail({ origin, host, pathname, hash }: URL): Link | null {
  const page = (pathname + hash).replace(
    PIPERMAIL_INDEX,
    (_, number: string) => `/${number.padStart(6, "0")}.html`,
  );
  const [path, prefix, list, article] = PIPERMAIL.exec(page) ?? [];
  if (!list || !article) return null;
  const base = `${origin}${prefix}`;
  return { service: "pipermail", base, host, list: list.toLowerCase(), article, url: `${origin}${path}` };
}

function parseDiscourse({ origin, host, pathname, hash }: URL): Link | null {
  const [, prefix, topic, inPath] = DISCOURSE.exec(pathname) ?? [];
  if (!topic) return null;
  const base = `${origin}${prefix}`;
  const post = numberOrNull(/^#post_(\d{1,9})$/.exec(hash)?.[1] ?? inPath);
  const url = `${base}/t/${topic}${post === null ? "" : `/${post}`}`;
  return { service: "discourse", base, host, topic: Number(topic), post, url };
}

function parseGitHub(address: URL): Link | null {
  const [, repository, section, issue] = GITHUB.exec(address.pathname) ?? [];
  if (!repository || !issue) return null;
  const host = address.host.replace(/^(?:www|api)\.(?=github\.com$)/, "");
  const base = `${address.protocol}//${host}`;
  const kind = section === "discussions" ? "discussion" : "issue";
  const comment = numberOrNull(/^#(?:issue|discussion)comment-(\d{1,15})/.exec(address.hash)?.[1]);
  const url = `${base}/${repository}/${kind}s/${issue}${comment === null ? "" : `#${kind}comment-${comment}`}`;
  const isApi = address.pathname.startsWith("/repos/");
  const api = host === "github.com" ? "https://api.github.com" : isApi ? base : `${base}/api/v3`;
  return { service: "github", base, host, api, kind, repository, issue: Number(issue), comment, url };
}

/** The id of the thread of an issue, a pull request or a discussion. */
export function gitHubThreadId({ host, repository, issue, kind }: Link & { service: "github" }): string {
  return issueId(host, repository, issue).replace(/issue(?=-\d+$)/, kind);
}

/** Tells the service from the link's shape, on any host. */
export function parseLink(text: string): Link | null {
  const trimmed = text.trim();
  if (trimmed.length > LONGEST_LINK || !/^https?:\/\//i.test(trimmed) || !URL.canParse(trimmed)) return null;
  const url = new URL(trimmed);
  // Old posts link to these with http, which they only redirect.
  if (/(?:^|\.)(?:python\.org|github\.com)$/.test(url.host)) url.protocol = "https:";
  return parseHyperKitty(url) ?? parsePipermail(url) ?? parseDiscourse(url) ?? parseGitHub(url);
}
