import type { LinkTo, Service, Threads } from "../service.ts";
import { settingOf } from "../settings.ts";
import { fetchThread } from "./api.ts";
import { isFiltered } from "./choose-mails.ts";
import { LISTS } from "./setting.ts";
import { syncList } from "./sync-list.ts";

const threads: Threads<LinkTo<"hyperkitty">> = {
  shape: "hyperkitty",
  fetch: (context, link) => fetchThread(context, link, link.thread ?? link.message ?? ""),
  isConfigured: (link, settings) => settingOf(settings, LISTS).some(({ url }) => url === link.base),
  isInFeed: (link, settings) =>
    settingOf(settings, LISTS).some(
      (list) => list.url === link.base && list.address === link.list && !isFiltered(list) && !list.since,
    ),
};

export const service: Service = {
  setting: LISTS,
  threads,
  feeds: (context) =>
    settingOf(context.settings, LISTS).map((list) => ({
      name: `The ${list.address.split("@", 1)[0]} list`,
      address: `${list.url}/list/${list.address}/`,
      items: (advance) => syncList(context, list, advance),
    })),
};
