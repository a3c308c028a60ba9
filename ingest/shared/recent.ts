const MOST_RESULTS = 2000;

/** Remembers a pure function's latest results, and no more: an mbox may be of any size. */
export function withRecentResults<Result>(compute: (text: string) => Result): (text: string) => Result {
  const recent = new Map<string, Result>();
  return (text) => {
    let result = recent.get(text);
    if (result !== undefined) return result;
    if (recent.size >= MOST_RESULTS) recent.clear();
    recent.set(text, (result = compute(text)));
    return result;
  };
}
