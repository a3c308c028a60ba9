import { parentPort } from "node:worker_threads";
import { loadRenderer } from "./renderer.ts";

const { renderPage } = await loadRenderer();
// One page at a time, so that pages go back in the order that they came.
let last = Promise.resolve();
parentPort?.on("message", (input: unknown) => {
  last = last.then(async () => {
    const page = await renderPage(input);
    parentPort?.postMessage(page, [page]);
  });
});
