/** `npm test [-- FILTER…]`, and `npm run test:quick`, which passes `--quick`. */
import { join } from "node:path";
import { prepareCheckout, runNode, runScript } from "./prepare-checkout.js";

const args = process.argv.slice(2).flatMap((arg) => (arg === "--quick" ? ["--mode", "quick"] : arg));
prepareCheckout();
if (!process.argv.includes("--quick")) runScript("install-browser.ts");
process.exit(runNode([join("node_modules", "vitest", "vitest.mjs"), "run", ...args]));
