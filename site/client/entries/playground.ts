import type { Example } from "../../../db/model/results.ts";
import { mountPlayground } from "../playground/playground.ts";

const section = document.querySelector<HTMLElement>("[data-playground]");
const json = section?.querySelector("script")?.textContent;
if (section && json) mountPlayground(section, JSON.parse(json) as Example);
