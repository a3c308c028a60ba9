import { UsageError } from "../../db/errors.ts";
import type { SiteAddress } from "../archive/site-file.ts";

const PATH_SEGMENT = /^(?!\.+$)[\w.~%-]+$/;

/** Where the site will live, from `--base` and `--site-url`. */
export function parseSiteAddress(base: string | undefined, siteUrl: string | undefined): SiteAddress {
  if (siteUrl === undefined) return { base: parseBase(base ?? "/"), origin: null };
  const url = URL.canParse(siteUrl) ? new URL(siteUrl) : undefined;
  if (url?.protocol !== "https:" && url?.protocol !== "http:") {
    throw new UsageError(
      `--site-url ${siteUrl} is not a web address. Give one like https://example.org/lore/.`,
    );
  }
  const address = { base: parseBase(base ?? url.pathname), origin: url.origin };
  if (url.pathname !== "/" && parseBase(url.pathname) !== address.base) {
    throw new UsageError(
      `--base ${address.base} is not the path of --site-url ${siteUrl}. Leave --base out.`,
    );
  }
  return address;
}

function parseBase(base: string): string {
  const segments = base.split("/").filter(Boolean);
  if (!segments.every((segment) => PATH_SEGMENT.test(segment))) {
    throw new UsageError(`--base ${base} is not a plain path. Give one like /lore/, or use --site-url.`);
  }
  return ["", ...segments, ""].join("/");
}
