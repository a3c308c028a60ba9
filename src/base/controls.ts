/* eslint-disable no-control-regex */

/** A terminal obeys the first kinds, and the bidirectional ones make text read in another order than it runs. */
const CONTROLS = /[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
/** Right-to-left prose needs the three plain direction marks. Code does not. */
const CONTROLS_IN_CODE = new RegExp(`${CONTROLS.source}|[\\u061c\\u200e\\u200f]`, "g");

const hexOf = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, "0");
const markOf = (character: string): string => `⟨U+${hexOf(character).toUpperCase()}⟩`;

/** Shows each control character as a mark such as `⟨U+202E⟩`. */
export function markControls(text: string): string {
  return text.replace(CONTROLS, markOf);
}

export function markControlsInCode(code: string): string {
  return code.replace(CONTROLS_IN_CODE, markOf);
}

/** The same JSON value, safe to print. */
export function escapeControls(json: string): string {
  return json.replace(CONTROLS_IN_CODE, (character) => `\\u${hexOf(character)}`);
}
