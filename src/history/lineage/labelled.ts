/**
 * Where the ideas of the typing PEPs went. Model-labelled, from the PEPs as they stood in August 2026, by reading each
 * of their ideas against the later ones. A doubtful case is left out: a false "adopted" is worse than a missing one.
 */

/** The PEPs that were read. Between two of these, no entry means that none was found. */
export const LABELLED_PEPS: readonly number[] = [
  482, 483, 484, 526, 544, 560, 561, 563, 585, 586, 589, 591, 593, 604, 612, 613, 646, 647, 649, 655, 673,
  675, 677, 681, 688, 692, 695, 696, 698, 702, 705, 718, 724, 727, 728, 729, 742, 746, 747, 749, 764, 767,
  781, 800, 821, 827, 835,
];

/** The later PEP, the anchor of its section that shows it, and that section's most telling paragraph, from 1. */
export type Label = [relation: "adopted" | "proposed-again", pep: number, section: string, paragraph: number];

/** By the idea's id, which starts with its PEP's. */
export const LABELS: Readonly<Record<string, Label[]>> = {
  "pep-0484-what-about-existing-uses-of-annotations": [["proposed-again", 593, "motivation", 1]],
  "pep-0484-the-problem-of-forward-declarations": [["proposed-again", 563, "abstract", 2]],
  "pep-0526-do-not-evaluate-annotations-treat-them-as-strings": [["proposed-again", 563, "abstract", 2]],
  "pep-0526-implement-annotations-as-a-descriptor": [["adopted", 649, "overview", 3]],
  "pep-0563-keeping-the-ability-to-use-function-local-state-when": [
    ["adopted", 649, "mistaken-rejection-of-this-approach-in-november-2017", 6],
  ],
  "pep-0589-typeddict-doesnt-support-providing-a-default-value-type-for": [["adopted", 728, "abstract", 1]],
  "pep-0589-there-is-no-way-to-individually-specify-whether-each-key-is": [["adopted", 655, "abstract", 1]],
  "pep-0589-typeddict-cant-be-used-for-specifying-the-type-of-a-kwargs": [["adopted", 692, "abstract", 1]],
  "pep-0612-concatenating-keyword-parameters": [["proposed-again", 827, "more-powerful-decorator-typing", 1]],
  "pep-0647-enforcing-strict-narrowing": [["adopted", 742, "type-narrowing-behavior", 3]],
  "pep-0647-conditionally-applying-typeguard-type": [
    ["proposed-again", 724, "abstract", 2],
    ["adopted", 742, "type-narrowing-behavior", 4],
  ],
  "pep-0677-extended-syntax-supporting-named-and-optional-arguments": [
    ["proposed-again", 827, "extended-callables", 1],
  ],
  "pep-0705-preventing-unspecified-keys-in-typeddicts": [["adopted", 728, "the-closed-class-parameter", 2]],
  "pep-0724-stricttypeguard": [["adopted", 742, "rationale", 1]],
  "pep-0821-introduce-a-new-callable-syntax-for-keywords-e-g-dedicated": [
    ["proposed-again", 827, "extended-callables", 1],
  ],
};
