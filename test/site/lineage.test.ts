import { execFileSync } from "node:child_process";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { accessibilityFaults, openBrowser, openPage } from "../support/browser.ts";
import { corpusPath, lacksCorpus, scratchFolder } from "../support/paths.ts";
import { serveBuiltSite } from "../support/site.ts";

describe.skipIf(lacksCorpus())("TypedDict's history, in a browser", () => {
  let site, browser;
  beforeAll(async () => {
    const peps = [589, 655].map((number) => corpusPath("peps", `pep-0${number}.rst`));
    // Two chapters of the specification are enough, and far quicker to build.
    const clone = scratchFolder();
    const git = (...args) => execFileSync("git", args, { cwd: clone, stdio: "pipe" });
    git("clone", "--no-checkout", corpusPath("typing-spec.bundle"), ".");
    git(
      "checkout",
      "HEAD",
      "--",
      ...["index", "typeddict", "glossary"].map((name) => `docs/spec/${name}.rst`),
    );
    [site, browser] = await Promise.all([
      serveBuiltSite({ inputs: [...peps, clone], check: false }),
      openBrowser(),
    ]);
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  test("a reader follows optional keys from PEP 589 through PEP 655 to today's rule, by links alone", async () => {
    const { page, faults } = await openPage(browser, `${site.url}topics/typeddict/`, {
      javaScriptEnabled: false,
    });
    const follow = async (name, heading) => {
      await page.locator("main").getByRole("link", { name }).first().click();
      await page.getByRole("heading", { level: 1, name: heading }).waitFor();
      return page.locator("main").innerText();
    };
    expect(await page.locator(".timeline .descent").count()).toBe(1);
    expect(await page.locator("main").innerText()).toMatch(
      /Specification: spec: Rewrite TypedDict spec[^]*\nToday\n/,
    );
    await follow(/^PEP 589: /, /^TypedDict: /);
    const idea = await follow(/whether each key is required/, /There is no way/);
    expect(idea).toContain("Left out of PEP 589; adopted by PEP 655");
    expect(idea).toMatch(/This PEP introduces two new notations[^]*Model-labelled/);
    expect(idea).not.toContain("Not adopted");
    expect(await follow(/^PEP 655: /, /Marking individual/)).toMatch(/Where it came from\s+Optional keys/);
    await page.locator("blockquote", { hasText: "historical document" }).getByRole("link").first().click();
    await page.waitForURL(`${site.url}spec/typeddict/#required-notrequired`);
    expect(await page.locator(":target ~ p").first().innerText()).toContain("NotRequired");
    expect(faults).toEqual([]);
  });

  test("a chapter's terms lead to the glossary, and a section can be cited", async () => {
    const { page, faults } = await openPage(browser, `${site.url}spec/typeddict/`);
    await page
      .locator("section:has(#required-notrequired) > header")
      .getByRole("button", { name: "Cite" })
      .click();
    await page.getByLabel("Quote all").check();
    const citation = page.getByRole("group", { name: "The citation" });
    expect(await citation.innerText()).toMatch(/Typing specification: [^]*NotRequired/);
    expect(await citation.innerText()).not.toContain("Compare and run");
    expect(await citation.getByRole("link").first().getAttribute("href")).toBe(
      "https://typing.python.org/en/latest/spec/typeddict.html#typeddict-class-based-syntax",
    );
    await page.keyboard.press("Escape");
    await page.locator('a[href$="#term-assignable"]').first().click();
    await page.waitForURL(/spec\/glossary\//);
    expect(await page.locator(":target + p").innerText()).toBe("assignable");
    await page.goto(`${site.url}topics/typeddict/`);
    expect([...faults, ...(await accessibilityFaults(page))]).toEqual([]);
  });
});
