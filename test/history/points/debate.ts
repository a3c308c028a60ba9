import { mail, pep } from "../../support/history.ts";

/** An invented debate on three questions. Bo Marsh is the proposal's author. */

export const SAID = {
  memory:
    "My main concern is the memory overhead. Each ledger keeps a copy of the old values, so the memory overhead grows with the mapping.",
  measured:
    "I measured the memory overhead on a large mapping, and the copy of the old values costs under two percent of the heap.",
  embedded:
    "On small boards the memory overhead of a copy still matters, because the heap has no room for old values at all.",
  pickle:
    "What happens to the pickle format? An older interpreter cannot unpickle a ledger, so the pickle format needs a new opcode.",
  opcode:
    "No opcode is needed in the pickle format, since a ledger can unpickle itself as a plain mapping on an older interpreter.",
  schedule:
    "The deprecation schedule gives the old hook a single release, and the deprecation warning comes in that same release.",
  distributions:
    "I worry that the deprecation schedule will break distributions, which ship one release for years and never see the deprecation warning.",
  thanks:
    "Many thanks to all of you for the feedback in this thread. I will update the PEP and post the next draft soon.",
};

export const SCHEDULE =
  "The deprecation schedule gives the old hook three releases, each with a deprecation warning.";

export const ledgers = (more = "") =>
  pep(
    7003,
    "Ledger Objects",
    `Specification\n=============\n\nA ledger records each write to a mapping, and can replay the writes in order.\n\n` +
      `Memory Overhead\n---------------\n\nA ledger keeps a copy of the old values on the heap, and that is its memory overhead.\n\n${more}` +
      `Rejected Ideas\n==============\n\nA New Opcode in the Pickle Format\n---------------------------------\n\n` +
      "An older interpreter could not unpickle the opcode, as `the report <report_>`_ on ``__reduce__`` shows [#survey]_. See `Memory Overhead`_.\n\n" +
      `Colours\n-------\n\nA ledger has no use for them.\n\n` +
      `.. _report: https://tracker.example/41\n.. [#survey] https://tracker.example/survey`,
  );

let day = 0;

export function post(name, from, body, replyTo = "opening") {
  const when = `2031-03-${String(++day).padStart(2, "0")}`;
  return mail(name, body, { from, day: when, replyTo, subject: "PEP 7003: Ledger Objects" });
}

export const MAILS = {
  opening: post("opening", "Bö A. Marsh", "Here it is.", ""),
  memory: post("memory", "Ada Quill", SAID.memory),
  measured: post("measured", "Bö A. Marsh", `> ${SAID.memory}\n\n${SAID.measured}`, "memory"),
  embedded: post("embedded", "Cy Fenn", `> ${SAID.measured}\n\nNot so.\n\n${SAID.embedded}`, "measured"),
  pickle: post("pickle", "Di Holt", SAID.pickle),
  opcode: post("opcode", "Eve Tarn", `> ${SAID.pickle}\n\n${SAID.opcode}`, "pickle"),
  schedule: post("schedule", "Flo Reed", SAID.schedule),
  distributions: post("distributions", "Gus Vale", SAID.distributions),
  thanks: post("thanks", "Bö A. Marsh", SAID.thanks),
};

export const debate = () => [ledgers(), ...Object.values(MAILS)];
