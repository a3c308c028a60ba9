/** Names that a program gains so that the idioms of discussion can be checked. */
export const OMITTED = "_omitted";
export const CAST = "_cast";
export const UNSHOWN_BASE = "_Unshown";
export const TYPED_DICT = "_TypedDict";
export const SHOWN_TYPE = "_Shown";
export const ENCLOSING_CLASS = "_Enclosing";
export const ENCLOSING_FUNCTION = "_enclosing";

/** The name for the second and later meanings of one name. */
export const versionOf = (name: string, version: number): string => `${name}__${version}`;

/** A checker's words, with the author's names in them. */
export const asWritten = (text: string): string =>
  text.replace(/(?<=\w)__\d+\b/g, "").replaceAll(OMITTED, "...");

/** The lines that define whichever of these names the text uses, and that no earlier text did. */
export function scaffoldingFor(text: string, earlier = ""): { imports: string[]; lines: string[] } {
  const uses = (name: string): boolean =>
    text.includes(name) && !earlier.includes(name) && new RegExp(`\\b${name}\\b`).test(text);
  const lines = [
    ...(uses(OMITTED) ? [`${OMITTED}: _Any = ...`] : []),
    ...(uses(UNSHOWN_BASE) ? [`${UNSHOWN_BASE}: _Any = object`] : []),
  ];
  const imports = [
    ...(lines.length > 0 ? ["Any as _Any"] : []),
    ...(uses(TYPED_DICT) ? [`TypedDict as ${TYPED_DICT}`] : []),
    ...(uses(CAST) ? [`cast as ${CAST}`] : []),
  ];
  return { imports, lines };
}
