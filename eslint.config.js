import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const SQL_DRIVER = { name: "better-sqlite3", message: "All SQL is in db/." };
const SQL_HELPER = { regex: "/db/store\\.ts$", importNames: ["sql"], message: "All SQL is in db/." };

/** Forbids the files to import from the folders, as docs/architecture.md lays down. */
function forbidImports(files, folders, { sql = false } = {}) {
  const folder = `^(\\.\\./)+(${folders.join("|")})/`;
  const message = `This folder may not import from ${folders.join(", ")}.`;
  const dynamic = `ImportExpression[source.value=/${folder.replaceAll("/", "\\x2f")}/]`;
  return {
    files,
    rules: {
      "no-restricted-imports": [
        "error",
        {
          paths: sql ? [] : [SQL_DRIVER],
          patterns: [{ regex: folder, message }, ...(sql ? [] : [SQL_HELPER])],
        },
      ],
      "no-restricted-syntax": ["error", { selector: dynamic, message }],
    },
  };
}

export default defineConfig(
  globalIgnores(["dist", ".cache", "**/.astro", "out", "typelore-site"]),
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["{db,ingest,src,site,bench,scripts}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  forbidImports(["db/**"], ["ingest", "src", "site", "test", "bench"], { sql: true }),
  forbidImports(["ingest/**"], ["src", "site", "test", "bench"]),
  forbidImports(["src/**"], ["ingest", "site", "cli", "test", "bench"]),
  forbidImports(["src/cli/**"], ["site", "test", "bench"]),
  forbidImports(["site/**"], ["ingest", "src/cli", "test", "bench"]),
);
