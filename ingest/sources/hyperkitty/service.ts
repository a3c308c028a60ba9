import type { LinkTo, Service, Threads } from "../service.ts";
import { settingOf } from "../settings.ts";
import { fetchThread } from "./api.ts";
import { LISTS } from "./setting.ts";
import { syncList } from "./sync-list.ts";

const threads: Threads<LinkTo<"hyperkitty">> = {
  shape: "hyperkitty",
  fetch: (context, link) => fetchThread(context, link, link.thread ?? link.message ?? ""),
  isConfigured: (link, settings) => settingOf(settings, LISTS).some(({ url }) => url === link.base),
  isInFeed: (link, settings) =>
    settingOf(settings, LISTS).some(
      ({ url, address, subjects, since }) =>
        url === link.base && address === link.list && subjects.length === 0 && !since,
    ),
};

export const service: Service = {
  setting: LISTS,
  threads,
  feeds: (context) =>
    settingOf(context.settings, LISTS).map((list) => ({
      address: `${list.url}/list/${list.address}/`,
      items: syncList(context, list),
    })),
};
