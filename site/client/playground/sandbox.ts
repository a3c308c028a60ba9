import { element } from "../elements.ts";
import { SANDBOX_SCRIPT } from "./sandbox-script.ts";

/** No source of any kind is allowed, the site's own included. A worker made from a blob inherits this. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:";

export interface Sandbox {
  /** The only way in or out. */
  port: MessagePort;
  destroy(): void;
}

/**
 * Starts a script where it can reach nothing, with no help from the host's headers. The frame has an opaque
 * origin, so no storage and no page; its policy forbids the network; and the script runs in a worker, which
 * cannot navigate or use WebRTC, two ways out that a policy does not close.
 */
export async function createSandbox(script: string, onCrash: (message: string) => void): Promise<Sandbox> {
  const frame = element("iframe", {
    hidden: true,
    title: "Python sandbox",
    srcdoc: `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${SANDBOX_SCRIPT}</script>`,
  });
  frame.sandbox.add("allow-scripts");
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  const [work, crashes] = [new MessageChannel(), new MessageChannel()];
  crashes.port1.onmessage = ({ data }) => onCrash(String(data));
  // An opaque origin has no name to address it by.
  frame.contentWindow?.postMessage(script, "*", [work.port2, crashes.port2]);
  return {
    port: work.port1,
    destroy() {
      work.port1.close();
      crashes.port1.close();
      frame.remove();
    },
  };
}
