/** How well claims are read in the ty tracker. docs/snippets.md has the method. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { digest } from "../../db/digest.ts";
import type { Claim, Snippet } from "../../db/model/snippets.ts";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";
import { checkSnippets } from "../../src/check/check-snippets.ts";
import { failedClaims } from "../../src/check/compare.ts";
import { readThread } from "../../src/derive/read.ts";
import { issueOf, readIssues } from "./claims/ty-issues.ts";
import { share } from "./share.ts";

const { values, positionals } = parseArgs({
  options: { tuning: { type: "boolean" }, sample: { type: "boolean" } },
  allowPositionals: true,
});
const CORPUS = positionals[0] ?? process.env.TYPELORE_CORPUS ?? join(PACKAGE_ROOT, "..", "shared", "corpus");

// The posts are chosen by patterns of their own, so that what the product misses still counts.
const OTHER_CHECKER = /mypy|pyright|pylance|pyrefly|\bpyre\b|pytype|zuban|pycharm/i;
const TY_ERROR = /\b(?:error|warning)\[(?!panic)[a-z:-]+\]|\berror: lint:|\[Ln \d+, Col \d+\]/;
const SAMPLE_SIZE = 100;

const posts = (await readIssues(CORPUS, values.tuning ? "tuning" : "held-out"))
  .flatMap((messages) =>
    readThread(messages).map((read, index) => ({ ...messages[index], ...read, opens: index === 0 })),
  )
  .filter(({ snippets }) => snippets.length > 0);
type Post = (typeof posts)[number];

const claimsOf = (some: Post[]): Claim[] =>
  some.flatMap(({ snippets }) => snippets.flatMap(({ claims }) => claims));

async function scoreBlame(): Promise<void> {
  const ofTy = posts.filter(({ body = "" }) => !OTHER_CHECKER.test(body));
  const mayFail = ({ about }: Claim): boolean => about.length === 0 || about.includes("pyright");
  const examples = await checkSnippets(
    ofTy.flatMap(({ snippets }) => snippets.filter(({ claims }) => claims.some(mayFail))),
  );
  const failing = examples.flatMap(({ claims, results }) =>
    results.flatMap((result) => failedClaims(claims, result)),
  );
  console.log(
    `Claims in posts that name only ty, failing for Pyright: ${share(failing.length, claimsOf(ofTy).length)}`,
  );
}

function scoreReach(): void {
  const pasting = posts.filter(
    ({ snippets, blocks }) =>
      snippets.length === 1 &&
      blocks.some(({ language, origin, text }) => language !== "python" && !origin && TY_ERROR.test(text)),
  );
  const isPastedError = ({ source, expects, about }: Claim): boolean =>
    source !== "comment" && expects === "error" && about.includes("ty");
  const read = pasting.filter((post) => claimsOf([post]).some(isPastedError));
  console.log(
    `Posts with one snippet and a pasted ty error, where it is read: ${share(read.length, pasting.length)}`,
  );
  const opening = posts.filter(({ opens }) => opens);
  const claiming = opening.filter((post) => claimsOf([post]).length > 0);
  console.log(`Opening posts with a snippet, that have a claim: ${share(claiming.length, opening.length)}`);
}

/** A label lapses when anything that it judged changes. */
const keyOf = ({ id }: Snippet, { line, expects, expected, wish, about, text }: Claim): string =>
  digest(id, JSON.stringify([line, expects, expected, wish, about, text]));

function scoreLabels(): void {
  const rowsOf = (name: string): string[] =>
    readFileSync(new URL(`labels/${name}`, import.meta.url), "utf8").split("\n");
  const labels = new Map(rowsOf("claims.tsv").map((row) => row.split("\t") as [string, string]));
  const studied = new Set(rowsOf("studied-issues.txt"));
  const sample = posts
    .filter(({ threadId = "" }) => !studied.has(issueOf(threadId)))
    .flatMap((post) =>
      post.snippets.flatMap((snippet) =>
        snippet.claims.map((claim) => ({
          key: keyOf(snippet, claim),
          post: post.id,
          snippet: snippet.id,
          claim,
        })),
      ),
    )
    .sort((a, b) => a.key.localeCompare(b.key))
    .slice(0, SAMPLE_SIZE);
  const unlabelled = sample.filter(({ key }) => !labels.has(key));
  const right = sample.filter(({ key }) => labels.get(key) === "right");
  console.log(
    `Claims right in line, meaning and checker: ${share(right.length, sample.length - unlabelled.length)}`,
  );
  if (unlabelled.length > 0)
    console.log(`  ${unlabelled.length} of the sample have no label; --sample lists them`);
  if (values.sample) for (const each of unlabelled) console.log(JSON.stringify(each));
}

await scoreBlame();
scoreReach();
if (!values.tuning) scoreLabels();
