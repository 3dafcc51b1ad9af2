/** Cuts text to a length that fits a message. */
export const clip = (text: string): string =>
  text.length > 100 ? `${text.slice(0, 100)}...` : text;

/** Describes any value in a few words, and never throws. */
export const show = (value: unknown): string => {
  try {
    return clip(
      typeof value === "string" || (typeof value === "object" && !(value instanceof Error))
        ? JSON.stringify(value, (_, part) =>
            typeof part === "bigint" || part instanceof Error ? String(part) : part,
          )
        : String(value),
    );
  } catch {
    // A cycle, or a getter that throws.
    return "...";
  }
};
