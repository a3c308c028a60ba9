import type { Spot } from "./edits.ts";

/** Within this many pixels of the window's top or bottom, a drag scrolls the page. */
const EDGE = 110;
const SCROLL_STEP = 14;

function itemsOf(section: Element | undefined): Element[] {
  return [...(section?.querySelectorAll(".draft-item") ?? [])];
}

/** Where the card would land, and the element above which to draw that. */
function dropAt(sections: Element[], card: Element, y: number): { spot: Spot; before: Element | null } {
  const section = Math.max(
    0,
    sections.findLastIndex((each) => each.getBoundingClientRect().top <= y),
  );
  const others = itemsOf(sections[section]).filter((each) => each !== card);
  const item = others.filter((each) => {
    const { top, height } = each.getBoundingClientRect();
    return top + height / 2 < y;
  }).length;
  return {
    spot: { section, item },
    before: others[item] ?? sections[section]?.querySelector("footer") ?? null,
  };
}

/** Lets a mouse, pen or finger carry a card by its grip. Escape puts it back. */
export function allowDragging(editor: HTMLElement, move: (from: Spot, to: Spot) => void): void {
  editor.addEventListener("pointerdown", (start) => {
    const card = (start.target as Element).closest(".draft-grip")?.closest(".draft-item");
    if (!card || start.button !== 0) return;
    start.preventDefault();
    const sections = [...editor.querySelectorAll(".draft-section")];
    const section = sections.findIndex((each) => each.contains(card));
    const from = { section, item: itemsOf(sections[section]).indexOf(card) };
    const dragging = new AbortController();
    const { signal } = dragging;
    let y: number | null = null;

    function mark(before: Element | null): void {
      editor.querySelector(".drop-before")?.classList.remove("drop-before");
      before?.classList.add("drop-before");
    }
    const follow = (): void => {
      if (signal.aborted) return;
      if (y !== null) {
        scrollBy(0, SCROLL_STEP * (Number(y > innerHeight - EDGE / 2) - Number(y < EDGE)));
        mark(dropAt(sections, card, y).before);
      }
      requestAnimationFrame(follow);
    };
    const stop = (): void => {
      dragging.abort();
      card.classList.remove("dragging");
      mark(null);
    };
    const drop = ({ clientY }: PointerEvent): void => {
      const to = y === null ? from : dropAt(sections, card, clientY).spot;
      stop();
      if (to.section !== from.section || to.item !== from.item) move(from, to);
    };

    card.classList.add("dragging");
    addEventListener("pointermove", (event) => (y = event.clientY), { signal });
    addEventListener("pointerup", drop, { signal });
    addEventListener("pointercancel", stop, { signal });
    addEventListener("keydown", (event) => event.key === "Escape" && stop(), { signal });
    follow();
  });
}
