import { groupBy } from "../../../db/model/groups.ts";
import type { AuthorSetting } from "../../../db/model/snippets.ts";
import { type Command, readCommand, readFlags } from "../dialects/commands.ts";
import { type Option, ownerOfOption, readConfig, readLinkOptions, toOption } from "../dialects/config.ts";
import { checkersIn, dialectNamed, NAME } from "../dialects/names.ts";
import { only } from "./lines.ts";
import { introductionOf, isComparison, linksOf, neighboursOf } from "./nearby.ts";
import { isOwn, type Post, type Shown } from "./post.ts";
import type { Sentence } from "./sentences.ts";

/** The options of one command, file or sentence. */
interface Run {
  /** Set for a command. */
  checker: string | null;
  options: Option[];
  block: number;
}

/** Such words offer a setting, or say that it was off. */
const NOT_USED =
  /\b(?:without|work.?around|unless|you (?:can|may|might)|could|should|would be|propos\w+|suggest\w*|goes away|(?:silence|suppress)\w*)\b|(?:not|n't) (?:us|enabl|in strict|set)|\?\W*$/i;
const OWN_FILE = new RegExp(String.raw`\b(${NAME})(?:config)?\.(?:toml|ini|json)\b`, "i");
const STRICT_MODE = /\bstrict[`"']?[ -](?:mode|settings?|type.?checking)\b/i;
const ASSIGNED =
  /\b([A-Za-z][\w-]*)["']?(?: ?[=:] ?["']?([\w-]+)|`? (?:is )?(?:enabled|turned on))|\benabl(?:e|ed|ing) `?([\w-]+)/g;
const VERSION =
  /\b(?:(?:with|using|on|under|target(?:s|ing)?) python ?v?|(?:on|targeting) (?=3\.\d\d?\b(?!\.\d))|python(?: version)?(?: used)?: *(?:python )?|python (?=3\.\d+ was assumed))(3\.\d+)(?!\d|\+| (?:or|and) )/gi;

const OWN_SET_UP =
  /\b(?:I|we)(?:['’](?:m|re)| am| are)? (?:on|us(?:e|ed|ing)|r[au]n(?:ning)?)\b|\bpython(?: version)?(?: used)?\W{0,3}:|was assumed/i;

const MOST_RUNS = 50;

const toRun = ({ checker, options }: Command, block: number): Run => ({
  checker,
  block,
  options: options.map((option) => toOption(checker, ...option)),
});

function readWords(post: Post, { text, block }: Sentence): Run[] {
  if (NOT_USED.test(text)) return [];
  const commands = [...text.matchAll(/`+([^`]+)`/g)].flatMap(([, code = ""]) => readCommand(code) ?? []);
  if (commands.some(({ options }) => options.length > 0))
    return commands.map((command) => toRun(command, block));
  const named = checkersIn(text);
  const owner = only(named) ?? only(post.named) ?? post.tracker;
  // A flag inside another tool's command is that tool's.
  const words = text.replace(/`[^`-][^`]* --[^`]*`/g, "").replace(/[`(),]|[.:](?= |$)/g, " ");
  const assigned = [...text.matchAll(ASSIGNED)].flatMap(
    ([, key, value = "true", enabled]): [string, string][] => {
      const name = key ?? enabled ?? "";
      return ownerOfOption(name) && !text.includes(`--${name}`) ? [[name, value]] : [];
    },
  );
  const written = [...readFlags(words.split(/ +/), dialectNamed(owner ?? "")), ...assigned];
  const strict = !STRICT_MODE.test(text) ? [] : named.length > 0 ? named : [owner];
  const options = [
    ...written.map(([name, value]) => toOption(ownerOfOption(name) ?? owner, name, value)),
    ...strict.map((checker) => toOption(checker, "strict", "true")),
  ];
  return [
    {
      checker: null,
      block,
      options: options.filter(({ checker, name }) => checker ?? name === "python-version"),
    },
  ];
}

function readBlock(post: Post, block: number): Run[] {
  const [above, { text = "", kind = "" } = {}] = [post.blocks[block - 1], post.blocks[block]];
  const introduction = introductionOf(post, block)?.text ?? "";
  const commands = text.split("\n").flatMap((line) => readCommand(line) ?? []);
  const runs = commands.map((command) => toRun(command, block));
  // A command with its output was run, whatever is said of it.
  if (NOT_USED.test(introduction)) return post.printed.some((printed) => printed.block === block) ? runs : [];
  const label = [introduction, above?.kind === "footer" ? above.text : "", text.split("\n", 1)[0]].join(" ");
  const fileOwner = kind === "code" ? dialectNamed(OWN_FILE.exec(label)?.[1] ?? "")?.id : undefined;
  const isConfig = kind === "code" || /^\[/m.test(text);
  return [...runs, { checker: null, block, options: isConfig ? readConfig(text, fileOwner ?? null) : [] }];
}

/** The versions that a post says it used. */
function findVersions(post: Post, own: number[]): AuthorSetting[] {
  // Away from a tracker, people speak of versions of Python for many reasons besides how they ran a checker.
  const tellsOfRun = (block: number): boolean => {
    const text = post.blocks[block]?.text ?? "";
    return post.tracker !== null || checkersIn(text).length > 0 || OWN_SET_UP.test(text);
  };
  return own.filter(tellsOfRun).flatMap((block) =>
    [...(post.blocks[block]?.text ?? "").replace(/[*`]/g, "").matchAll(VERSION)].map(([, version = ""]) => ({
      ...toOption(null, "python-version", version),
      block,
    })),
  );
}

/** A config file, or a checker's only command, is for every snippet. Other settings are for the one beside them. */
function isFor(post: Post, shown: Shown, run: Run, runs: Run[]): boolean {
  const rivals = runs.filter(({ checker }) => checker !== null && checker === run.checker);
  const isProse = (block: number): boolean => post.blocks[block]?.kind === "prose";
  const belongs = ({ block }: Run): boolean => {
    const [before, after] = neighboursOf(post, block);
    return (after?.block === block + 1 && isProse(block) ? after : (before ?? after)) === shown;
  };
  if (rivals.length > 0) return rivals.length === 1 || belongs(run);
  return !isProse(run.block) || belongs(run);
}

const keyOf = ({ checker, section, name, value }: AuthorSetting): string =>
  [checker, section, name, value].join();

/** What each snippet was checked with, by its author's account. */
export function findSettings(post: Post): AuthorSetting[][] {
  const isRead = !post.isProposal && post.named.length + post.sentences.length > 0;
  const own = post.blocks.flatMap((block, index) =>
    isRead && isOwn(block) && block.depth === 0 && block.language !== "python" ? index : [],
  );
  const runs = own
    .flatMap((block) =>
      post.blocks[block]?.language
        ? readBlock(post, block)
        : post.sentences.flatMap((sentence) => (sentence.block === block ? readWords(post, sentence) : [])),
    )
    .filter(({ checker, options }) => checker ?? options.length > 0)
    .slice(0, MOST_RUNS);
  const versions = post.tracker !== null || post.named.length > 0 ? findVersions(post, own) : [];
  return post.shown.map((shown) => {
    const links = linksOf(post, shown).map(({ checker, url, block }) => ({
      // One Python version serves all checkers, so it is not taken from a link that is only there to compare.
      options: readLinkOptions(checker, url).filter(
        (option) => option.checker ?? !isComparison(post, shown, checker),
      ),
      block,
    }));
    const used = [...runs.filter((run) => isFor(post, shown, run, runs)), ...links];
    const given = used.flatMap(({ options, block }) => options.map((option) => ({ ...option, block })));
    const settings = given.some(({ checker }) => checker === null) ? given : [...given, ...versions];
    return [...groupBy(settings, keyOf).values()].flatMap((same) => same.slice(0, 1));
  });
}
