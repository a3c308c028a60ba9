import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { openStore } from "../../db/store.ts";
import { createProgram } from "../../src/cli/program.ts";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";
import { filesOf } from "../support/site-files.ts";

const read = (...path) => readFileSync(join(PACKAGE_ROOT, ...path), "utf8");
const pages = readdirSync(join(PACKAGE_ROOT, "docs")).filter((name) => name.endsWith(".md"));

function commandsOf(command, name = "typelore") {
  return command.commands.flatMap((child) => [
    [`${name} ${child.name()}`, child],
    ...commandsOf(child, `${name} ${child.name()}`),
  ]);
}

/** The text under a heading, up to the next one of its level. */
function section(text, heading) {
  return text.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? "";
}

function propertyNames(schema) {
  if (typeof schema !== "object" || schema === null) return [];
  return [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(propertyNames)];
}

describe.each(commandsOf(createProgram()))("%s", (name, command) => {
  test("is in the reference with all its flags", () => {
    const reference = read("docs", "commands.md");
    const own = section(reference, `\`${name.split(" ", 2).join(" ")}\``);
    expect(own).toContain(name);
    const text = own + section(reference, "Common flags");
    expect(
      command.options.map(({ long }) => long).filter((flag) => !new RegExp(`\`${flag}[\` ]`).test(text)),
    ).toEqual([]);
  });

  test("has examples in its help", () => {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples:\\n[^]*${name}`));
  });
});

test.each(readdirSync(join(PACKAGE_ROOT, "schemas")))("every setting of %s is documented", (name) => {
  const page = name.includes("curation")
    ? read("docs", "curation.md") + read("docs", "lineage.md")
    : read("docs", "configuration.md");
  const settings = propertyNames(JSON.parse(read("schemas", name)));
  expect(settings.length).toBeGreaterThan(0);
  expect(
    settings.filter((setting) => !new RegExp(`[\`.]${setting.replace("$", "\\$")}[\`:.[]`).test(page)),
  ).toEqual([]);
});

test("every environment variable of ours is documented", () => {
  const sources = ["db", "ingest", "src", "scripts", "test/support"].flatMap((folder) =>
    filesOf(join(PACKAGE_ROOT, folder)).map((path) => read(folder, path)),
  );
  const docs = pages.map((page) => read("docs", page)).join("\n");
  const names = new Set(sources.join("\n").match(/\bTYPELORE_[A-Z_]+/g));
  expect([...names].filter((name) => !docs.includes(name))).toEqual([]);
});

test("every table of the store is documented", () => {
  const tables = openStore(":memory:")
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table'")
    .pluck()
    .all();
  expect(tables.filter((table) => !read("docs", "schema.md").includes(`\`${table}\``))).toEqual([]);
});

test("the README lists every page, and no link between them is broken", () => {
  expect(pages.filter((page) => !read("README.md").includes(`(docs/${page}`))).toEqual([]);
  for (const page of ["README.md", ...pages.map((name) => join("docs", name))]) {
    const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, "");
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(
      targets.filter((target) => !existsSync(join(PACKAGE_ROOT, dirname(page), target))),
      page,
    ).toEqual([]);
  }
});
