/** Mailers wrap at 66 columns or more, so a line with room for the next word was ended by its author. */
const NARROWEST_WRAP = 66;
const BLOCK_HEADER =
  /^\s*(?:async |class |def |if |elif |else|for |while |with |try|except|finally|match |case ).*: +$/;
const STATEMENT = /^(?:(?:class|def) \w+[(:[]|from [\w.]+ import |[\w.]+(?:: [\w.[\], |]+)? = |@\w|# )/;

interface Line {
  marks: string;
  text: string;
}

function parseLine(line: string): Line {
  const marks = /^>*/.exec(line)?.[0] ?? "";
  return { marks, text: line.slice(marks.length + (line[marks.length] === " " ? 1 : 0)) };
}

/** People leave spaces at the end of code lines, and some mailers send them on as if they were soft breaks. */
function isSoftBreak(line: Line, next: Line): boolean {
  if (!line.text.endsWith(" ") || line.marks !== next.marks || !/^\S/.test(next.text)) return false;
  const nextWord = next.text.split(" ", 1)[0] ?? "";
  if (line.marks.length + line.text.length + nextWord.length < NARROWEST_WRAP) return false;
  return !BLOCK_HEADER.test(line.text) && !STATEMENT.test(next.text);
}

/** Undoes RFC 3676's space-stuffing and wrapping, but only where the mailer can have made the break. */
export function unflow(text: string, deleteSpace: boolean): string {
  const lines = text.split("\n").map(parseLine);
  let joined = false;
  return lines
    .map((line, index) => {
      const next = lines[index + 1];
      const start = joined || line.marks === "" ? "" : `${line.marks}${line.text === "" ? "" : " "}`;
      joined = next !== undefined && isSoftBreak(line, next);
      if (joined) return start + (deleteSpace ? line.text.slice(0, -1) : line.text);
      return `${start}${line.text}${next ? "\n" : ""}`;
    })
    .join("");
}
