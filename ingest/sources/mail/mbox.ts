import { LIMITS } from "../../shared/limits.ts";
import type { Chunks } from "../../files/unpack.ts";

export interface RawMail {
  /** Without the separator line. Null when it is over the limit on size. */
  bytes: Buffer | null;
  /** The separator's line in the mbox, from 1. */
  line: number;
  separator: string;
}

/** Enough to see a separator and the start of the line after it. */
const LOOKAHEAD = 600;
const DATED =
  /^From .*(?:[A-Z][a-z]{2} +\d\d? +\d\d?:\d\d(?::\d\d)? +(?:\S+ +)?\d{4}(?: +\S+)?|\d{4} \d\d:\d\d:\d\d \S+) *\r?\n[!-9;-~]+:/;
const UNDATED =
  /^From \S* *\r?\n(?:From|Return-Path|Received|Date|Message-ID|Subject|Delivered-To|X-[\w-]+): /i;
/** `git format-patch` starts with a line like a separator, and people paste its output. */
const PASTED_PATCH = /^From [0-9a-f]{40} Mon Sep 17 00:00:00 2001/;

export function isSeparator(lines: string): boolean {
  return DATED.test(lines) || UNDATED.test(lines);
}

function countLines(bytes: Buffer): number {
  let lines = 0;
  for (let at = bytes.indexOf(10); at !== -1; at = bytes.indexOf(10, at + 1)) lines++;
  return lines;
}

/** Pipermail leaves body lines that begin "From " as they are, so a separator must be followed by a header. */
export function findSeparator(buffer: Buffer, before: number): number {
  for (let at = buffer.indexOf("\nFrom "); at !== -1 && at < before; at = buffer.indexOf("\nFrom ", at + 1)) {
    const lines = buffer.toString("latin1", at + 1, at + LOOKAHEAD);
    if (isSeparator(lines) && !PASTED_PATCH.test(lines)) return at + 1;
  }
  return -1;
}

function unescapeFrom(bytes: Buffer): Buffer {
  if (!bytes.includes(">From ")) return bytes;
  return Buffer.from(bytes.toString("latin1").replace(/\n>(>*From )/g, "\n$1"), "latin1");
}

/** Splits an mbox as it streams by, holding one mail at a time. If the stream fails, the cut mail is dropped. */
export async function* splitMbox(chunks: Chunks): AsyncGenerator<RawMail> {
  let parts: Buffer[] = [];
  let size = 0;
  let firstLine = 1;
  let nextLine = 1;
  let pending: Buffer = Buffer.alloc(0);

  function take(length: number): void {
    const part = pending.subarray(0, length);
    pending = pending.subarray(length);
    size += part.length;
    nextLine += countLines(part);
    if (size <= LIMITS.messageBytes) parts.push(part);
  }

  function* finishMail(): Generator<RawMail> {
    const whole = Buffer.concat(parts);
    const separator = whole.indexOf("From");
    // Blank lines may come before the first separator.
    if (separator !== -1) {
      const end = whole.indexOf(10, separator);
      const bytes = size > LIMITS.messageBytes ? null : unescapeFrom(whole.subarray(end + 1));
      yield { bytes, line: firstLine, separator: whole.toString("latin1", separator, end).trimEnd() };
    }
    [parts, size, firstLine] = [[], 0, nextLine];
  }

  function* drain(reserve: number): Generator<RawMail> {
    for (let at; (at = findSeparator(pending, pending.length - reserve)) !== -1;) {
      take(at);
      yield* finishMail();
    }
    take(Math.max(0, pending.length - reserve));
  }

  try {
    for await (const chunk of chunks) {
      pending = Buffer.concat([pending, chunk]);
      yield* drain(LOOKAHEAD);
    }
  } catch (error) {
    yield* drain(0);
    throw error;
  }
  yield* drain(0);
  yield* finishMail();
}
