import { issueId } from "../../../db/ids.ts";
import { withdrawThread } from "../context.ts";
import type { LinkTo, Service, Threads } from "../service.ts";
import { settingOf } from "../settings.ts";
import { apiOf, fetchIssue, listIssues } from "./fetch.ts";
import { GITHUB } from "./setting.ts";
import { githubTokens } from "./tokens.ts";

const threads: Threads<LinkTo<"github">> = {
  shape: "github",
  fetch: fetchIssue,
  isConfigured: (link, settings) => settingOf(settings, GITHUB)?.url === link.base,
  withdraw(context, link, error) {
    const threadId = issueId(link.host, link.repository, link.issue);
    const withdrawals = withdrawThread(context, threadId, apiOf(context, link), error);
    // GitHub says 403 to a token that may not read, as well as of what is blocked.
    if (withdrawals.length > 0 && error.status === 403) throw error;
    return withdrawals;
  },
};

export const service: Service = {
  setting: GITHUB,
  threads,
  tokens: (settings) => githubTokens(settingOf(settings, GITHUB)?.api),
  feeds({ client, settings }) {
    const github = settingOf(settings, GITHUB);
    if (!github) return [];
    return github.repositories.map((repository) => ({
      address: `${github.url}/${repository.name}`,
      listing: {
        key: `repository ${JSON.stringify([github.url, repository])}`,
        subjects: repository.subjects,
        list: (since) => listIssues(client, { ...github, ...repository }, since),
      },
    }));
  },
};
