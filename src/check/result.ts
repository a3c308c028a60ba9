import type { Report, Result } from "../../db/model/results.ts";
import { readReport } from "../snippets/read-report.ts";
import type { Job } from "./jobs.ts";
import { applySettings, describeSettings } from "./settings.ts";

export function toResult({ snippet, release, era }: Job, report: Report): Result {
  const { checker, version } = release;
  const settings = applySettings(release, snippet.program, report.refused);
  return {
    checker,
    version,
    settings: describeSettings(settings),
    era,
    ...readReport(snippet, report, checker, settings.gap),
  };
}
