import { type Line, skipWhile } from "./lines.ts";

const OPTION = /^:([\w-]+):(?: +(.*))?$/;

export interface Directive {
  /** The lines before the options. */
  head: Line[];
  options: Map<string, string>;
  content: Line[];
}

/** `body` starts with the rest of the directive's own line. */
export function splitDirective(body: Line[]): Directive {
  const headEnd = skipWhile(body, 1, (text) => text !== "" && !OPTION.test(text));
  const optionsEnd = skipWhile(body, headEnd, (text) => OPTION.test(text) || text.startsWith(" "));
  const options: [string, string][] = [];
  for (const { text } of body.slice(headEnd, optionsEnd)) {
    const [, name, value = ""] = OPTION.exec(text) ?? [];
    const last = options.at(-1);
    if (name) options.push([name, value]);
    else if (last) last[1] = `${last[1]} ${text.trim()}`.trim();
  }
  return { head: body.slice(0, headEnd), options: new Map(options), content: body.slice(optionsEnd) };
}
