import { LISTS } from "../hyperkitty/setting.ts";
import type { LinkTo, Service, Threads } from "../service.ts";
import { settingOf } from "../settings.ts";
import { fetchArticle } from "./fetch.ts";

const threads: Threads<LinkTo<"pipermail">> = {
  shape: "pipermail",
  fetch: fetchArticle,
  isConfigured: (link, settings) =>
    settingOf(settings, LISTS).some(({ url }) => new URL(url).origin === new URL(link.base).origin),
};

export const service: Service = { threads };
