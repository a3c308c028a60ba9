import { monthNumber, SHORT_MONTHS } from "../../db/model/months.ts";

/** Hours east of UTC. Names that stand for several zones (IST, for one) are left out. */
const ZONES: Record<string, number> = {
  ...{ EDT: -4, EST: -5, CDT: -5, CST: -6, MDT: -6, MST: -7, PDT: -7, PST: -8 },
  ...{ NDT: -2.5, NST: -3.5, ADT: -3, AKDT: -8, AKST: -9, HST: -10, BRT: -3, BRST: -2, ART: -3 },
  ...{ BST: 1, WEST: 1, CET: 1, MET: 1, MEZ: 1, CEST: 2, MEST: 2, MESZ: 2, EET: 2, EEST: 3, MSK: 3, MSD: 4 },
  ...{ WAT: 1, SAST: 2, CAT: 2, EAT: 3, IDT: 3, PKT: 5, WIB: 7, HKT: 8, SGT: 8, AWST: 8, JST: 9, KST: 9 },
  ...{ ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
  // Windows spells its zones out, and adds "Standard Time" or "Daylight Time".
  ...{ EASTERN: -5, CENTRAL: -6, MOUNTAIN: -7, PACIFIC: -8, "W. EUROPE": 1, "CENTRAL EUROPE": 1, ROMANCE: 1 },
  ...{ "CENTRAL EUROPEAN": 1, "E. EUROPE": 2, INDIA: 5.5, CHINA: 8, TOKYO: 9, "AUS EASTERN": 10 },
};
const ZONE_NAME = new RegExp(
  String.raw`\b(${Object.keys(ZONES)
    .sort((a, b) => b.length - a.length)
    .join("|")}|GMT|WET)(?:[ _-]?(DST|DAYLIGHT|SUMMER))?\b`,
);

const LONGEST_DATE = 120;
const TIME = /(?<![\d:+-])(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?(?: ?([ap])\.?m\b\.?)?/i;
const YEAR_FIRST = /\b(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)(?!\d)/;
const MONTH = `(?<month>${SHORT_MONTHS.join("|").toLowerCase()})[a-z]*`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const DAY_FIRST = new RegExp(String.raw`\b${DAY}\.?[ -]+${MONTH}[.,]?[ -]+(?<year>\d{2,4})\b`, "i");
const MONTH_FIRST = new RegExp(
  String.raw`\b${MONTH}\.? +${DAY}\b[^\d+-]*(?:[+-]\d{4} +)?(?<year>\d{4})\b`,
  "i",
);

function minutesEast(afterTime: string): number {
  const [, sign, hours, minutes = "0"] = /^ *(?:GMT|UTC)? *([+-])(\d\d?):?(\d\d)?\b/.exec(afterTime) ?? [];
  if (sign) return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const [, name = "", summer] = ZONE_NAME.exec(afterTime.toUpperCase()) ?? [];
  return 60 * ((ZONES[name] ?? 0) + (summer ? 1 : 0));
}

function readDay(text: string): number | null {
  const parts = (YEAR_FIRST.exec(text) ?? DAY_FIRST.exec(text) ?? MONTH_FIRST.exec(text))?.groups;
  if (!parts?.month) return null;
  const month = Number(parts.month) || monthNumber(parts.month);
  const written = Number(parts.year);
  // Mailers of 2000 wrote the year as 00 or 100.
  const year = written < 50 ? written + 2000 : written < 200 ? written + 1900 : written;
  const day = new Date(Date.UTC(year, month - 1, Number(parts.day)));
  // 1970 is what a machine with no clock writes.
  return year > 1970 && year < 2200 && day.getUTCMonth() === month - 1 ? day.getTime() : null;
}

/**
 * Reads a date as mail, services and people write it, to ISO 8601 in UTC; null if it names no sure day.
 * A time with no zone is taken as UTC, so its day stays as written on every machine.
 */
export function parseDate(text: string | null | undefined): string | null {
  if (!text || text.length > LONGEST_DATE) return null;
  const time = TIME.exec(text);
  const day = readDay(time ? text.replace(time[0], " ") : text);
  if (day === null) return null;
  if (!time) return new Date(day).toISOString();
  const [, hours, minutes, seconds = "0", half] = time;
  if (Number(hours) > 24 || Number(minutes) > 59 || Number(seconds) > 61) return new Date(day).toISOString();
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const east = minutesEast(text.slice(time.index + time[0].length));
  const milliseconds = Math.round(((hour * 60 + Number(minutes) - east) * 60 + Number(seconds)) * 1000);
  return new Date(day + milliseconds).toISOString();
}

/** Times of editing are compared across copies, and some formats give them only to the second. */
export function toWholeSecond(date: string | null): string | null {
  return date && `${date.slice(0, 19)}.000Z`;
}
