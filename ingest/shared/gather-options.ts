export interface GatherOptions {
  progress?: (stage: string, done: number, total: number | null) => void;
  /** Told of each refusal and doubt, as one line. */
  warn?: (line: string) => void;
}
