import { execFileSync } from "node:child_process";
import { scratchFolder } from "../../../support/paths.ts";
import { writeFiles } from "../../support.ts";

/** A git repository to which an invented editor commits once a day. */
export function makeRepository() {
  const folder = scratchFolder();
  let day = 0;
  function git(...args: string[]) {
    const settings = [
      "-c",
      "user.name=Edda Editor",
      "-c",
      "user.email=edda@one.example",
      "-c",
      "commit.gpgSign=false",
    ];
    const env = {
      ...process.env,
      GIT_COMMITTER_DATE: `2024-01-${String(day).padStart(2, "0")}T12:00:00+02:00`,
    };
    execFileSync("git", [...settings, ...args], { cwd: folder, env, stdio: "pipe" });
  }
  git("init", "--quiet");
  return {
    folder,
    git,
    commit(summary: string, files: Record<string, string> = {}) {
      day++;
      writeFiles(files, folder);
      git("add", "--all");
      git("commit", "--message", summary);
    },
  };
}
