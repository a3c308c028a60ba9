/**
 * All the script of the sandbox's frame: it starts the worker that the page sends, and gives it the page's port.
 * The frame inherits the page's content security policy, which allows this text by its hash.
 */
export const SANDBOX_SCRIPT = `onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
  worker.onerror = ({ message }) => ports[1].postMessage(message || "the worker could not start");
  worker.postMessage(null, [ports[0]]);
};`;
