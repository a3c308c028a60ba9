import { errorMessage, UserError } from "../../db/errors.ts";

function explainJsonFault(text: string, start: number, fault: string): UserError {
  const position = start + Number(/position (\d+)/.exec(fault)?.[1]);
  const isCut = fault.includes("end of JSON") || position >= text.trimEnd().length;
  const line = Number.isNaN(position) ? "" : ` at line ${text.slice(0, position).split("\n").length}`;
  return new UserError(
    `this JSON is ${isCut ? "cut short" : `broken${line}`}. Save it again from its source.`,
  );
}

/**
 * Parses JSON. Values that follow one another, as `gh api --paginate` and `jq` write them, become one array.
 * Undefined for prose or code that merely opens with a dict.
 */
export function parseJsonFile(text: string): unknown {
  const values: unknown[] = [];
  for (let start = 0; ;) {
    try {
      const last: unknown = JSON.parse(text.slice(start));
      return values.length === 0 ? last : [...values, last].flat();
    } catch (error) {
      const end = start + Number(/after JSON at position (\d+)/.exec(errorMessage(error))?.[1]);
      if (Number.isNaN(end)) throw explainJsonFault(text, start, errorMessage(error));
      if (!"[{".includes(text.charAt(end))) return undefined;
      values.push(JSON.parse(text.slice(start, end)));
      start = end;
    }
  }
}
