import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { Parser } from "htmlparser2";

/** Every file of a folder, by its path with `/`. */
export function filesOf(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** The files made from the store, with their text. */
export function publishedTexts(folder: string) {
  const paths = filesOf(folder).filter((path) => !/^(?:runtime\/|assets\/|\.typelore-site\.json)/.test(path));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

export function elementsOf(html: string) {
  const elements: { name: string; attributes: Partial<Record<string, string>> }[] = [];
  new Parser({ onopentag: (name, attributes) => elements.push({ name, attributes }) }).end(html);
  return elements;
}

/** Links within the site that lead to no file or no anchor, and ids that a page uses twice. */
export function brokenLinks(folder: string, base: string) {
  const files = new Set(filesOf(folder));
  const anchors = new Map<string, Set<string>>();
  const links: [from: string, to: URL][] = [];
  const faults: string[] = [];
  for (const path of [...files].filter((path) => path.endsWith(".html"))) {
    const ids = new Set<string>();
    for (const { attributes } of elementsOf(readFileSync(join(folder, path), "utf8"))) {
      if (attributes.id && ids.has(attributes.id)) faults.push(`${path}: #${attributes.id} twice`);
      if (attributes.id) ids.add(attributes.id);
      const target = attributes.href ?? attributes.src ?? attributes.action;
      if (target !== undefined && !/^https?:/i.test(target))
        links.push([path, new URL(target, `http://site${base}${path}`)]);
    }
    anchors.set(path, ids);
  }
  for (const [from, { pathname, hash }] of links) {
    const path = pathname.slice(base.length) + (pathname.endsWith("/") ? "index.html" : "");
    const found =
      pathname.startsWith(base) &&
      files.has(path) &&
      (!hash || anchors.get(path)?.has(decodeURIComponent(hash.slice(1))));
    if (!found) faults.push(`${from}: ${pathname}${hash}`);
  }
  return faults;
}
