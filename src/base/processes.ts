import { errorCode } from "../../db/errors.ts";

/** True also for a process of another user's, which may not be signalled. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
