/** `npm test [-- FILTER…]`, and `npm run test:quick`, which passes `--quick`. */
import { join } from "node:path";
import { prepareCheckout, prepareDependencies, runNode, runScript } from "./prepare-checkout.js";

const args = process.argv.slice(2).flatMap((arg) => (arg === "--quick" ? ["--mode", "quick"] : arg));
if (process.argv.includes("--quick")) prepareDependencies();
else {
  prepareCheckout();
  runScript("install-browser.ts");
}
process.exit(runNode([join("node_modules", "vitest", "vitest.mjs"), "run", ...args]));
