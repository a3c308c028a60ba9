/** Each `fixtures/NAME.md` is one message whose fences are its snippets; `NAME.txt` is what Pyright makes of it. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import type { Example } from "../../db/model/results.ts";
import { checkSnippets } from "../../src/check/check-snippets.ts";
import { recoverSnippets } from "../../src/snippets/recover.ts";
import { post } from "./posts.ts";

const FOLDER = join(import.meta.dirname, "fixtures");
const NAMES = readdirSync(FOLDER).flatMap((file) => (file.endsWith(".md") ? [file.slice(0, -3)] : []));
let examples: Example[];

function readFixture(name: string) {
  const fences = readFileSync(join(FOLDER, `${name}.md`), "utf8").matchAll(/^```\n([^]*?)\n```$/gm);
  return recoverSnippets([post(name, null, ...[...fences].map(([, code]) => code!))])[0]!;
}

function describeExample({ setup, code, repairs, claims, results }: Example) {
  const { verdict, reason, diagnostics, reveals, outcomes } = results[0]!;
  const notesOn = (line: number) => [
    ...diagnostics
      .filter((each) => each.line === line)
      .map(({ severity, rule }) => `${severity} ${rule ?? ""}`),
    ...reveals.filter((each) => each.line === line).map(({ expression, type }) => `${expression} is ${type}`),
    ...claims.flatMap(({ line: at, wish, expects, expected, checker }, index) => {
      const words = [wish ? "wishes" : "claims", expects, expected, checker && `of ${checker}`];
      return at === line ? [`${words.filter(Boolean).join(" ")}: ${outcomes[index]}`] : [];
    }),
  ];
  const lines = [
    `== ${verdict}${reason ? `: ${reason}` : ""}`,
    ...repairs.map(({ note }) => `repair: ${note}`),
    ...setup.split("\n").flatMap((line) => (line ? [`+ ${line}`] : [])),
    ...code
      .split("\n")
      .flatMap((line, index) => [`| ${line}`, ...notesOn(index + 1).map((note) => `    ^ ${note}`)]),
  ];
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}

beforeAll(async () => {
  examples = await checkSnippets(NAMES.flatMap(readFixture));
});

test.each(NAMES)("%s", async (name) => {
  const described = examples.filter(({ messageId }) => messageId === name).map(describeExample);
  await expect(described.join("\n")).toMatchFileSnapshot(join(FOLDER, `${name}.txt`));
});
