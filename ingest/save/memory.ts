import { findReadInput, getSyncState } from "../../db/inputs.ts";
import { hasRevision } from "../../db/proposal-writes.ts";
import { getMessage, listMessages } from "../../db/records.ts";
import type { Store } from "../../db/store.ts";
import type { Memory } from "../shared/items.ts";

export function memoryOf(store: Store): Memory {
  return {
    countRead: (digest) => findReadInput(store, digest),
    hasRevision: (proposalId, commit) => hasRevision(store, proposalId, commit),
    hasMessage: (id) => getMessage(store, id) !== undefined,
    listMessages: (threadId) => listMessages(store, threadId),
    getState: (key) => getSyncState(store, key),
  };
}
