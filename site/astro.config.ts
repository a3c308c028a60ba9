import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { defineConfig, passthroughImageService } from "astro/config";

const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
const { dependencies } = JSON.parse(manifest) as { dependencies: Record<string, string> };

/** Compiles the pages to a module that `typelore build` calls, in place of a web server. */
const renderer: AstroIntegration = {
  name: "typelore-renderer",
  hooks: {
    "astro:config:setup": ({ command, updateConfig }) => {
      // Astro's own runtime is bundled, so an installed Typelore does not need Astro.
      const ssr = { noExternal: true as const, external: Object.keys(dependencies) };
      if (command === "build") updateConfig({ vite: { ssr } });
    },
    "astro:config:done": ({ setAdapter }) =>
      setAdapter({
        name: "typelore-renderer",
        serverEntrypoint: fileURLToPath(new URL("server/entry.ts", import.meta.url)),
        exports: ["listPages", "renderPage"],
        supportedAstroFeatures: { serverOutput: "stable", sharpImageService: "stable" },
      }),
  },
};

export default defineConfig({
  srcDir: ".",
  outDir: "../dist/pages",
  cacheDir: "../.cache/astro",
  output: "server",
  adapter: renderer,
  build: { server: "./", serverEntry: "entry.mjs" },
  image: { service: passthroughImageService() },
  vite: { cacheDir: "../.cache/vite" },
});
