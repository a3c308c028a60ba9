import { topicId } from "../../../db/ids.ts";
import { withdrawThread } from "../context.ts";
import type { LinkTo, Service, Threads } from "../service.ts";
import { settingOf } from "../settings.ts";
import { fetchTopic } from "./fetch.ts";
import { listTopics } from "./listing.ts";
import { FORUMS } from "./setting.ts";

const threads: Threads<LinkTo<"discourse">> = {
  shape: "discourse",
  fetch: (context, link) => fetchTopic(context, link.base, link.topic),
  isConfigured: (link, settings) => settingOf(settings, FORUMS).some(({ url }) => url === link.base),
  wholeUrl: (link) => `${link.base}/t/${link.topic}`,
  // The forum's own 403, unlike a firewall's, is in JSON and means that the topic is private.
  isGone: (error) => error.isGone || (error.status === 403 && error.isJson),
  withdraw: (context, link, error) =>
    withdrawThread(context, topicId(link.host, link.topic), link.base, error),
};

export const service: Service = {
  setting: FORUMS,
  threads,
  feeds: ({ client, settings }) =>
    settingOf(settings, FORUMS).flatMap(({ url, categories, subjects }) =>
      categories.map((category) => ({
        name: `The category ${category} of ${new URL(url).host}`,
        address: `${url}/c/${category}`,
        listing: {
          key: `category ${JSON.stringify([url, category, subjects])}`,
          subjects,
          list: (since) => listTopics(client, url, category, since),
        },
      })),
    ),
};
