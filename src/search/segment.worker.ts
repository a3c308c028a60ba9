import { parentPort, workerData } from "node:worker_threads";
import { segmentFiles, type SegmentJob } from "./write-segment.ts";

parentPort?.postMessage(segmentFiles(workerData as SegmentJob));
