import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { post } from "../ingest/support.ts";
import { serveForum } from "../ingest/sync/stand-ins.ts";
import { startTypelore, typelore } from "../support/cli.ts";
import { scratchFolder } from "../support/paths.ts";
import { ENDLESS, fenced } from "./fixtures.ts";

const POST = fenced(
  'class Box(TypedDict):\n    size: int\n\nbox: Box = {"size": "big"}  # error\nreveal_type(box)',
);

function folderWith(files: Record<string, string>) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return cwd;
}

describe.concurrent("check, with an input", () => {
  test("prints code frames with no Python and no store, and passes --strict when the claims hold", async () => {
    const cwd = folderWith({ "post.md": POST });
    const { code, stdout } = await typelore(["check", "post.md", "--strict"], {
      cwd,
      env: { PATH: "/nonexistent" },
    });
    expect(stdout).toMatch(/4 \| box: Box.*\n +\^ error: [^]*\^ claim of an error holds/);
    expect(stdout).toMatch(/\^ type: box is Box\n +Set-up supplies: TypedDict.*\n +Pyright [\d.]+: errors/);
    expect([code, readdirSync(cwd)]).toEqual([0, ["post.md"]]);
  });

  test("prints the export's shape for standard input, and fails --strict when a claim fails", async () => {
    const { code, stdout, stderr } = await typelore(["check", "-", "--json", "--strict"], {
      input: POST.replace("# error", "# OK"),
    });
    const release = { checker: "pyright", version: expect.any(String) };
    const diagnostic = {
      line: 4,
      severity: "error",
      rule: "reportAssignmentType",
      message: expect.any(String),
    };
    const reveals = [{ line: 5, expression: "box", type: "Box" }];
    expect(JSON.parse(stdout).snippets).toEqual([
      {
        ...{ original: expect.stringContaining("class Box"), code: expect.stringContaining("class Box") },
        ...{ setup: expect.stringContaining("import TypedDict"), quoted: false, repairs: [] },
        results: [
          expect.objectContaining({ ...release, verdict: "errors", diagnostics: [diagnostic], reveals }),
        ],
        claims: [
          {
            line: 4,
            text: "OK",
            expects: "ok",
            wish: false,
            about: [],
            hypothetical: false,
            outcomes: [{ ...release, outcome: "fails" }],
          },
        ],
      },
    ]);
    expect([code, stderr]).toEqual([1, expect.stringContaining("standard input: 1 claim fails")]);
  });

  test("fails a Python file that claims nothing and has an error, but only under --strict", async () => {
    const cwd = folderWith({ "module.py": '"""A module."""\n\nsize: int = "big"\n' });
    const [lax, strict] = await Promise.all(
      [[], ["--strict"]].map((flag) => typelore(["check", "module.py", ...flag], { cwd })),
    );
    expect([lax!.code, strict!.code]).toEqual([0, 1]);
    expect(lax!.stdout).toMatch(/3 \| size: int = "big"\n +\^ error/);
  });

  test("says so when there is no code", async () => {
    const { code, stdout } = await typelore(["check", "-"], { input: "Thanks, that settles it." });
    expect([code, stdout]).toEqual([0, "No Python code was found in standard input.\n"]);
  });

  test.each([
    [["check", "-", "--checker", "pytype"], 2, "Choose from pyright, mypy"],
    [["check", "-", "--checker", "mypy"], 1, 'Run "typelore checkers install"'],
    [["check", "-", "--as-of", "2022-02-30"], 2, "YYYY-MM-DD"],
    [["check", "-", "--as-of", "2015-01-01"], 2, "Give a later date"],
    [["check", "--as-of", "2022-03-14"], 2, "needs a file"],
    [["check", "--bisect"], 2, "needs a file"],
    [["checkers", "install", "--libraries", "./evil"], 2, "NAME or NAME==VERSION"],
    [["check", "missing.txt"], 1, "missing.txt"],
    [["check"], 1, "there is no store"],
    [["checkers", "--history"], 2, "goes with install"],
  ])("refuses %j", async (args, exitCode, advice) => {
    const { code, stdout, stderr } = await typelore(args, { cwd: scratchFolder(), input: POST });
    expect([code, stdout, stderr]).toEqual([exitCode, "", expect.stringContaining(advice)]);
  });
});

test("check, on a link to one post, reports that post alone, with what the thread defined before it", async () => {
  const posts = [
    post(1, { raw: fenced("class Box(TypedDict):\n    size: int") }),
    post(2, { raw: fenced('box: Box = {"size": "big"}  # error') }),
  ];
  const forum = await serveForum([{ id: 7, title: "Boxes", bumped_at: "2024", posts }]);
  const { code, stdout } = await typelore(["check", `${forum.url}/t/boxes/7/2`], { cwd: scratchFolder() });
  expect(code).toBe(0);
  expect(stdout.match(/^Snippet .*/gm)).toEqual(["Snippet 1, in Ada Quillfeather's post of 2024-01-19"]);
  expect(stdout).toMatch(/1 \| box: Box.*\n +\^ error: [^]*claim of an error holds/);
});

test("check, on the store, reports its verdicts and then has nothing to do", async () => {
  const cwd = folderWith({ "post.md": POST });
  await typelore(["ingest", "post.md"], { cwd });
  expect((await typelore(["check"], { cwd })).stdout).toMatch(
    /^1 snippet; 1 new result.\n +Pyright [\d.]+: 1 with errors/,
  );
  const again = await typelore(["check", "--json", "--strict"], { cwd });
  expect(JSON.parse(again.stdout)).toMatchObject({
    snippets: 1,
    checked: 0,
    verdicts: [{ verdict: "errors" }],
  });
  expect(again.code).toBe(0);
});

test("without Python, checkers install says what is missing and leaves Pyright", async () => {
  const home = scratchFolder();
  const env = { PATH: "/nonexistent", HOME: home, PYENV_ROOT: home, TYPELORE_CACHE: join(home, "cache") };
  const { code, stdout, stderr } = await typelore(["checkers", "install", "--history", "--json"], { env });
  const { checkers, history } = JSON.parse(stdout);
  expect(checkers.map(({ installed }: { installed: boolean }) => installed)).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect([code, history]).toEqual([1, true]);
  expect(stderr).toMatch(/mypy [\d.]+ was not installed. It needs Python 3.\d+ or later/);
});

test.skipIf(process.platform === "win32").each([
  ["SIGINT", 0],
  ["SIGKILL", 1],
] as const)("%s leaves no checker running, and no files after the next run", async (signal, leftovers) => {
  const env = { TMPDIR: scratchFolder() };
  const { child, ended } = startTypelore(["check", "-"], { input: fenced(ENDLESS), env });
  const processes = () =>
    execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" });
  const findChecker = () => new RegExp(`^ *(\\d+) +${child.pid} .*pyright`, "m").exec(processes())?.[1];
  const checker = await vi.waitUntil(findChecker, { timeout: 120_000, interval: 200 });
  child.kill(signal);
  expect((await ended).code).toBe(signal === "SIGINT" ? 130 : null);
  await expect.poll(processes, { timeout: 10_000 }).not.toMatch(new RegExp(`^ *${checker} +\\d+ [^Z]`, "m"));
  expect(readdirSync(env.TMPDIR)).toHaveLength(leftovers);
  await typelore(["check", "-"], { input: "No code here.", env });
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});
