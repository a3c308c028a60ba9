/** Told how far a stage of work has come. `total` is null while it is unknown. */
export type Progress = (stage: string, done: number, total: number | null) => void;

export const noProgress: Progress = () => undefined;
