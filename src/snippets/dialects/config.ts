import type { AuthorSetting } from "../../../db/model/snippets.ts";
import { dialectNamed } from "./names.ts";
import { DIALECTS } from "./table.ts";

/** A setting, before it is known where it stood. */
export type Option = Omit<AuthorSetting, "block">;

const TABLE = /^\[{1,2}([\w.*,"' -]+)\]{1,2}\s*(?:#.*)?$/;
const ENTRY = /^[ \t]*["']?([A-Za-z][\w.-]*)["']? *[=:] *(\[[^\]]{0,2000}\]|[^\n#]+)/gm;

/** What a playground's link holds besides settings. */
const NOT_A_SETTING = /^(?:code|project|gist|locale|version|\w+Version)$/;

export const ownerOfOption = (name: string): string | null =>
  DIALECTS.find(({ options }) => options?.test(name))?.id ?? null;

/** Every checker has its own name for the Python version. */
export function toOption(
  checker: string | null,
  name: string,
  value: string,
  section: string | null = null,
): Option {
  const version = /^(?:(?:python|target)[-_]?version|python)$/i.test(name) && /^[23]\.\d+/.exec(value)?.[0];
  return version && !section?.startsWith("overrides")
    ? { checker: null, name: "python-version", value: version, section: null }
    : { checker, name, value, section };
}

/** The checker whose table this is, and the table below its own. One for some modules only is `overrides`. */
function readTable(
  header: string,
  fileOwner: string | null,
): [checker: string | null, section: string | null] {
  const [first = "", ...rest] = header.replace(/^tool\./, "").split(".");
  const [name = "", modules] = first.split("-");
  const checker = dialectNamed(name)?.id;
  if (checker) return [checker, modules ? "overrides" : rest.join(".") || null];
  return [header.startsWith("tool.") || first === "project" ? null : fileOwner, header];
}

/** The checkers' options in TOML, INI or JSON. `fileOwner` is the checker whose own file it is said to be. */
export function readConfig(text: string, fileOwner: string | null): Option[] {
  const entriesOf = (part: string) => [...part.replace(/^ *\{|,(?= *")/gm, "\n").matchAll(ENTRY)];
  const parts = text.split(/^(?=\[)/m);
  const owner =
    fileOwner ??
    entriesOf(parts[0] ?? "")
      .map(([, name = ""]) => ownerOfOption(name))
      .find(Boolean);
  return parts.flatMap((part) => {
    const header = TABLE.exec(part.split("\n", 1)[0] ?? "")?.[1];
    const [checker, section] = header ? readTable(header, fileOwner) : [owner, null];
    if (!checker) return [];
    return entriesOf(part).flatMap(([, name = "", values = ""]) =>
      (values.match(/[^\s"',[\]{}]+/g) ?? []).map((value) => toOption(checker, name, value, section)),
    );
  });
}

export function readLinkOptions(checker: string, url: string): Option[] {
  const query = new URLSearchParams(url.replaceAll("\\", "").replaceAll("&amp;", "&").split(/[?#]/)[1]);
  return [...query].flatMap(([name, value]) => {
    if (name === "flags")
      return (value.match(/[\w-]+/g) ?? []).map((flag) => toOption(checker, flag, "true"));
    const option = toOption(checker, name, value);
    return NOT_A_SETTING.test(option.name) || dialectNamed(name) ? [] : [option];
  });
}
