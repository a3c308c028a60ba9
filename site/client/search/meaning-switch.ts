import type { Embed } from "../../../src/search/embedding/vectors.ts";
import { element } from "../elements.ts";
import { part } from "./part.ts";

const STORAGE_KEY = "typelore-meaning";

/** Whether the reader asked for meaning earlier in this tab. Storage may be forbidden. */
function remembered(wanted?: boolean): boolean {
  try {
    if (wanted !== undefined) sessionStorage.setItem(STORAGE_KEY, String(wanted));
    return sessionStorage.getItem(STORAGE_KEY) === "true";
  } catch {
    return false;
  }
}

/** Offers search by meaning. Nothing of the model is fetched until the box is ticked. */
export function offerMeaning(bytes: number, changed: (embed: Embed | undefined) => void): void {
  const box = element("input", { type: "checkbox", checked: remembered() });
  const cost = `Downloads ${Math.round(bytes / 1e6)} MB from this site.`;
  const state = element("span", { ariaLive: "polite" }, cost);
  let embed: Embed | undefined;
  let loading: Promise<void> | undefined;

  async function load(): Promise<void> {
    state.textContent = "Loading the model…";
    const model = await import("./meaning.ts").then(({ startModel }) => startModel()).catch(() => undefined);
    embed = await model?.embed("").then(
      () => model.embed,
      () => void model.stop(),
    );
    state.textContent = embed
      ? ""
      : "The model could not be loaded, so only words are searched. Tick to try again.";
    if (!embed) box.checked = false;
    loading = undefined;
  }

  async function apply(): Promise<void> {
    if (box.checked && !embed) await (loading ??= load());
    remembered(box.checked);
    changed(box.checked ? embed : undefined);
  }

  box.addEventListener("change", apply);
  part("search-status").before(
    element("p", { className: "search-meaning" }, element("label", {}, box, "Search by meaning too"), state),
  );
  if (box.checked) void apply();
}
