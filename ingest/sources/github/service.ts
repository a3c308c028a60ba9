import { gitHubThreadId } from "../../../db/link-shapes.ts";
import { withdrawThread } from "../context.ts";
import type { Feed, LinkTo, Service, Threads } from "../service.ts";
import { settingOf } from "../settings.ts";
import { fetchDiscussion, listDiscussions } from "./discussions.ts";
import { apiOf, fetchIssue, listIssues } from "./fetch.ts";
import { GITHUB } from "./setting.ts";
import { GITHUB_API, githubTokens } from "./tokens.ts";

const threads: Threads<LinkTo<"github">> = {
  shape: "github",
  fetch: (context, link) => (link.kind === "issue" ? fetchIssue : fetchDiscussion)(context, link),
  isConfigured: (link, settings) => settingOf(settings, GITHUB)?.url === link.base,
  withdraw: (context, link, error) =>
    withdrawThread(context, gitHubThreadId(link), apiOf(context, link), error),
};

export const service: Service = {
  setting: GITHUB,
  threads,
  tokens: (settings) => githubTokens(settingOf(settings, GITHUB)?.api),
  adviseOnToken({ client, settings }) {
    const api = settingOf(settings, GITHUB)?.api ?? GITHUB_API;
    if (client.hasToken(api)) return undefined;
    const variable = api === GITHUB_API ? "GITHUB_TOKEN" : "TYPELORE_GITHUB_TOKEN";
    return `With no token, GitHub allows 60 requests an hour and gives no discussions. With one in ${variable}, it allows 5,000 and gives them.`;
  },
  feeds({ client, settings }) {
    const github = settingOf(settings, GITHUB);
    if (!github) return [];
    return github.repositories.flatMap(({ discussions, ...repository }) => {
      const feed = (what: string, path: string, key: string, list: typeof listIssues): Feed => ({
        name: `The ${what} of ${repository.name}`,
        address: `${github.url}/${repository.name}${path}`,
        listing: {
          key: `${key} ${JSON.stringify([github.url, repository])}`,
          subjects: repository.subjects,
          list: (since) => list(client, { ...github, ...repository }, since),
        },
      });
      const issues = feed("issues", "", "repository", listIssues);
      return discussions
        ? [issues, feed("discussions", "/discussions", "discussions", listDiscussions)]
        : [issues];
    });
  },
};
