/** Returns what `fn` throws, and fails if it returns. */
export function thrownBy(fn) {
  try {
    fn();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("Expected the function to throw");
}

export const messageOf = (fn) => thrownBy(fn).message;

/** A callback that throws `error`. */
export const throwing = (error) => () => {
  throw error;
};

/** A callback that must not be called. */
export const never = throwing(new Error("This callback must not be called"));
