import type { Link } from "../../db/link-shapes.ts";
import { SOURCES } from "../sources/index.ts";
import type { Service, Threads } from "../sources/service.ts";
import type { Setting, Settings } from "../sources/settings.ts";

const loaded = await Promise.all(SOURCES.flatMap((source) => source.loadService?.() ?? []));

export const SERVICES: Service[] = loaded.map(({ service }) => service);
export const SETTINGS: Setting[] = SERVICES.flatMap(({ setting }) => setting ?? []);

export function serviceOf(link: Link): Service & { threads: Threads } {
  const service = SERVICES.find(({ threads }) => threads?.shape === link.service);
  if (!service?.threads) throw new Error(`No source fetches links of the shape ${link.service}.`);
  return service as Service & { threads: Threads };
}

export const threadsOf = (link: Link): Threads => serviceOf(link).threads;

export function findTokens(settings: Settings): Map<string, string> {
  return new Map(SERVICES.flatMap((service) => [...(service.tokens?.(settings) ?? [])]));
}
