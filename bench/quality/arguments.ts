/** How often an idea's passages are about it. docs/history.md has the method and the figures. */
import { readLabels } from "./arguments/labels.ts";
import { openMailedPeps } from "./arguments/mailed-peps.ts";
import { IDEA_MONTHS, openMonths } from "./arguments/months.ts";
import { scoreIdeas } from "./arguments/score-ideas.ts";

scoreIdeas("PEPs held out", await openMailedPeps("held-out"), readLabels("held-out-idea-passages"));
scoreIdeas("typing PEPs, tuned on", await openMonths(IDEA_MONTHS), readLabels("idea-passages"));
