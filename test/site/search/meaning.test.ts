import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { listVectors } from "../../../db/search-index.ts";
import { openStore, type Store } from "../../../db/store.ts";
import { modelPath } from "../../../src/search/embedding/installation.ts";
import { MODEL_FILES } from "../../../src/search/embedding/model.ts";
import { addToStore, namesFound, searchAll, writeMbox, writeProposal } from "../../search/mails.ts";
import { accessibilityFaults, openBrowser, openPage } from "../../support/browser.ts";
import { typelore } from "../../support/cli.ts";
import { lacks, scratchFolder, TEST_CACHE } from "../../support/paths.ts";
import { serveBuiltSite, succeed } from "../../support/site.ts";
import { publishedTexts } from "../../support/site-files.ts";

const env = { TYPELORE_CACHE: join(TEST_CACHE, "meaning") };
const installing = await typelore(["meaning", "install"], { cwd: scratchFolder(), env });

/** Neither shares a word with what it should find. */
const FOR_IDEA = "why can't entries be constant and unchangeable?";
const FOR_PASSAGE = "novices get confused by punctuation";
const PASSAGE =
  "I object to this syntax, because beginners would find so many brackets and colons very hard to understand.";
const mail = (name: string, body: string) => ({ name, subject: `PEP 9200: ${name}`, body });

describe.skipIf(lacks(`the sentence model (${installing.stderr})`, installing.code === 0))("meaning", () => {
  let site: Awaited<ReturnType<typeof serveBuiltSite>>;
  let store: Store;
  beforeAll(async () => {
    vi.stubEnv("TYPELORE_CACHE", env.TYPELORE_CACHE);
    const mbox = writeMbox([
      mail("syntax", `Thanks to all who wrote in.\n\n${PASSAGE}`),
      mail(
        "speed",
        "I think this is a mistake, because importing the module would make every program start slowly.",
      ),
    ]);
    site = await serveBuiltSite({ inputs: [writeProposal(), mbox], check: false, env });
    store = openStore(join(site.folder, "typelore.db"));
  });
  afterAll(() => {
    store.close();
    site.close();
  });

  test("finds an idea and a passage that are put in other words", async () => {
    expect((await searchAll(store, FOR_IDEA)).groups[0].hits[0].id).toBe("pep-9200-immutable-fields");
    expect((await searchAll(store, FOR_PASSAGE)).groups[0].hits[0].excerpt.text).toBe(PASSAGE);
  });

  test("keeps filters, exclusions, phrases and --exact, and finds nothing for nonsense", async () => {
    for (const extra of ["author:nobody", "-colons", '"no such phrase"', "in:code"]) {
      expect(await namesFound(store, `${FOR_PASSAGE} ${extra}`)).not.toContain("~syntax");
    }
    expect(await namesFound(store, FOR_PASSAGE, { exact: true })).toEqual([]);
    expect(await namesFound(store, "xylophone")).toEqual([]);
  });

  test("a browser fetches the model only when asked, and then agrees with the command", async () => {
    const browser = await openBrowser();
    try {
      const { page, faults } = await openPage(browser, `${site.url}search/`);
      const fetched: string[] = [];
      page.context().on("request", (request) => fetched.push(request.url()));
      await page.getByRole("searchbox").fill(FOR_IDEA);
      await page.getByText("Nothing was found.").waitFor();
      expect(fetched.join()).not.toMatch(/runtime|vectors/);

      await page.context().route("**/*.onnx", (route) => route.abort());
      await page.getByLabel("Search by meaning too").click();
      await page.getByText("The model could not be loaded").waitFor();
      await page.context().unrouteAll();
      await page.getByLabel("Search by meaning too").click();
      await page.getByText("ranked by meaning").waitFor();
      const { groups } = await searchAll(store, FOR_IDEA, { limit: 10, hitsPerGroup: 2 });
      expect(groups).not.toEqual([]);
      expect(
        await page.locator(".search-hit a").evaluateAll((links) => links.map(({ href }) => href)),
      ).toEqual(groups.flatMap(({ hits }) => hits.map(({ route }) => site.url + route)));
      expect(fetched.filter((url) => !url.startsWith(site.url))).toEqual([]);
      expect([...faults, ...(await accessibilityFaults(page))]).toEqual([]);
    } finally {
      await browser.close();
    }
  });

  test("only new text is embedded", async () => {
    const body = "I disagree, because a record with optional keys would be impossible to check soundly.";
    await addToStore(store, writeMbox([mail("later", body)]));
    const totals = new Set();
    await searchAll(store, "record", {
      progress: (stage, _, total) => /^Embed/.test(stage) && totals.add(total),
    });
    expect([...totals]).toEqual([1]);
  });

  test("a hidden post leaves no vector in the site, and without the model none is published", async () => {
    const [{ id }] = (await searchAll(store, "colons is:message")).groups[0].hits;
    const before = listVectors(store);
    const published = () => Object.values(publishedTexts(site.out)).join();
    const old = published();
    writeFileSync(join(site.folder, "typelore.curation.yaml"), `version: 1\nhidden:\n  - message: "${id}"\n`);
    await succeed(site.folder, ["build"], env);
    const after = listVectors(store);
    const gone = [...before].flatMap(([key, vector]) => (after.has(key) ? [] : vector.toString("base64")));
    expect(gone.map((vector) => [old.includes(vector), published().includes(vector)])).toEqual([
      [true, false],
    ]);

    await succeed(site.folder, ["build"], { TYPELORE_CACHE: scratchFolder() });
    expect(Object.keys(publishedTexts(site.out)).join()).not.toContain("vectors");
  });

  test("a damaged model is reported, and words are searched", async () => {
    const whole = modelPath();
    vi.stubEnv("TYPELORE_CACHE", scratchFolder());
    cpSync(whole, modelPath(), { recursive: true });
    writeFileSync(modelPath(MODEL_FILES.tokenizer), "(");
    const { hitCount, notes } = await searchAll(store, "slowly");
    expect([hitCount, notes]).toEqual([1, [expect.stringContaining("typelore meaning install")]]);
  });
});
