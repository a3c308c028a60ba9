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

export interface Label {
  /** The idea's id, which starts with its PEP's. */
  idea: string;
  /** What the idea asks for, in a few words of ours. */
  feature: string;
  /** Each later PEP, the anchor of its section that shows it, and that section's key paragraph, from 1. */
  later: [relation: "adopted" | "proposed-again", pep: number, section: string, paragraph: number][];
}

export const LABELS: readonly Label[] = [
  {
    idea: "pep-0484-what-about-existing-uses-of-annotations",
    feature: "Other data beside a type",
    later: [["proposed-again", 593, "motivation", 1]],
  },
  {
    idea: "pep-0484-the-problem-of-forward-declarations",
    feature: "Unevaluated annotations",
    later: [["proposed-again", 563, "abstract", 2]],
  },
  {
    idea: "pep-0526-do-not-evaluate-annotations-treat-them-as-strings",
    feature: "Annotations as strings",
    later: [["proposed-again", 563, "abstract", 2]],
  },
  {
    idea: "pep-0526-implement-annotations-as-a-descriptor",
    feature: "A descriptor for annotations",
    later: [["adopted", 649, "overview", 3]],
  },
  {
    idea: "pep-0563-keeping-the-ability-to-use-function-local-state-when",
    feature: "Local names in annotations",
    later: [["adopted", 649, "mistaken-rejection-of-this-approach-in-november-2017", 6]],
  },
  {
    idea: "pep-0589-typeddict-doesnt-support-providing-a-default-value-type-for",
    feature: "Typed extra items",
    later: [["adopted", 728, "abstract", 1]],
  },
  {
    idea: "pep-0589-there-is-no-way-to-individually-specify-whether-each-key-is",
    feature: "Optional keys",
    later: [["adopted", 655, "abstract", 1]],
  },
  {
    idea: "pep-0589-typeddict-cant-be-used-for-specifying-the-type-of-a-kwargs",
    feature: "Typed `**kwargs`",
    later: [["adopted", 692, "abstract", 1]],
  },
  {
    idea: "pep-0612-concatenating-keyword-parameters",
    feature: "Adding keyword parameters",
    later: [["proposed-again", 827, "more-powerful-decorator-typing", 1]],
  },
  {
    idea: "pep-0647-enforcing-strict-narrowing",
    feature: "Guards that must narrow",
    later: [["adopted", 742, "type-narrowing-behavior", 3]],
  },
  {
    idea: "pep-0647-conditionally-applying-typeguard-type",
    feature: "Keeping a narrower type",
    later: [
      ["proposed-again", 724, "abstract", 2],
      ["adopted", 742, "type-narrowing-behavior", 4],
    ],
  },
  {
    idea: "pep-0677-extended-syntax-supporting-named-and-optional-arguments",
    feature: "Callables with any signature",
    later: [["proposed-again", 827, "extended-callables", 1]],
  },
  {
    idea: "pep-0705-preventing-unspecified-keys-in-typeddicts",
    feature: "Closed TypedDicts",
    later: [["adopted", 728, "the-closed-class-parameter", 2]],
  },
  {
    idea: "pep-0724-stricttypeguard",
    feature: "A second, strict guard",
    later: [["adopted", 742, "rationale", 1]],
  },
  {
    idea: "pep-0821-introduce-a-new-callable-syntax-for-keywords-e-g-dedicated",
    feature: "Keyword markers in `Callable`",
    later: [["proposed-again", 827, "extended-callables", 1]],
  },
];
