const OPENING = /^(\s*)(`{3,}|~{3,}|:{3,}) ?\{([\w-]+)\} *(.*)$/;
const CODE_DIRECTIVES = /^(?:code|code-block|code-cell|sourcecode|testcode|doctest|ipython3?|python|py)$/;
const ADMONITIONS =
  /^(?:admonition|attention|caution|danger|dropdown|error|hint|important|note|seealso|tip|warning)$/;
const OPTION = /^\s*:[\w-]+:(?: |$)/;

/** Blanks the options at the top of a directive: `:name: value` lines, or YAML between two rules. */
function blankOptions(raws: string[], start: number): void {
  let end = start;
  if (raws[start]?.trim() === "---") {
    end += raws.slice(start, start + 30).findIndex((raw, index) => index > 0 && raw.trim() === "---") + 1;
  } else while (OPTION.test(raws[end] ?? "")) end++;
  raws.fill("", start, end);
}

/** Rewrites MyST's directives as plain Markdown, line for line: code as a fence, and an admonition as its text. */
export function withoutDirectives(written: string[]): string[] {
  const raws = [...written];
  const closings: { fence: string; replacement: string; isLiteral: boolean }[] = [];
  for (let index = 0; index < raws.length; index++) {
    const raw = raws[index] as string;
    const open = closings.at(-1);
    if (open && raw.trim() === open.fence) {
      raws[index] = closings.pop()?.replacement ?? "";
      continue;
    }
    if (open?.isLiteral) continue;
    const [, indent = "", fence = /^\s*(`{3,}|~{3,})[^`]*$/.exec(raw)?.[1], name = "", argument = ""] =
      OPENING.exec(raw) ?? [];
    if (!fence) continue;
    const isCode = CODE_DIRECTIVES.test(name);
    const plain = indent + fence.replaceAll(":", "`");
    if (isCode)
      raws[index] = plain + (name.startsWith("code") || name === "sourcecode" ? argument : "python");
    else if (ADMONITIONS.test(name)) raws[index] = indent + argument;
    if (raws[index] !== raw) blankOptions(raws, index + 1);
    const isLiteral = !ADMONITIONS.test(name);
    closings.push({
      fence,
      isLiteral,
      replacement: isCode ? plain : isLiteral ? raw.slice(0, raw.indexOf(fence)) + fence : "",
    });
  }
  return raws;
}
