export const isThenable = (value: unknown): boolean =>
  // The cast is for reading a property that may be absent.
  Boolean((value as { then?: unknown } | null | undefined)?.then);
