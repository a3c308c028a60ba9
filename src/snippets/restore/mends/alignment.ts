import { type Fault, widthOf } from "./fault.ts";

/** Takes a margin off the lines from `from` on that have it. */
function shift(lines: string[], from: number, margin: number): string {
  return lines
    .map((line, index) => (index >= from && widthOf(line) >= margin ? line.slice(margin) : line))
    .join("\n");
}

const marginOf = (lines: string[]): number =>
  lines.reduce((least, line) => (line.trim() ? Math.min(least, widthOf(line)) : least), Infinity);

/** Copying often starts at the first word, so that the first line, or the imports, lose the margin of the rest. */
function alignRest({ lines, at }: Fault): string[] {
  const isPreamble = lines
    .slice(0, at)
    .every((line) => widthOf(line.trimEnd()) === 0 && !line.trimEnd().endsWith(":"));
  return (isPreamble ? [1, at] : [1]).flatMap((from) => {
    const margin = marginOf(lines.slice(from));
    return widthOf(lines[0]) === 0 && margin > 0 && margin < Infinity ? [shift(lines, from, margin)] : [];
  });
}

/** A wrapped line is flush left, which hides the margin that the others share. */
function alignFirst({ lines, at }: Fault): string[] {
  const line = lines[at] ?? "";
  const isFirst = lines.slice(0, at).every((earlier) => /^\s*(?:#|$)/.test(earlier));
  return isFirst && widthOf(line) > 0
    ? [shift(lines, 0, widthOf(line)), lines.with(at, line.trimStart()).join("\n")]
    : [];
}

/** Space-stuffing and lost non-breaking spaces move a line by one column. */
function alignByOne({ lines, at }: Fault): string[] {
  const line = lines[at] ?? "";
  const widths = [...new Set(lines.slice(0, at).map(widthOf))].filter(
    (width) => Math.abs(width - widthOf(line)) === 1,
  );
  return widths.map((width) => lines.with(at, " ".repeat(width) + line.trimStart()).join("\n"));
}

export function alignLines(fault: Fault): string[] {
  return [...alignRest(fault), ...alignFirst(fault), ...alignByOne(fault)];
}
