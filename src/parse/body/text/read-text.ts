import type { Line } from "../lines.ts";
import { isClearSigned, undoDashEscapes } from "./clear-signed.ts";
import { markFences, splitInlineFences } from "./fences.ts";
import { splitFlattened } from "./flattened.ts";
import { stripOtherMarks } from "./other-marks.ts";
import { restorePrompts } from "./prompts.ts";
import { splitRunOn } from "./run-on.ts";
import { stripMarks } from "./quote-marks.ts";

/** The lines of a mail or of page text, with the depth that their marks give and their fenced code claimed. */
export function readText(body: string): Line[] {
  const written = body.split(body.includes("\r") ? /\r\n?|\n/ : "\n");
  const raws = isClearSigned(body) ? undoDashEscapes(written) : written;
  const lines = raws.map((raw, index) => stripMarks(raw, index + 1));
  const hasFence = body.includes("```");

  if (body.includes(">>>")) restorePrompts(lines, raws);
  if (hasFence || body.includes("~~~")) markFences(lines, raws);
  stripOtherMarks(lines);
  return splitRunOn(splitFlattened(hasFence ? splitInlineFences(lines) : lines));
}
