/** Runs MiniLM, with the same code and the same files in Node and in a browser. */
import { type Embed, toBytes } from "./vectors.ts";

export const RUNTIME_VERSION = "1.31.1";
export const TOKENIZER_VERSION = "0.2.0";
/** Names the folder of the files, in the cache and in a site. */
export const MODEL_NAME = `minilm-l6-v2-${RUNTIME_VERSION}-${TOKENIZER_VERSION}`;
export const MODEL_FOLDER = `runtime/${MODEL_NAME}/`;

export const MODEL_FILES = {
  weights: "model_quantized.onnx",
  vocabulary: "tokenizer.json",
  tokenizer: "tokenizers.min.mjs",
  runtime: "ort.wasm.bundle.min.mjs",
  engine: "ort-wasm-simd-threaded.wasm",
  notice: "NOTICE.txt",
};

/** The model was trained on no longer texts. */
const MOST_TOKENS = 128;

/** The little that is used of onnxruntime-web and @huggingface/tokenizers, which are not dependencies. */
interface Runtime {
  env: { wasm: { numThreads: number; wasmBinary: Uint8Array } };
  Tensor: new (type: "int64", data: BigInt64Array, shape: number[]) => unknown;
  InferenceSession: {
    create(weights: Uint8Array): Promise<{
      run(inputs: Record<string, unknown>): Promise<{ last_hidden_state: { data: Float32Array } }>;
    }>;
  };
}
interface Tokenizers {
  Tokenizer: new (vocabulary: unknown, settings: object) => { encode(text: string): { ids: number[] } };
}

export async function loadModel(
  urlOf: (name: string) => string,
  read: (name: string) => Promise<Uint8Array>,
): Promise<Embed> {
  const [{ env, Tensor, InferenceSession }, { Tokenizer }, engine, weights, vocabulary] = await Promise.all([
    import(/* @vite-ignore */ urlOf(MODEL_FILES.runtime)) as Promise<Runtime>,
    import(/* @vite-ignore */ urlOf(MODEL_FILES.tokenizer)) as Promise<Tokenizers>,
    read(MODEL_FILES.engine),
    read(MODEL_FILES.weights),
    read(MODEL_FILES.vocabulary),
  ]);
  // In a browser, more threads would need headers that a static host does not send.
  Object.assign(env.wasm, { numThreads: 1, wasmBinary: engine });
  const session = await InferenceSession.create(weights);
  const tokenizer = new Tokenizer(JSON.parse(new TextDecoder().decode(vocabulary)), {});
  const tensor = (values: number[]): unknown =>
    new Tensor("int64", BigInt64Array.from(values, BigInt), [1, values.length]);

  // One text at a time: with the quantised model a vector depends on the rest of its batch.
  return async (text) => {
    const { ids } = tokenizer.encode(text);
    // The last token closes the text, and stays.
    ids.splice(MOST_TOKENS - 1, ids.length - MOST_TOKENS);
    const { last_hidden_state: states } = await session.run({
      input_ids: tensor(ids),
      attention_mask: tensor(ids.map(() => 1)),
      token_type_ids: tensor(ids.map(() => 0)),
    });
    const sum = new Float32Array(states.data.length / ids.length);
    states.data.forEach((value, at) => ((sum[at % sum.length] as number) += value));
    return toBytes(sum);
  };
}
