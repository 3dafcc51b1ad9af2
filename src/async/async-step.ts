import type { Tagged } from "../enum/types/arms.js";

/**
 * What an `AsyncResult`'s `.try()` returns: a `Step` that waits. It must not be an async
 * generator, which can be used only once, and has the `return` that misleads tsc's lowered `yield*`.
 */
export const asyncStep = (promise: Promise<Tagged>): AsyncIterable<unknown> => ({
  [Symbol.asyncIterator]() {
    let hasExited = false;
    return {
      async next() {
        const result = await promise;
        if (result.tag === "Ok") return { done: true, value: await result.data };
        if (hasExited) return { done: true, value: undefined };
        hasExited = true;
        return { done: false, value: result };
      },
      // swc's lowered `yield*` hands a rejection of `next` to this, and loses it if this is missing.
      throw: (thrown: unknown) => Promise.reject(thrown),
    };
  },
});
