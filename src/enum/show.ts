/** Cuts text to a length that fits a message. */
export const clip = (text: string): string => text.slice(0, 100) + (text[100] ? "..." : "");

/** The parts that are being printed. It is shared, as printing goes through `toString` and back. */
const above: unknown[] = [];

/** Returns what `print` does, or dots where `part` holds itself, lies too deep, or throws. */
export const guarded = (part: unknown, print: () => string): string => {
  let text = "...";
  if (!above.includes(part) && !above[100]) {
    above.push(part);
    try {
      text = print();
    } catch {}
    above.pop();
  }
  return text;
};

/** An object, with all that `show` looks for in one. */
interface Part extends Iterable<string> {
  [key: string]: unknown;
  toJSON?(): unknown;
}

/**
 * Describes any value in a few words, much as JSON would, and never throws.
 * It stops reading where the text is long enough, so the work is bounded too.
 */
export const show = (value: unknown): string =>
  clip(
    guarded(value, () => {
      const part = value as Part; // Nothing is read from it before it proves to be an object.
      if (typeof part === "string") return JSON.stringify(clip(part));
      // With `toJSON` and `match` it is an enum value, of any copy of the package.
      if (
        typeof part !== "object" ||
        !part ||
        part instanceof Error ||
        (part.toJSON && part.match)
      ) {
        return String(part);
      }
      // Collections have `entries`. Iterators, which a loop would use up, do not.
      const isList = (part[Symbol.iterator] as unknown) && part.entries;
      if (!isList && part.toJSON) return show(part.toJSON());
      let text = "";
      for (const item of isList ? part : Object.keys(part)) {
        if (text[100]) break;
        const field = isList ? item : part[item];
        if (typeof field !== "function" || isList) {
          text +=
            (text && ",") +
            (isList ? "" : `${show(item)}:`) +
            show(typeof field === "bigint" || field instanceof Error ? String(field) : field);
        }
      }
      return (
        (Array.isArray(part) || part.constructor === Object ? "" : (part.constructor?.name ?? "")) +
        (isList ? `[${text}]` : `{${text}}`)
      );
    }),
  );
