import { escapeControls, markControls } from "../base/controls.ts";
import type { Progress } from "../base/progress.ts";

const REDRAW_MS = 100;
const PLAIN_LINE_MS = 5000;
const CLEAR_LINE = "\r\x1b[K";

/** Posts can hold escape sequences, which a terminal would obey, and carriage returns, which overwrite a line. */
function printable(text: string): string {
  return markControls(text.replace(/[\f\r]/g, ""));
}

function writeLine(stream: NodeJS.WriteStream, text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  stream.write(`${text}\n`);
}

/** Writes a result to standard output. */
export function print(text: string): void {
  writeLine(process.stdout, printable(text));
}

export function printJson(value: unknown): void {
  writeLine(process.stdout, escapeControls(JSON.stringify(value, null, 2)));
}

/** Writes a warning or an error to standard error. */
export function warn(text: string): void {
  writeLine(process.stderr, printable(text));
}

function timeLeft(elapsedMs: number, done: number, total: number): string {
  if (done === 0 || done >= total || elapsedMs < 1000) return "";
  const seconds = Math.ceil((elapsedMs * (total - done)) / done / 1000);
  return seconds < 90 ? `, ${seconds} s left` : `, ${Math.round(seconds / 60)} min left`;
}

/** Progress on standard error: one line redrawn on a terminal, and a plain line now and then elsewhere. */
export function showProgress(stream: Pick<NodeJS.WriteStream, "isTTY" | "write"> = process.stderr): Progress {
  let current = { stage: "", startedAt: 0, shownAt: 0 };
  return (stage, done, total) => {
    const now = Date.now();
    if (stage !== current.stage) current = { stage, startedAt: now, shownAt: 0 };
    if (now - current.shownAt < (stream.isTTY ? REDRAW_MS : PLAIN_LINE_MS)) return;
    current.shownAt = now;
    const counts =
      total === null ? `${done}` : `${done}/${total}${timeLeft(now - current.startedAt, done, total)}`;
    stream.write(stream.isTTY ? `${CLEAR_LINE}${stage}: ${counts}` : `${stage}: ${counts}\n`);
  };
}
