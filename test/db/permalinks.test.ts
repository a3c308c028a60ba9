import { expect, test } from "vitest";
import { archiveHash } from "../../db/ids.ts";
import { findPermalink, parsePermalink } from "../../db/permalinks.ts";
import { ingestInTurn, mail, post, reply, topicJson } from "../ingest/support.ts";

const [A, B, C] = ["a", "b", "c"].map((id) => archiveHash(`${id}@mail.example`));
const LIST = "https://mail.python.org/archives/list/typing-sig@python.org";
const FORUM = "https://discuss.python.org";
const ISSUE = "https://github.com/python/typing/issues/7";

test.each([
  [
    `${FORUM}/t/77`,
    [
      `${FORUM}/t/pep-728-x/77`,
      `${FORUM}/t/x/77/?u=ada`,
      "http://discuss.python.org/t/77.json",
      `${FORUM}/raw/77`,
      `${FORUM}/t/x/77/last`,
    ],
  ],
  [`${FORUM}/t/77/3`, [`${FORUM}/t/x/77/3?u=ada`, `${FORUM}/t/77/3/`, `${FORUM}/t/x/77#post_3`]],
  [
    `${LIST}/thread/${A}/`,
    [
      `${LIST}/thread/${A}`,
      `${LIST.replace("@", "%40")}/thread/${A}/?sort=date`,
      `${LIST.replace("@", "(a)")}/thread/${A}/`,
    ],
  ],
  [
    `${LIST}/message/${B}/`,
    [`${LIST}/thread/${A}/#${B}`, `${LIST.replace("list/", "api/list/")}/email/${B}/`],
  ],
  [
    ISSUE,
    [
      "https://github.com/Python/Typing/pull/7/files",
      "https://api.github.com/repos/python/typing/issues/7",
      `${ISSUE}#issue-1`,
    ],
  ],
  [`${ISSUE}#issuecomment-5`, ["https://www.github.com/python/typing/pull/7#issuecomment-5"]],
])("every shape of %s has one key", (plain, shapes) => {
  expect(parsePermalink(plain)?.url).toBe(plain);
  for (const shape of shapes) expect(parsePermalink(shape)?.key, shape).toBe(parsePermalink(plain)!.key);
});

test.each([
  `${FORUM}/c/typing/32`,
  `${LIST}/`,
  "https://github.com/python/typing/issues",
  "ftp://x/t/1",
  "https://",
  "t/77",
])("%s is no permalink", (url) => expect(parsePermalink(url)).toBeNull());

test("links find their message, or else its thread", async () => {
  const { store, messages } = await ingestInTurn(mail("a"), reply("b", "c"), topicJson([post(1)]));
  const placeOf = (body: string) => {
    const { threadId, id } = messages.find((message) => message.body === body)!;
    return { threadId, messageId: id };
  };
  expect(findPermalink(store, `${LIST}/message/${A}/`)).toEqual(placeOf("Body of a."));
  expect(findPermalink(store, `${LIST}/thread/${A}/`)).toEqual({ ...placeOf("Body of a."), messageId: null });
  expect(findPermalink(store, `${LIST}/thread/${C}/`)).toEqual({ ...placeOf("Body of b."), messageId: null });
  expect(findPermalink(store, `${FORUM}/t/77/1`)).toEqual(placeOf("Post 1."));
  expect(findPermalink(store, `${FORUM}/t/77/9`)).toEqual({ ...placeOf("Post 1."), messageId: null });
  expect(findPermalink(store, `${FORUM}/t/78`)).toBeUndefined();
  expect(findPermalink(store, "https://other.example/t/77")).toBeUndefined();
});
