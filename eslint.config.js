import { dirname, relative, resolve } from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** From the top down. A layer imports only from those below it, types included. */
const LAYERS = `
  src/cli  site  src/publish  src/rationale  src/search  src/archive  src/check  src/derive
  src/history  src/snippets  src/query  src/parse  src/base
  ingest  ingest/sync  ingest/save  ingest/sources  ingest/http  ingest/files  ingest/shared
  db  db/model`
  .trim()
  .split(/\s+/);

const layerOf = (path) => LAYERS.findLastIndex((layer) => path.startsWith(`${layer}/`));

function mayImport(from, to) {
  if (to.startsWith("ingest/") && !/^(?:ingest|src\/cli)\//.test(from)) return false;
  if (to.startsWith("site/") && !from.startsWith("site/")) return false;
  return layerOf(to) >= layerOf(from);
}

const layers = {
  create(context) {
    const fromRoot = (path) => relative(import.meta.dirname, path).replaceAll("\\", "/");
    const check = ({ source }) => {
      if (!source?.value?.startsWith(".")) return;
      const [from, to] = [context.filename, resolve(dirname(context.filename), source.value)].map(fromRoot);
      if (mayImport(from, to)) return;
      context.report({ node: source, message: `${LAYERS[layerOf(from)]}/ may not import ${to}.` });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};

const ALL_SQL = "All SQL is in db/.";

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
  {
    files: ["{db,ingest,src,site}/**/*.ts"],
    plugins: { typelore: { rules: { layers } } },
    rules: { "typelore/layers": "error" },
  },
  {
    files: ["{ingest,src,site}/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          paths: [{ name: "better-sqlite3", message: ALL_SQL }],
          patterns: [{ regex: "/db/store\\.ts$", importNames: ["sql"], message: ALL_SQL }],
        },
      ],
    },
  },
);
