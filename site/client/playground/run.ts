import type { PlaygroundInput } from "../../models/playground.ts";
import { element } from "../elements.ts";
import type { Program, PythonEvent } from "./python-messages.ts";
import { runPython } from "./python.ts";
import { locateValueClaims } from "./value-claims.ts";

const NO_TYPING_EXTENSIONS =
  "This site was built without typing_extensions, which this example needs. " +
  "Its publisher can add it by running “typelore checkers install” and building again.";

function remark(tone: "good" | "bad" | "warn", ...words: (Node | string)[]): HTMLElement {
  return element("p", { "data-tone": tone }, ...words);
}

const code = (text: string) => element("code", {}, text);

function describeEvent(event: PythonEvent, { claims }: Program, isEdited: boolean): HTMLElement[] {
  switch (event.kind) {
    case "output":
      return [element("pre", { "data-printed": "" }, event.text)];
    case "value":
      return [
        element(
          "pre",
          {},
          element("span", { className: "playground-echo" }, `>>> ${event.expression}\n`),
          event.text,
        ),
      ];
    case "claim": {
      const claimed = code(claims[event.line] ?? "");
      return event.holds
        ? [
            remark(
              "good",
              element("strong", {}, `✓ The claimed value holds${isEdited ? " in this edit" : ""}: `),
              claimed,
            ),
          ]
        : [
            remark(
              "bad",
              element(
                "strong",
                {},
                `✗ The claimed value does not hold ${isEdited ? "in this edit" : "today"}.`,
              ),
              " The author wrote ",
              claimed,
              "; it is ",
              code(event.text),
            ),
          ];
    }
    case "exception": {
      const missing = event.missingModule;
      const advice =
        missing === "typing_extensions"
          ? NO_TYPING_EXTENSIONS
          : `${missing} is not available here: Run has only the standard library.`;
      return [
        element("pre", { "data-tone": "bad" }, event.text),
        ...(missing ? [remark("warn", advice)] : []),
      ];
    }
    case "truncated":
      return [remark("warn", "There is more output than can be shown.")];
    default:
      return [];
  }
}

/** Runs a program, and fills a panel with what happens until it ends or is stopped. */
export async function runInPanel(
  panel: HTMLElement,
  original: PlaygroundInput,
  source: string,
  signal: AbortSignal,
): Promise<void> {
  const status = element("p", { role: "status", className: "playground-status" });
  const output = element("div", {
    className: "playground-output",
    role: "log",
    ariaLabel: "Output",
    tabIndex: 0,
  });
  panel.replaceChildren(status, output);
  const program = { source, claims: locateValueClaims(original.values, source) };
  const untested = new Map(Object.entries(program.claims));
  const isEdited = source !== original.program;
  let raised = false;

  const onEvent = (event: PythonEvent) => {
    if (event.kind === "claim") untested.delete(String(event.line));
    raised ||= event.kind === "exception";
    const last = output.lastElementChild;
    if (event.kind === "output" && last?.hasAttribute("data-printed")) last.append(event.text);
    else output.append(...describeEvent(event, program, isEdited));
  };
  try {
    const version = await runPython(
      program,
      { onStage: (...words) => status.replaceChildren(...words), onEvent },
      signal,
    );
    for (const claimed of untested.values()) {
      output.append(
        remark("warn", "The claimed value ", code(claimed), " was not tested: its line gave no value."),
      );
    }
    const ending = raised
      ? "raised an exception"
      : output.hasChildNodes()
        ? "finished"
        : "finished, with no output";
    status.textContent = `Python ${version}, in your browser: ${ending}.`;
    panel.scrollIntoView({ block: "nearest" });
  } catch (error) {
    status.textContent = signal.aborted
      ? "Stopped."
      : `Python could not be loaded, or has crashed (${String(error)}). Run starts it afresh.`;
  }
}
