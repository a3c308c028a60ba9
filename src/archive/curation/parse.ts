import { createRequire } from "node:module";
import { UserError } from "../../../db/errors.ts";
import { type Curation, CURATION_VERSION } from "./entries.ts";
import { curationSchema } from "./schema.ts";

export interface CurationFile {
  curation: Curation;
  /** `FILE:LINE` for the value at a path such as `["stances", 2]`. */
  locate(path: PropertyKey[]): string;
}

// Opening an archive is synchronous, and these two take longer to load than a search takes to run.
const require = createRequire(import.meta.url);

/** Reads a curation file's text. A fault is reported in one line, with its line number. */
export function parseCuration(text: string, file: string): CurationFile {
  const { isMap, isNode, isScalar, LineCounter, parseDocument } = require("yaml") as typeof import("yaml");
  const { z } = require("zod") as typeof import("zod");
  const lineCounter = new LineCounter();
  // Every value but the version is text. Without this, an id such as 12e4 would be read as a number.
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    stringKeys: true,
    schema: "failsafe",
    customTags: ["null"],
  });
  const at = (offset: number): string => `${file}:${lineCounter.linePos(offset).line}`;
  const [fault] = document.errors;
  if (fault) {
    const cause = fault.message.split("\n", 1)[0];
    throw new UserError(
      `${at(fault.pos[0])}: this is not valid YAML (${cause}). Check its indentation and quotes.`,
    );
  }

  function locate(path: PropertyKey[]): string {
    const parent = document.getIn(path.slice(0, -1), true);
    const key = isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
      : null;
    const node = key ?? document.getIn(path, true);
    if (isNode(node) && node.range) return at(node.range[0]);
    return path.length > 0 ? locate(path.slice(0, -1)) : at(0);
  }

  let written: unknown;
  try {
    written = document.toJS() ?? { version: CURATION_VERSION };
  } catch {
    throw new UserError(
      `${at(0)}: it has a YAML alias that cannot be expanded. Put quotes round any value that starts with *.`,
    );
  }
  const version = Number(
    document.get("version") ?? (document.contents && isMap(document.contents) ? NaN : CURATION_VERSION),
  );
  if (version > CURATION_VERSION) {
    throw new UserError(
      `${locate(["version"])}: it is of format ${version}, and this Typelore reads up to ${CURATION_VERSION}. Upgrade Typelore.`,
    );
  }
  const input = isMap(document.contents) ? { ...(written as object), version } : written;
  const parsed = curationSchema(z).safeParse(input, { reportInput: true });
  if (parsed.success) return { curation: parsed.data, locate };
  const [issue] = parsed.error.issues as [(typeof parsed.error.issues)[number]];
  const name = `"${String(issue.path.findLast((part) => typeof part === "string") ?? "the file")}"`;
  const [path, cause] =
    issue.code === "unrecognized_keys"
      ? [[...issue.path, ...issue.keys.slice(0, 1)], `there is no key "${issue.keys[0]}" here`]
      : [
          issue.path,
          `${name} ${issue.input == null ? "is missing" : `is wrong: ${issue.message.replace(/^Invalid \w+: /, "")}`}`,
        ];
  throw new UserError(`${locate(path)}: ${cause}. See docs/curation.md for the format.`);
}
