import { startDraftPage } from "../workbench/page.ts";

startDraftPage();
