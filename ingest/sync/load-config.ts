import { createReadStream, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Document, isNode, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { errorMessage, UserError } from "../../db/errors.ts";
import { decodeDocument } from "../files/decode.ts";
import { readWhole, unpack } from "../files/unpack.ts";
import { explainFileFault } from "../files/walk.ts";
import { isRecord } from "../shared/shape.ts";
import { type Config, configSchema, DEFAULT_CONFIG } from "./config.ts";
import { SETTINGS } from "./services.ts";

const USUAL_NAMES = ["typelore.config.yaml", "typelore.config.yml", "typelore.config.json"];
const ADVICE = "See docs/configuration.md.";

function describeIssue(issue: z.core.$ZodIssue, document: Document, lines: LineCounter): string {
  const unknown = issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [];
  const path = [...issue.path, ...unknown];
  // A missing setting has no line of its own.
  const node = [path, path.slice(0, -1)].map((steps) => document.getIn(steps, true)).find(isNode);
  const line = node?.range ? `line ${lines.linePos(node.range[0]).line}, ` : "";
  const problem =
    unknown.length > 0 ? "there is no such setting" : issue.message.replace(/^Invalid input: /, "");
  return `${line}${path.join(".") || "the file"}: ${problem}`;
}

function parseConfig(text: string): Config {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter });
  const [fault] = document.errors;
  if (fault)
    throw new UserError(
      `it is not YAML or JSON: ${fault.message.split("\n")[0]?.replace(/:$/, "")}. ${ADVICE}`,
    );
  const value: unknown = document.toJS();
  if (isRecord(value) && Number(value.version) > 1) {
    throw new UserError(
      `it is of format ${Number(value.version)}, which needs a newer Typelore. Upgrade Typelore.`,
    );
  }
  const parsed = configSchema.safeParse(value ?? {});
  if (parsed.success) return parsed.data;
  throw new UserError(
    `${describeIssue(parsed.error.issues[0] as z.core.$ZodIssue, document, lineCounter)}. ${ADVICE}`,
  );
}

/** The record's entries join a setting that is a list. Any other setting of the file's replaces the record's. */
function withTypingRecord(config: Config): Config {
  const joined = SETTINGS.map(({ name }) => {
    const [record, own] = [DEFAULT_CONFIG[name], config[name]];
    return [name, Array.isArray(record) ? record.concat(own) : (own ?? record)];
  });
  return { ...config, ...Object.fromEntries(joined) };
}

async function readConfig(path: string): Promise<Config> {
  const { chunks } = await unpack(createReadStream(path));
  const written = parseConfig(decodeDocument(await readWhole(chunks)).text);
  const config = written.typingRecord ? withTypingRecord(written) : written;
  if (SETTINGS.flatMap(({ name }) => config[name] ?? []).length + config.threads.length === 0) {
    throw new UserError(`it names no source. Add one, or "typingRecord: true". ${ADVICE}`);
  }
  for (const { name, locate } of SETTINGS) {
    if (locate && config[name]) config[name] = locate(config[name], dirname(path));
  }
  return config;
}

/** The file named, or else the one beside the store, or else the Python typing record. */
export async function loadConfig(named: string | undefined, storePath: string): Promise<Config> {
  const path =
    named ?? USUAL_NAMES.map((name) => join(dirname(storePath), name)).find((file) => existsSync(file));
  if (path === undefined) return DEFAULT_CONFIG;
  try {
    return await readConfig(path);
  } catch (error) {
    throw new UserError(`${path}: ${errorMessage(explainFileFault(error))}`, { cause: error });
  }
}
