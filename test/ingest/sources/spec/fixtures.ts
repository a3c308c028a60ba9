import { makeRepository } from "../peps/repository.ts";

/** An invented specification, in the real one's layout. */
export const index = (...names: string[]) =>
  `Specification for the Python type system\n========================================\n\n.. toctree::\n   :maxdepth: 2\n\n${names.map((name) => `   ${name}\n`).join("")}`;

export const RECORDS = `.. _\`typeddict\`:

Typed records
=============

A record has :term:\`Slots <slot>\`. See :ref:\`lamp_kinds\` and :doc:\`lamps\`.

.. _\`required-notrequired\`:
.. _required:

Keys that may be absent
-----------------------

A key may be marked as absent from some records::

    class Lamp(TypedDict):
        wick: NotRequired[int]
`;
export const LAMPS = "Lamps\n=====\n\n.. _lamp_kinds:\n\nKinds of lamp\n-------------\n\nOil and gas.\n";
const GLOSSARY =
  "Glossary\n========\n\n.. glossary::\n\n   slot\n   place\n      Where a value goes.\n\n   wick\n      What burns.\n";

export function makeSpecification() {
  const repository = makeRepository();
  repository.commit("Add the specification", {
    "README.md": "Not a chapter.",
    "docs/guide.rst": "Guide\n=====\n\nNot a chapter.\n",
    "docs/spec/index.rst": index("typeddict", "lanterns", "glossary"),
    "docs/spec/typeddict.rst": "Typed records\n=============\n",
    "docs/spec/lanterns.rst": LAMPS,
    "docs/spec/glossary.rst": GLOSSARY,
  });
  repository.commit("Mend the README", { "README.md": "Still not a chapter." });
  repository.git("mv", "docs/spec/lanterns.rst", "docs/spec/lamps.rst");
  repository.commit("Say which keys may be absent", {
    "docs/spec/index.rst": index("typeddict", "lamps", "glossary"),
    "docs/spec/typeddict.rst": RECORDS,
  });
  return repository;
}
