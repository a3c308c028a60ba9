import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { openStore } from "../../db/store.ts";
import { noProgress } from "../../src/base/progress.ts";
import { derive } from "../../src/derive/derive.ts";
import { curated } from "../support/history.ts";
import { scratchFolder } from "../support/paths.ts";

test("every passage of a released store keeps its id, so that a stance on it stays confirmed", async () => {
  const path = join(scratchFolder(), "typelore.db");
  writeFileSync(path, gunzipSync(readFileSync(new URL("fixtures/format-1/typelore.db.gz", import.meta.url))));
  const store = openStore(path);
  const released = store.prepare("SELECT DISTINCT id, message_id AS messageId FROM passages").all();
  await derive(store, noProgress);
  const entries = released.map(({ id }) => `  - { passage: ${id}, stance: question }`);
  const { archive, warnings } = curated(store, ["stances:", ...entries].join("\n"));
  const confirmed = released.filter(({ id, messageId }) =>
    archive.messagePassages(messageId).some((each) => each.id === id && each.confirmed),
  );
  expect([warnings, confirmed]).toEqual([[], released]);
  expect(released.length).toBeGreaterThan(20);
  store.close();
});
