/** `npm test [-- FILTER…]` */
import { join } from "node:path";
import { prepareCheckout, runNode, runScript } from "./prepare-checkout.js";

prepareCheckout();
runScript("install-browser.ts");
process.exit(runNode([join("node_modules", "vitest", "vitest.mjs"), "run", ...process.argv.slice(2)]));
