/** True under `npm run test:quick`. */
export const IS_QUICK = process.env.MODE === "quick";

/** A quick run tries the first fifth of a slow property's cases. */
export const trials = (count: number) => (IS_QUICK ? Math.ceil(count / 5) : count);
