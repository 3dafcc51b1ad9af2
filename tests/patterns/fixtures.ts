/** Arms for these keys. Each returns its key, and then its arguments. */
export const armsFor = (...keys) =>
  Object.fromEntries(keys.map((key) => [key, (...args) => [key, ...args]]));

/** Names that every object has, and the name of the fallback. */
export const trickyNames = ["constructor", "toString", "__proto__", "hasOwnProperty", "_"];
