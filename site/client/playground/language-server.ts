export interface Position {
  line: number;
  character: number;
}

export interface ServerDiagnostic {
  range: { start: Position; end: Position };
  /** 1 is an error, 2 a warning, 3 a note and 4 a hint. */
  severity?: number;
  code?: string;
  message: string;
}

interface Incoming {
  type?: string;
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  initialData?: unknown;
  port?: MessagePort;
}

export interface LanguageServer {
  change(text: string): void;
  hover(position: Position): Promise<string | null>;
}

const FILE = "file:///example/example.py";

const CONFIG = {
  typeshedPath: "/typeshed",
  pythonVersion: "3.14",
  pythonPlatform: "Linux",
  typeCheckingMode: "standard",
  enableExperimentalFeatures: true,
  reportMissingModuleSource: false,
  // A bare expression is how an example shows a value.
  reportUnusedExpression: false,
};

export const SERVER_SETTINGS = `Python ${CONFIG.pythonVersion}, ${CONFIG.typeCheckingMode} mode, experimental features`;

/** Starts basedpyright in a worker. `onDiagnostics` is told only of the newest text. */
export async function startLanguageServer(
  script: Blob,
  onDiagnostics: (diagnostics: ServerDiagnostic[]) => void,
  onCrash: () => void,
): Promise<LanguageServer> {
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const startWorker = () => Object.assign(new Worker(url), { onerror: onCrash });
  const worker = startWorker();
  const waiting = new Map<number, (result: unknown) => void>();
  let [requests, version] = [0, 0];

  const send = (message: object) => worker.postMessage({ jsonrpc: "2.0", ...message });
  const request = (method: string, params: object) =>
    new Promise<unknown>((resolve) => {
      waiting.set(++requests, resolve);
      send({ id: requests, method, params });
    });

  worker.onmessage = ({ data }: MessageEvent<Incoming>) => {
    const { id, method, initialData, port } = data;
    if (data.type === "browser/newWorker" && port) {
      startWorker().postMessage({ type: "browser/boot", mode: "background", initialData, port }, [port]);
    } else if (method === "textDocument/publishDiagnostics") {
      const published = data.params as { uri: string; version?: number; diagnostics: ServerDiagnostic[] };
      if (published.uri === FILE && published.version === version) onDiagnostics(published.diagnostics);
    } else if (id !== undefined && method) {
      send({ id, result: null });
    } else if (id !== undefined) {
      waiting.get(id)?.(data.result);
      waiting.delete(id);
    }
  };

  worker.postMessage({ type: "browser/boot", mode: "foreground" });
  await request("initialize", {
    processId: null,
    rootUri: "file:///example/",
    rootPath: "/example/",
    capabilities: {
      textDocument: { publishDiagnostics: { versionSupport: true }, hover: { contentFormat: ["plaintext"] } },
    },
    initializationOptions: {
      files: { "/example/example.py": "", "/example/pyrightconfig.json": JSON.stringify(CONFIG) },
    },
  });
  send({ method: "initialized", params: {} });

  return {
    change(text) {
      const textDocument = { uri: FILE, version: ++version };
      if (version > 1)
        send({ method: "textDocument/didChange", params: { textDocument, contentChanges: [{ text }] } });
      else
        send({
          method: "textDocument/didOpen",
          params: { textDocument: { ...textDocument, languageId: "python", text } },
        });
    },
    async hover(position) {
      const answer = await request("textDocument/hover", { textDocument: { uri: FILE }, position });
      return (answer as { contents: { value: string } } | null)?.contents.value ?? null;
    },
  };
}
