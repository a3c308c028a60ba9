import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

const TESTS = readdirSync("test", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.ts"))
  .map((name) => `test/${name.replaceAll("\\", "/")}`);

const testsWith = (pattern: RegExp) => TESTS.filter((file) => pattern.test(readFileSync(file, "utf8")));

/** These drive a browser or the compiled command. Those that need Python, the corpus or a download ask `lacks`. */
const END_TO_END = testsWith(/support\/(?:browser|cli|site)\.ts/);
/** These change modules or the environment. The rest share a process, since loading the code anew took a third of a run. */
const NEED_OWN_PROCESS = testsWith(
  /\bvi\.(?:mock|doMock|resetModules|stub\w+|useFakeTimers)\b|process\.env\.\w+ = /,
);

export default defineConfig(({ mode }) => {
  const wanted = TESTS.filter((file) => mode !== "quick" || !END_TO_END.includes(file));
  const project = (name: string, isolate: boolean) => ({
    extends: true as const,
    mode,
    test: { name, isolate, include: wanted.filter((file) => NEED_OWN_PROCESS.includes(file) === isolate) },
  });
  return {
    cacheDir: ".cache/vitest",
    test: {
      projects: [project("shared", false), project("isolated", true)],
      // The sentence model's runtime is installed in a cache, and is not ours to transform.
      server: { deps: { external: [/\/meaning\/minilm-/] } },
      setupFiles: ["test/support/setup.ts"],
      // Real checkers and a real browser are slow on a small machine. No test measures speed.
      testTimeout: 240_000,
      hookTimeout: 600_000,
      // Much of a quick run is spent waiting on stand-ins.
      maxWorkers: mode === "quick" ? 3 : 2,
    },
  };
});
