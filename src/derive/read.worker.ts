import { parentPort } from "node:worker_threads";
import type { Message } from "../../db/types/records.ts";
import { readThread } from "./read.ts";

parentPort?.on("message", (threads: Message[][]) => parentPort?.postMessage(threads.map(readThread)));
