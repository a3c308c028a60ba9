import type { PlaygroundInput } from "../../models/playground.ts";
import { mountPlayground } from "../playground/playground.ts";

const section = document.querySelector<HTMLElement>("[data-playground]");
const json = section?.querySelector("script")?.textContent;
if (section && json) mountPlayground(section, JSON.parse(json) as PlaygroundInput);
