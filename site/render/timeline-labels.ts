import type { Line } from "../models/lineage.ts";
import type { TopicPage } from "../models/topic.ts";
import { LEFT, round, type Span, type TimeScale } from "./timeline.ts";

/** Generous, since the reader's font is not known. */
const CHARACTER_WIDTH = 7.2;
const CLEARANCE = 11;
const [REACH, SPACING, LINE_HEIGHT] = [20, 9, 14];

/** From the lane of the proposal that left an idea out to the start of the one that took it up. */
export interface Arrow {
  line: Line;
  /** It runs down from `top` to `y` at `x`, and then right to `tip`. */
  x: number;
  top: number;
  y: number;
  tip: number;
  /** Its feature's name ends here, if there is room for it. */
  label: { text: string; x: number; y: number } | null;
  crosses(y: number): boolean;
}

/** Where a text can start within a span and cover none of the marks. */
export function placeLabel({ x, width }: Span, text: string, marks: number[]): number | undefined {
  const edges = [x, ...marks.filter((mark) => mark > x && mark < x + width).sort((a, b) => a - b), x + width];
  const needed = text.length * CHARACTER_WIDTH + 1.5 * CLEARANCE;
  const start = edges.find((edge, index) => (edges[index + 1] ?? 0) - edge >= needed);
  return start === undefined ? undefined : round(start + CLEARANCE);
}

export function descentArrows(
  { lanes, lines }: TopicPage,
  scale: TimeScale,
  laneY: (index: number) => number,
): Arrow[] {
  const laneOf = (id: string | undefined): number => lanes.findIndex(({ proposal }) => proposal.id === id);
  return lanes.flatMap(({ proposal, events: [start] }, lane) => {
    if (!start) return [];
    // Arrows to one proposal stand side by side, the longest outermost, and their names one under another.
    const arriving = lines
      .filter(({ from, to }) => to.id === proposal.id && laneOf(from?.id) >= 0)
      .sort((a, b) => laneOf(a.from?.id) - laneOf(b.from?.id));
    const [tip, y] = [round(scale.x(start.date) - 5), laneY(lane)];
    const left = round(tip - REACH - SPACING * (arriving.length - 1));
    return arriving.map((line, index): Arrow => {
      const [text, top] = [line.feature?.replaceAll("`", ""), laneY(laneOf(line.from?.id))];
      const place = { x: left - 7, y: y + 4 + (index - (arriving.length - 1) / 2) * LINE_HEIGHT };
      const label = text && place.x - text.length * CHARACTER_WIDTH >= LEFT ? { text, ...place } : null;
      const crosses = (at: number): boolean => at >= Math.min(top, y) && at <= Math.max(top, y);
      return { line, x: round(left + SPACING * index), top, y, tip, label, crosses };
    });
  });
}
