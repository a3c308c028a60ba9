import { constants } from "node:os";
import { CommanderError } from "commander";
import { errorCode, errorMessage, UsageError, UserError } from "../../db/errors.ts";
import { createProgram } from "./program.ts";
import { warn } from "./terminal.ts";

const SYSTEM_ADVICE: Record<string, string> = {
  ENOSPC: "The disk is full: free some space and run the command again.",
  EDQUOT: "The disk quota is used up: free some space and run the command again.",
  EFBIG: "A file could not grow: free some space or raise the limit, and run the command again.",
  EROFS: "The folder is read-only: choose one that you can write to.",
  EACCES: "Check the permissions, or choose a place that you can write to.",
  EPERM: "Check the permissions, or choose a place that you can write to.",
  ENOTDIR: "A part of that path is a file: choose another path.",
  EEXIST: "A file is in the way: choose another path.",
};

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof UserError) {
    warn(`typelore: ${error.message}`);
    return error instanceof UsageError ? 2 : 1;
  }
  const advice = SYSTEM_ADVICE[errorCode(error) ?? ""];
  if (advice) warn(`typelore: ${errorMessage(error)}. ${advice}`);
  else
    warn(
      `typelore: this is a bug; please report it.\n${error instanceof Error ? error.stack : String(error)}`,
    );
  return 1;
}

// Leaving through `exit` runs the hooks that stop checkers and remove temporary files.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}
// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error) => process.exit(errorCode(error) === "EPIPE" ? 0 : exitCodeFor(error)));

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
