import { parentPort } from "node:worker_threads";
import type { Message } from "../../db/model/records.ts";
import { syntaxErrors } from "../parse/python/syntax.ts";
import { readThread } from "./read.ts";

// Loads the parser now, while there may be nothing else to do.
syntaxErrors("pass");
parentPort?.on("message", (threads: Message[][]) => parentPort?.postMessage(threads.map(readThread)));
