import { UserError } from "../../../db/errors.ts";
import type { Item } from "../../shared/items.ts";
import { fetchRepository } from "../clone.ts";
import { checkpoint, type SyncContext } from "../context.ts";
import type { Service } from "../service.ts";
import { settingOf } from "../settings.ts";
import { readCommittedChapters, readSpecification } from "./read.ts";
import { SPECIFICATION, type Wanted } from "./setting.ts";

async function* syncSpecification(context: SyncContext, wanted: Wanted): AsyncGenerator<Item> {
  const key = `specification ${JSON.stringify(wanted)}`;
  const fetched = await fetchRepository(context, wanted.repository, key);
  if (!fetched) return;
  const chapters = await readCommittedChapters(fetched);
  if (chapters.length === 0)
    throw new UserError("this repository has no typing specification in docs/spec. Check its address.");
  yield* readSpecification(chapters, fetched, wanted.chapters);
  yield checkpoint(key, fetched.head);
}

export const service: Service = {
  setting: SPECIFICATION,
  feeds(context) {
    const wanted = settingOf(context.settings, SPECIFICATION);
    if (!wanted) return [];
    const isWanted = (name: string): boolean =>
      wanted.chapters.length === 0 || wanted.chapters.includes(name);
    const chapters = context.focus?.chapters.filter(isWanted) ?? wanted.chapters;
    if (context.focus && chapters.length === 0) return [];
    const items = (): AsyncGenerator<Item> => syncSpecification(context, { ...wanted, chapters });
    return [{ name: "The specification", address: wanted.repository, isRepository: true, items }];
  },
};
