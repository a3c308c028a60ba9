/** How often a plain question finds the idea that answers it, by words and with the model. See docs/search.md. */
import { openStore } from "../db/store.ts";
import { openArchive } from "../src/archive/open.ts";
import { showProgress } from "../src/cli/terminal.ts";
import { readIndexFile } from "../src/search/freshness.ts";
import { embedInstalled, isMeaningInstalled } from "../src/search/embedding/installation.ts";
import { openIndex } from "../src/search/reader.ts";
import { search } from "../src/search/search.ts";
import { updateSearchIndex } from "../src/search/update-index.ts";
import { readLabels } from "./search/known-items.ts";

const [db, ...sets] = process.argv.slice(2);
if (!db) throw new Error("Name a store that holds the PEPs.");
const store = openStore(db);
const archive = openArchive(store);
await updateSearchIndex(store, archive, showProgress());
const index = openIndex(async (path) => readIndexFile(store, path));

for (const set of sets.length > 0 ? sets : ["questions", "tuning-questions"]) {
  const labels = readLabels(set);
  for (const embed of isMeaningInstalled() ? [undefined, embedInstalled] : [undefined]) {
    let [listed, shown] = [0, 0];
    for (const [id = "", question = ""] of labels) {
      const idea = archive.idea(id);
      if (!idea) throw new Error(`The idea ${id} is not in the store.`);
      const { groups } = await search(index, question, { limit: 3, embed });
      const group = groups.find((each) => each.id === idea.proposalId);
      if (group) listed++;
      if (group?.hits.some((hit) => hit.id === id)) shown++;
    }
    console.log(
      `${set}, ${embed ? "with the model" : "by words"}: of ${labels.length}, the first three groups have the idea's proposal for ${listed}, and show the idea itself for ${shown}.`,
    );
  }
}
store.close();
