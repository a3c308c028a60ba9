import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { errorCode, UserError } from "../../db/errors.ts";
import { findSpecificationFolder } from "./specification-folder.ts";

export type Found =
  { kind: "file" | "history"; path: string } | { kind: "refused"; path: string; error: unknown };

const PEP_FILE = /^pep-\w+\.(?:rst|txt)$/i;
/** What systems, browsers, mail programs and Typelore itself leave beside the files that people save. */
const CLUTTER =
  /^(?:\..*|node_modules|__pycache__|__MACOSX|Thumbs\.db|desktop\.ini|typelore[.-].*|.*\.db(?:-wal|-shm)?|.*\.msf|Info\.plist|table_of_contents|dovecot[.-].*)$/i;

const SYSTEM_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path.",
  ENOTDIR: "there is no such file or folder. Check the path.",
  EACCES: "it may not be read. Check its permissions.",
  EPERM: "it may not be read. Check its permissions.",
  ELOOP: "it is a link that leads back to itself. Remove it.",
};

export function explainFileFault(error: unknown): unknown {
  const explanation = SYSTEM_FAULTS[errorCode(error) ?? ""];
  return explanation ? new UserError(explanation) : error;
}

function listPeps(folder: string): Found[] {
  return [folder, join(folder, "peps")]
    .filter((place) => statSync(place, { throwIfNoEntry: false })?.isDirectory())
    .flatMap((place) =>
      readdirSync(place)
        .sort()
        .filter((name) => PEP_FILE.test(name))
        .map((name) => join(place, name)),
    )
    .map((path) => ({ kind: "file", path }));
}

function isMaildir(folder: string): boolean {
  const has = (name: string): boolean => existsSync(join(folder, name));
  return has("cur") || (has("new") && has("tmp"));
}

/** A Maildir's mail is in cur, new and its own folders, which may be hidden; the rest is the mail server's. */
function wantedNames(folder: string, names: string[]): string[] {
  if (isMaildir(folder)) {
    return names.filter((name) => name === "cur" || name === "new" || isMaildir(join(folder, name)));
  }
  // A browser saves a page's images and scripts in PAGE_files.
  const isPageFolder = (name: string): boolean =>
    name.endsWith("_files") &&
    ["html", "htm"].some((end) => names.includes(name.replace(/_files$/, `.${end}`)));
  return names.filter((name) => !CLUTTER.test(name) && !isPageFolder(name));
}

/** The same choice for a path in an archive, whose neighbours are not known yet. */
export function isWantedPath(path: string): boolean {
  const names = path.split("/").filter((name) => name !== "." && name !== "..");
  const isInMaildir = /^(?:cur|new)$/.test(names.at(-2) ?? "");
  const isAsset =
    /_files\/.*\.(?:css|js|download|png|jpe?g|gif|svg|webp|ico|woff2?)$|_files\/(?:saved_resource|css)[^/]*$/i.test(
      path,
    );
  return !isAsset && !(isInMaildir ? names.slice(-1) : names).some((name) => CLUTTER.test(name));
}

function walkFolder(folder: string, visited: Set<string>): Found[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const names = readdirSync(folder).sort();
  const history: Found = { kind: "history", path: folder };
  if (["HEAD", "objects", "refs"].every((name) => names.includes(name)) && basename(folder) !== ".git")
    return [history];
  if (findSpecificationFolder(folder)) return [history];
  const peps = existsSync(join(folder, ".git")) ? listPeps(folder) : [];
  if (peps.length > 0) return [history, ...peps];
  return wantedNames(folder, names).flatMap((name) => walk(join(folder, name), visited, false));
}

function walk(path: string, visited: Set<string>, named: boolean): Found[] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return walkFolder(path, visited);
    // A pipe or a device that merely lies in a folder would never end.
    return stats.isFile() || named ? [{ kind: "file", path }] : [];
  } catch (error) {
    return [{ kind: "refused", path, error: explainFileFault(error) }];
  }
}

/** The files under a path, in a fixed order. Of a clone, only the PEPs or the specification are wanted. */
export function findFiles(path: string): Found[] {
  const found = walk(path, new Set(), true);
  if (found.length > 0) return found;
  return [
    { kind: "refused", path, error: new UserError("this folder holds no files to read. Check the path.") },
  ];
}
