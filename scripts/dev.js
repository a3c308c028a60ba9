/** `npm run dev [-- --db FILE] [--curation FILE] [--port N]` */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { prepareCheckout, ROOT } from "./prepare-checkout.js";

prepareCheckout();
const { register } = await import("tsx/esm/api");
register();
await import(pathToFileURL(join(ROOT, "scripts", "dev-server.ts")).href);
