import { errorMessage } from "../../../db/errors.ts";
import type { Draft } from "../../../src/rationale/draft.ts";
import { saveDraft } from "./storage.ts";

const UNDO_STEPS = 50;

export interface Change {
  /** What happened, for the status line and screen readers. */
  said: string;
  /** The `name` of the control that then takes the focus. */
  focus?: string;
}

/** The draft being edited. Every edit is saved at once. */
export interface Bench {
  draft: () => Draft;
  /** Alters the draft's shape, so the editor is drawn again. It can be undone. */
  change: (edit: (draft: Draft) => void, change: Change) => void;
  /** Alters text that a field already shows, so only the preview is drawn again. */
  type: (edit: () => void) => void;
  undo: () => void;
  /** Takes over what another tab saved. */
  adopt: (draft: Draft) => void;
}

export interface BenchView {
  drawEditor: (change: Change) => void;
  drawPreview: () => void;
  /** With null, the draft is safely saved. */
  warn: (problem: string | null) => void;
}

export function createBench(first: Draft, view: BenchView): Bench {
  let draft = first;
  let typing = false;
  const earlier: Draft[] = [];

  function remember(): void {
    if (earlier.push(structuredClone(draft)) > UNDO_STEPS) earlier.shift();
  }
  function save(): void {
    try {
      saveDraft(draft);
      view.warn(null);
    } catch (error) {
      view.warn(`${errorMessage(error)} Save it as a file before you leave this page.`);
    }
  }
  function draw(change: Change): void {
    typing = false;
    view.drawEditor(change);
    view.drawPreview();
  }

  return {
    draft: () => draft,
    change(edit, change) {
      remember();
      edit(draft);
      save();
      draw(change);
    },
    type(edit) {
      // Typing is a step of its own, so that undoing an earlier move does not take it along unasked.
      if (!typing) remember();
      typing = true;
      edit();
      save();
      view.drawPreview();
    },
    undo() {
      const said = earlier.length > 0 ? "Undone." : "There is nothing to undo.";
      draft = earlier.pop() ?? draft;
      save();
      draw({ said });
    },
    adopt(other) {
      draft = other;
      earlier.length = 0;
      draw({ said: "" });
    },
  };
}
