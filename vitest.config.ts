import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

/** Tests of the installed package, and those that drive a browser. The other slow ones ask `lacks`, and skip. */
function notQuick() {
  const files = readdirSync("test", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".test.ts"))
    .map((name) => `test/${name.replaceAll("\\", "/")}`);
  return [
    "test/install/**",
    ...files.filter((file) => readFileSync(file, "utf8").includes("support/browser.ts")),
  ];
}

export default defineConfig(({ mode }) => ({
  cacheDir: ".cache/vitest",
  test: {
    include: ["test/**/*.test.ts"],
    exclude: mode === "quick" ? notQuick() : [],
    setupFiles: ["test/support/setup.ts"],
    // Real checkers and a real browser are slow on a small machine. No test measures speed.
    testTimeout: 240_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
}));
