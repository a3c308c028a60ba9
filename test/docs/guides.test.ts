import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";
import { BIN, startProgram } from "../support/cli.ts";
import { scratchFolder } from "../support/paths.ts";
import { succeed } from "../support/site.ts";

const folder = scratchFolder();

beforeAll(async () => {
  symlinkSync(join(PACKAGE_ROOT, "ingest"), join(folder, "ingest"));
  symlinkSync(BIN, join(folder, "typelore"));
  await succeed(folder, ["ingest", "ingest/sample"]);
});

test.each(["history", "check", "rationale"])(
  "the %s guide starts with an example that runs on the sample",
  async (name) => {
    const guide = readFileSync(join(PACKAGE_ROOT, "docs", `guide-${name}.md`), "utf8");
    const [, opening, commands] = /^([^]*?)```sh\n([^]*?)```/.exec(guide)!;
    expect(opening!.split(/\s+/).length).toBeLessThan(80);
    const script = commands!.replace(/^typelore serve\b/m, "exec $& --port 0");
    const env = { PATH: folder + delimiter + process.env.PATH };
    const { child, output, ended } = startProgram("sh", ["-ec", script], { cwd: folder, env });
    child.stdout.on("data", () => output.stdout.includes("http://127.0.0.1") && child.kill());
    const { code, stdout, stderr } = await ended;
    expect(code === 0 || stdout.includes("http://127.0.0.1"), stderr).toBe(true);
    expect(stdout).not.toBe("");
  },
);
