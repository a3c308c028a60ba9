import * as z from "zod/mini";
import { UserError } from "../../db/errors.ts";
import { type Draft, DRAFT_VERSION } from "./draft.ts";

/** Far above any real draft, and about what a browser will store for one site. */
export const LARGEST_DRAFT_BYTES = 5_000_000;

const text = z.string();
const day = z.string().check(z.regex(/^\d{4}-(?:0[1-9]|1[0-2])-[0-3]\d$/));
const stance = z.enum(["for", "against", "question", "neutral"]);

const source = z.strictObject({
  id: text,
  title: text,
  pep: z.nullable(z.int().check(z.gte(0))),
  author: z.nullable(text),
  date: z.nullable(day),
  url: z.nullable(text),
  page: z.string().check(z.regex(/^[a-z]+\/[^\s:]*$/)),
  quoted: z.boolean(),
  invented: z.boolean(),
});

const quotation = z.array(
  z.discriminatedUnion("kind", [
    z.strictObject({
      kind: z.literal("words"),
      spans: z.array(z.strictObject({ text, code: z.optional(z.boolean()), url: z.optional(text) })),
    }),
    z.strictObject({ kind: z.literal("code"), text }),
    z.strictObject({ kind: z.literal("gap") }),
  ]),
);

const result = z.strictObject({
  checker: text,
  version: text,
  era: z.enum(["now", "then"]),
  verdict: z.enum(["clean", "errors", "incomplete", "syntax", "failed"]),
  reason: z.nullable(text),
  errors: z.array(z.strictObject({ line: z.int(), message: text })),
  reveals: z.array(z.strictObject({ line: z.int(), expression: text, type: text })),
});

const item = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("text"), text }),
  z.strictObject({ kind: z.literal("todo"), text }),
  z.strictObject({ kind: z.literal("message"), source, quotation, stance: z.optional(stance) }),
  z.strictObject({
    kind: z.literal("passage"),
    id: text,
    source,
    quotation,
    stance,
    confirmed: z.boolean(),
    about: z.nullable(text),
    role: z.optional(z.enum(["answer", "unanswered"])),
  }),
  z.strictObject({
    kind: z.literal("example"),
    id: text,
    source,
    code: text,
    repairs: z.array(text),
    completed: z.boolean(),
    results: z.array(result),
  }),
]);

const draft: z.ZodMiniType<Draft> = z.strictObject({
  typeloreDraft: z.literal(DRAFT_VERSION),
  postHistory: z.array(z.strictObject({ date: day, url: z.nullable(text) })),
  sections: z.array(z.strictObject({ heading: text, level: z.literal([1, 2]), items: z.array(item) })),
});

function parseJson(json: string, name: string): unknown {
  try {
    return JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch {
    throw new UserError(
      `${name} is not JSON, or is cut short. Choose a draft file, not the reST or Markdown made from one.`,
    );
  }
}

/** Unknown fields are refused rather than dropped, so that opening and saving a file never loses a part of it. */
export function readDraftFile(json: string, name: string): Draft {
  const value = parseJson(json, name);
  const version = z.object({ typeloreDraft: z.number() }).safeParse(value).data?.typeloreDraft;
  if (version === undefined)
    throw new UserError(`${name} is not a Typelore draft. Choose a file that the workbench saved.`);
  if (version > DRAFT_VERSION)
    throw new UserError(
      `${name} is in format ${version}, from a newer Typelore. Open it on a site built with that release.`,
    );
  const { data, error } = draft.safeParse(value);
  if (data) return data;
  const [issue] = error.issues;
  const unknown = issue?.code === "unrecognized_keys";
  const place = [...(issue?.path ?? []), ...(unknown ? issue.keys.slice(0, 1) : [])].join(".");
  throw new UserError(
    `${name} has ${unknown ? "an unknown field" : "a missing or wrong value"} at ${place}. Correct it in a text editor.`,
  );
}

export function writeDraftFile(value: Draft): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
