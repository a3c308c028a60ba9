import type { Passage } from "../../../db/model/history.ts";
import type { Point } from "../../../db/model/points.ts";
import { onceEach } from "../../base/once.ts";
import { findExchanges, rankStatements, type Standing } from "./exchanges.ts";
import type { Debate, FoundPoint } from "./find.ts";
import { isObjection } from "./matter.ts";
import { countPeople, isSameName } from "./people.ts";
import { findUnanswered, type Sequel } from "./unanswered.ts";

const DAY_MS = 86_400_000;
/** A point that comes up again after months is hardly greater than one that lasts for one. */
const LONG_DAYS = 30;

/** People count most, and more if they object. A point whose passages stray from its title counts for less, as it may be several. */
function weigh(
  { people, passages, exchanges, byAuthors, firstDate, lastDate }: Omit<Point, "weight">,
  focus: number,
): number {
  const days = firstDate && lastDate ? (Date.parse(lastDate) - Date.parse(firstDate)) / DAY_MS : 0;
  const isAnsweredByAuthors = exchanges.some(({ replies }) =>
    replies.some(({ id }) => byAuthors.includes(id)),
  );
  const notice =
    people +
    0.5 * countPeople(passages.filter(({ quote }) => isObjection(quote))) +
    0.5 * Math.log2(passages.length) +
    0.3 * Math.log2(1 + Math.min(LONG_DAYS, days)) +
    (exchanges.length > 0 ? 0.5 : 0) +
    (isAnsweredByAuthors ? 1 : byAuthors.length > 0 ? 0.5 : 0);
  return Number((notice * Math.sqrt(focus)).toFixed(2));
}

/** A debate's points with their exchanges, most important first. `page` is the route that shows them. */
export function assemblePoints(
  { passages: all, proposal }: Debate,
  found: FoundPoint[],
  page: string,
  sequelOf: (messageId: string) => Sequel,
): Point[] {
  const isAuthor = onceEach((name) => proposal?.authors.some((author) => isSameName(author, name)) ?? false);
  const isByAuthors = ({ author }: Passage): boolean => author !== null && isAuthor(author);
  return found
    .flatMap(({ fits, focus, ...named }): Point[] => {
      const passages = all.filter(({ id }) => id in fits);
      const people = countPeople(passages);
      if (people < 2) return [];
      const standing: Standing = { fitOf: ({ id }) => fits[id] ?? 0, isByAuthors };
      const dates = passages.flatMap(({ date }) => date ?? []).sort();
      const point = {
        ...named,
        proposalId: proposal?.id ?? null,
        route: `${page}#${named.id}`,
        passages: rankStatements(passages, standing),
        exchanges: findExchanges(passages, standing),
        unanswered: findUnanswered(passages, isByAuthors, sequelOf),
        byAuthors: passages.filter(isByAuthors).map(({ id }) => id),
        people,
        firstDate: dates[0] ?? null,
        lastDate: dates.at(-1) ?? null,
      };
      return [{ ...point, weight: weigh(point, focus) }];
    })
    .sort((a, b) => b.weight - a.weight);
}
