import { once } from "node:events";
import type { Command } from "commander";
import { escapeControls } from "../base/controls.ts";
import { addCommand, curationOption, type CurationOptions, jsonOption, withStore } from "./options.ts";
import { showProgress, warn } from "./terminal.ts";

export function addExportCommand(program: Command): void {
  addCommand(program, "export", "Print the whole store as JSON Lines.", [
    "typelore export > typelore.jsonl",
    "typelore export | jq 'select(.type == \"proposal\") | .title'",
  ])
    .addOption(curationOption())
    .addOption(jsonOption().hideHelp())
    .action(exportStore);
}

async function exportStore(options: CurationOptions): Promise<void> {
  const { derive } = await import("../derive/derive.ts");
  const { openVerbatimArchive } = await import("../archive/open.ts");
  const { exportRecords } = await import("../publish/export.ts");
  await withStore(options, async (store) => {
    await derive(store, showProgress());
    for (const record of exportRecords(openVerbatimArchive(store, { curation: options.curation, warn }))) {
      if (!process.stdout.write(`${escapeControls(JSON.stringify(record))}\n`))
        await once(process.stdout, "drain");
    }
  });
}
