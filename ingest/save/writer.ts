import { errorCode, UserError } from "../../db/errors.ts";
import { clearRefusals, markInputRead, recordRefusal, setSyncState } from "../../db/inputs.ts";
import { addProposalRevision } from "../../db/proposal-writes.ts";
import { hasUnsettledSenders } from "../../db/senders.ts";
import { type Store, transact } from "../../db/store.ts";
import type { Refusal } from "../../db/model/copies.ts";
import { ALREADY_STORED, type Item, type Items, type MessageItem, refusal } from "../shared/items.ts";
import { checkBody, LIMITS } from "../shared/limits.ts";
import { settleAuthors } from "./authors.ts";
import { mergeTwins, retire, withdrawDeleted } from "./duplicates.ts";
import type { Outcome } from "./messages.ts";
import { savePost } from "./posts.ts";
import { saveNewerProposal } from "./proposals.ts";
import { saveMail } from "./reused-ids.ts";
import { saveSpecification } from "./specification.ts";
import { countSkipped, describeRefusal, emptySummary, type Tally, TALLY_OF_VENUE } from "./summary.ts";
import { type Changes, placeMessages } from "./threads.ts";

const BATCH_ITEMS = 5000;
const BATCH_CHARACTERS = 16 * 1024 * 1024;

function bodyOf(item: Item): { body: string; format?: string } | undefined {
  if (item.type === "message") return item.copy;
  return item.type === "proposal" ? item.proposal : item.type === "revision" ? item.revision : undefined;
}

function withinLimits(item: Item): Item {
  const { body = "", format = "text" } = bodyOf(item) ?? {};
  try {
    // A mail with a digest was checked by its reader.
    if (item.type === "proposal" || (item.type === "message" && !item.digest)) checkBody(body, format);
    return item;
  } catch (error) {
    return refusal((item.type === "message" && item.place) || "", error);
  }
}

/** Stores items in batches. Each batch is one transaction that leaves whole threads, so a kill loses only work. */
export class Writer {
  readonly report = emptySummary();
  readonly #store: Store;
  readonly #warn: (line: string) => void;
  readonly #unpublished = new Set<string>();
  readonly #addedMails = new Set<string>();
  readonly #countedProposals = new Set<string>();
  /** Inputs with a mail that was read well and then refused; they must not pass for stored. */
  readonly #incomplete = new Set<string>();
  #inputs: string[] = [];
  #batch: { input: string; item: Item }[] = [];
  #characters = 0;

  constructor(store: Store, warn: (line: string) => void) {
    this.#store = store;
    this.#warn = warn;
  }

  /** Takes all that one file or address gives. If reading fails, that is recorded and what came before is kept. */
  async write(input: string, items: Items, onItem?: (item: Item) => void): Promise<void> {
    this.#inputs.push(input);
    try {
      for await (const item of items) {
        onItem?.(item);
        this.#batch.push({ input, item: withinLimits(item) });
        this.#characters += bodyOf(item)?.body.length ?? 0;
        const isFull = this.#batch.length >= BATCH_ITEMS || this.#characters >= BATCH_CHARACTERS;
        if (isFull || item.type === "checkpoint") this.flush();
      }
    } catch (error) {
      if (errorCode(error)?.startsWith("SQLITE")) throw error;
      this.#batch.push({ input, item: refusal("", error) });
    }
  }

  flush(): void {
    const [inputs, batch] = [this.#inputs, this.#batch];
    [this.#inputs, this.#batch, this.#characters] = [[], [], 0];
    transact(this.#store, () => {
      for (const input of inputs) clearRefusals(this.#store, input);
      const changes: Changes = { copies: [], left: new Map() };
      for (const { input, item } of batch) this.#save(input, item, changes);
      for (const id of placeMessages(this.#store, changes, this.#unpublished)) {
        const reason = `it is over the limit on thread depth (${LIMITS.threadDepth}). It is kept, but not as a reply.`;
        const input = batch.find(({ item }) => item.type === "message" && item.copy.id === id)?.input;
        if (input && changes.copies.some((copy) => copy.id === id))
          this.#refuse({ input, place: `message ${id}`, reason });
      }
    });
  }

  /** Stores what is waiting, joins duplicates, and works out the authors. */
  finish(): void {
    this.flush();
    if (!hasUnsettledSenders(this.#store)) return;
    transact(this.#store, () => {
      const changes: Changes = { copies: [], left: new Map() };
      for (const [id, twin] of mergeTwins(this.#store, changes)) {
        if (!this.#addedMails.has(id) && !this.#addedMails.has(twin)) continue;
        this.report.added.mails--;
        this.#count("unchanged", "mails");
      }
      placeMessages(this.#store, changes, this.#unpublished);
      settleAuthors(this.#store);
    });
  }

  #saveMessage(input: string, item: MessageItem, changes: Changes): void {
    const { copy, current = false, place = "", digest } = item;
    try {
      const isMail = copy.venue === "mail" && !current;
      const { outcome, changed } = isMail ? saveMail(this.#store, copy) : savePost(this.#store, item);
      this.#count(outcome, TALLY_OF_VENUE[copy.venue]);
      if (isMail && outcome === "added") this.#addedMails.add(copy.id);
      if (digest) markInputRead(this.#store, digest, 1);
      changes.copies.push(...changed);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.#refuse({ input, place, reason: error.message });
      this.#incomplete.add(input);
    }
  }

  #save(input: string, item: Item, changes: Changes): void {
    if (item.type === "message") this.#saveMessage(input, item, changes);
    else if (item.type === "misread") retire(this.#store, item.id, item.successor, changes);
    else if (item.type === "deleted") {
      withdrawDeleted(this.#store, item.copy, changes);
      countSkipped(this.report, "deleted in the mail program", 1);
    } else if (item.type === "proposal") {
      const outcome = saveNewerProposal(this.#store, item.proposal, item.origin);
      // A clone gives each proposal more than once: before its history, after it, and from the working tree.
      const isRepeat = item.origin === "placeholder" || this.#countedProposals.has(item.proposal.id);
      if (outcome === "unchanged" && isRepeat) return;
      this.#countedProposals.add(item.proposal.id);
      this.#count(outcome, "proposals");
    } else if (item.type === "revision") {
      this.#count(addProposalRevision(this.#store, item.revision) ? "added" : "unchanged", "revisions");
    } else if (item.type === "specification") saveSpecification(this.#store, item, this.report);
    else if (item.type === "refusal") this.#refuse({ input, place: item.place, reason: item.reason });
    else if (item.type === "skipped") countSkipped(this.report, item.reason, item.amount);
    else if (item.type === "warning") this.#warn(`${input}: ${item.text}`);
    else if (item.type === "checkpoint") setSyncState(this.#store, item.key, item.value);
    else if (!this.#incomplete.has(input)) markInputRead(this.#store, item.digest, item.messages);
  }

  #count(outcome: Outcome, kind: keyof Tally): void {
    if (outcome === "unchanged") countSkipped(this.report, ALREADY_STORED, 1);
    else this.report[outcome][kind]++;
  }

  #refuse(refused: Refusal): void {
    recordRefusal(this.#store, refused);
    this.report.refused.push(refused);
    this.#warn(describeRefusal(refused));
  }
}
