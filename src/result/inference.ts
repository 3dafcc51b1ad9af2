// Types that steer the compiler's inference, and stand for nothing at run time.

/** `T`, in a place that `T` is not inferred from: `NoInfer`, which TypeScript 5.0 lacks. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
