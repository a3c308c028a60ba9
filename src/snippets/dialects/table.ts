/** How people name one checker, and what its tracker, playground, flags and output look like. */
export interface Dialect {
  /** Its `--checker` name, if Typelore runs it. */
  id: string;
  /** Alternatives of a pattern, in lower case. They are its commands and its tables in config files too. */
  names: string;
  /** Repositories whose issues are about it unless they say otherwise. */
  trackers?: RegExp;
  playground?: RegExp;
  /** The first line of a diagnostic, with the groups `message` and, where it has them, `severity`, `rule`, `file` and `line`. */
  formats?: RegExp[];
  /** How its messages open, for those that are pasted with nothing around them. */
  messages?: RegExp;
  /** A revealed type's message. The first group is the type. */
  reveal?: RegExp;
  success?: RegExp;
  /** The names of its rules, as alternatives of a pattern. */
  rules?: string;
  /** Flags that take the next word as their value. */
  valuedFlags?: RegExp;
  /** Options that no other checker has, so that they need no introduction. */
  options?: RegExp;
}

const pattern = (parts: TemplateStringsArray, ...values: string[]): RegExp =>
  new RegExp(String.raw(parts, ...values));
const either = (words: string): string => `(?:${words.trim().split(/\s+/).join("|")})`;

const PLACE = String.raw`(?<file>\S.{0,200}?):(?<line>\d+)`;
const PYTHON_FILE = String.raw`(?<file>\S.{0,200}?\.pyi?|<\w+>|main|program)`;
const KEBAB = "[a-z]+(?:-[a-z]+)*";

const MYPY_RULES = either(`
  (?:arg|return|var|valid|has|func-returns|type|name|attr|union|call|list|dict|typeddict|literal|comparison|exit|index)-(?:type|value|annotated|arg|var|abstract|defined|match|attr|overload|item|unknown-key|required|overlap|return)
  no-(?:untyped-def|untyped-call|any-return|redef|overload-impl) import-(?:untyped|not-found) assert-type safe-super empty-body
  overload-(?:overlap|cannot-match) used-before-def method-assign redundant-expr truthy-(?:bool|function) unused-ignore
  (?<=\\[)(?:assignment|misc|override|operator|index|return|abstract|syntax|import|unreachable)(?=\\])`);
const TY_RULES = `${either(`
  invalid-(?:argument|assignment|return|type|method|attribute|base|key|parameter|overload|await|generic|legacy|named|protocol|super|raise|exception|context|declaration|metaclass)
  unresolved-(?:attribute|reference|import|global) possibly-(?:unbound|missing|unresolved) unsupported-(?:operator|base|bool)
  (?:missing|unknown)-argument missing-typed no-matching-overload not-iterable no[nt]-subscriptable call-non-callable too-many-positional
  type-assertion division-by-zero index-out-of inconsistent-mro conflicting-(?:declarations|metaclass) parameter-already`)}(?:-[a-z]+)*`;
const TY_HEAD = String.raw`(?<severity>error|warning|info)(?:\[(?:lint:)?|: lint:|: (?=revealed-type))(?<rule>${KEBAB})\]?:?`;
const PYREFLY_RULES = either(`
  bad-(?:argument|assignment|return|override|index|specialization|instantiation|unpacking|typed|class|function)(?:-[a-z]+)*
  missing-(?:attribute|argument|import) unknown-name unbound-name unsupported-operation no-matching-overload not-iterable`);

/** Where two could have written a line, the first is taken. */
export const DIALECTS: Dialect[] = [
  {
    id: "ty",
    names: "ty|red[ _-]?knot",
    trackers: /^astral-sh\/(?:ty|ty-vscode)$/i,
    playground: /^(?:play\.ty\.dev|(?:playknot|types)\.ruff\.rs)/,
    formats: [
      pattern`^${TY_HEAD} ${PLACE}:\d+:? (?<message>.*)`,
      pattern`^${PLACE}:\d+: ${TY_HEAD} (?<message>.*)`,
      pattern`^(?:Checking -.* )?${TY_HEAD}(?: |$)(?<message>.*)`,
      pattern`^(?<message>.+) \((?<rule>${KEBAB})\) \[Ln (?<line>\d+), Col \d+\]`,
      pattern`^(?<message>[A-Z].+) (?:\((?:lint:)?|\[lint:)(?<rule>${TY_RULES})[)\]]`,
    ],
    messages:
      /^(?:(?:Object|Variable|Default value) of type `|Argument (?:to [\w ]+ `|is incorrect|`\w+` does not match)|(?:Attribute|Operator|Method|Name|Unsupported) `.*` (?:on type|is|of type|used when|operation)|(?:Type|Module|Class) `.*` has no|No arguments? provided for|No overload of|Too many positional arguments(?::| to)|Return type does not match|Expected `.*`, found `)/,
    reveal: /^Revealed type(?::| is) `(.*)`$/,
    success: /^All checks passed!$/,
    rules: TY_RULES,
    valuedFlags:
      /^(?:error|warn|ignore|project|python|venv|typeshed|config|exclude|color|.*-(?:version|platform|path|format|file))$/,
  },
  {
    id: "pyright",
    names: "pyright|pylance",
    trackers: /^microsoft\/(?:pyright|pylance-release)$/i,
    playground: /^pyright-play\.net/,
    formats: [
      pattern`^(?:(?<file>\S.{0,200}?):)?(?<line>\d+):\d+ - +(?<severity>error|warning|info\w*): (?<message>.*)`,
      pattern`^(?:(?<severity>error|warning): )?(?<message>["A-Z].+?)\s+\((?<rule>report[A-Z]\w+)\)$`,
    ],
    messages:
      /^(?:(?:Argument|Expression|Object) of type "|Type "[^"]+" (?:is not assignable|cannot be assigned)|Cannot access (?:attribute|member) "|"[^"]+" is not a known|No overloads for "|Operator "[^"]+" not supported|Arguments? missing for parameter)/,
    reveal: /^Type of ["'].*?["'] is ["'](.*)["']$/,
    success: /^0 errors, 0 warnings/,
    rules: "report[A-Z][A-Za-z]+",
    valuedFlags: /^(?:level|project|threads|.*(?:version|platform|path))$/,
    options: /^(?:report[A-Z]\w+|typeCheckingMode|strict[A-Z]\w+Inference|enableExperimentalFeatures)$/,
  },
  {
    id: "pyrefly",
    names: "pyrefly",
    trackers: /^facebook\/pyrefly$/i,
    playground: /^pyrefly\.org\/(?:sandbox|try)/,
    formats: [
      pattern`^(?<severity>ERROR|WARN|INFO) (?:(?<file>\S{1,200}?):)?(?<line>\d+):\d+[-:\d]*: (?<message>.*?)(?: \[(?<rule>${KEBAB})\])?$`,
      pattern`^(?<severity>ERROR|WARN|INFO) (?<message>.+) \[(?<rule>${KEBAB})\]$`,
      pattern`^(?<message>.*\x60.*) \[(?<rule>${PYREFLY_RULES})\]$`,
    ],
    messages:
      /^(?:ERROR )?(?:(?:Argument |Returned type )?`[^`]+` is not assignable to (?:parameter|declared|variable|attribute)|Object of class `|No matching overload found|Class member `)/,
    reveal: /^revealed type: (.*)$/,
    success: /^INFO (?:0 errors|errors shown: 0)\b/,
    rules: PYREFLY_RULES,
    valuedFlags:
      /^(?:error|warn|ignore|config|preset|.*-(?:version|platform|path|format|behavior|interpreter))$/,
  },
  {
    id: "mypy",
    names: "mypy|dmypy",
    trackers: /^(?:python|JukkaL)\/mypy$/i,
    playground: /^mypy-play\.net/,
    formats: [
      pattern`^${PYTHON_FILE}:(?<line>\d+)(?::\d+){0,3}: ?(?<severity>error|warning|note): (?<message>.*?)(?: +\[(?<rule>${KEBAB})\])?$`,
      pattern`^${PYTHON_FILE}, line (?<line>\d+): (?<message>["A-Z].*)`,
      pattern`^(?:(?<severity>error): )?(?<message>["A-Z][^\x60]+?) +\[(?<rule>${MYPY_RULES})\]$`,
    ],
    messages:
      /^(?:Argument \S+ to "|Incompatible (?:types? in|return value|default for)|(?:Item )?"[^"]+"(?: of "[^"]+")? has no attribute "|Missing (?:positional|named) arguments? "|Unsupported (?:left )?operand type|No overload variant|Need type annotation for|Too (?:many|few) arguments for "|Value of type (?:variable )?"|Signature of "|Unexpected keyword argument ")/,
    reveal: /^Revealed type is ["'](.*)["']$/,
    success: /^Success: no issues found/,
    rules: MYPY_RULES,
    valuedFlags:
      /^(?:platform|follow-imports|exclude|always-\w+|.*-(?:version|executable|file|dir|code|feature))$/,
    options:
      /^(?:(?:no[-_])?(?:(?:dis)?allow|warn|strict|implicit|check)[-_][a-z_-]+|(?:en|dis)able[-_]error[-_]code)$/,
  },
  // Typelore does not run these, but what is said of them must not be laid at another's door.
  {
    id: "basedpyright",
    names: "basedpyright",
    trackers: /\/basedpyright$/i,
    playground: /^basedpyright\.com/,
  },
  { id: "basedmypy", names: "basedmypy", trackers: /\/basedmypy$/i },
  { id: "pyre", names: "pyre", trackers: /^facebook\/pyre-check$/i, playground: /^pyre-check\.org\/play/ },
  { id: "pytype", names: "pytype", trackers: /^google\/pytype$/i },
  { id: "zuban", names: "zuban|zmypy", trackers: /^zubanls\/zuban$/i },
  { id: "pycharm", names: "pycharm" },
  { id: "pyanalyze", names: "pyanalyze|pycroscope" },
];
