import lz from "lz-string";
import { playgroundsIn } from "./dialects/names.ts";

export interface PlaygroundLink {
  url: string;
  code: string;
}

const LINK = /https?:\/\/[\w./-]{1,60}\?[\w$%&=+.;\\-]*/g;
const WRAPPED_REST = /[ \t]*\r?\n[ \t]*([\w$%&=+.-]+)/y;

/** LZ output can grow with the square of its input, so a longer link is not unpacked. */
const LONGEST_LINK = 16_000;
const LONGEST_UNPACKED = 200_000;
const MOST_WRAPS = 100;

/** The code that a link carries, or null if it carries none or was cut short. */
export function decodePlaygroundLink(url: string): string | null {
  const [, parameter, escaped = ""] = /[?&;](code|project)=([^&#]+)/.exec(url) ?? [];
  if (!parameter || escaped.length > LONGEST_LINK) return null;
  try {
    const text = lz.decompressFromEncodedURIComponent(decodeURIComponent(escaped));
    if (!text || text.length > LONGEST_UNPACKED) return null;
    return parameter === "code" ? text : activeFileOf(text);
  } catch {
    return null;
  }
}

function activeFileOf(project: string): string | null {
  const { files, activeFile } = JSON.parse(project) as { files: Record<string, unknown>; activeFile: string };
  const name = /\.pyi?$/.test(activeFile)
    ? activeFile
    : Object.keys(files).find((key) => key.endsWith(".py"));
  const code = files[name ?? ""];
  return typeof code === "string" ? code : null;
}

/** Every link in prose that carries code, those that mail has wrapped included. */
export function findPlaygroundLinks(text: string): PlaygroundLink[] {
  if (!text.includes("code=") && !text.includes("project=")) return [];
  return [...text.matchAll(LINK)].flatMap((match) => {
    let written = match[0];
    if (playgroundsIn(written).length === 0) return [];
    WRAPPED_REST.lastIndex = match.index + written.length;
    for (let wraps = 0; wraps <= MOST_WRAPS; wraps++) {
      const url = written.replaceAll("\\", "").replaceAll("&amp;", "&").replace(/[.;]$/, "");
      const code = decodePlaygroundLink(url);
      if (code) return [{ url, code }];
      const rest = WRAPPED_REST.exec(text);
      if (!rest) break;
      written += rest[1];
    }
    return [];
  });
}
