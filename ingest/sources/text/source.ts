import type { Source } from "../source.ts";
import { documentItem, isPythonFile, readCopiedPage, readPython, readText, titleOf } from "./document.ts";

export const text: Source = {
  readText: (text, { name, hints }) =>
    isPythonFile(text, name) ? [readPython(text, hints, name)] : undefined,
  async readPage({ html, document, url }, { hints }) {
    const { byTag, select, wordsOf } = await import("../../files/page.ts");
    const opening = select(document, ({ name }) => ["h1", "p", "div"].includes(name));
    const title = wordsOf(select(document, byTag("title"))) || wordsOf(opening);
    return [documentItem(html.trim(), "html", titleOf(title), { ...hints, url })];
  },
  readProse: (text, { name, hints }) => readCopiedPage(text, hints) ?? [readText(text, name, hints)],
};
