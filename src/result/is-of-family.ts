/** Knows a result or an option by a method and its tag, so that any copy of the package may have made it. */
export function isOfFamily(value: unknown, method: string, ...tags: unknown[]): boolean {
  // `in` comes first, since reading a name from a factory without keys would define a variant.
  if (typeof value !== "object" || value === null || !(method in value)) return false;
  return (
    typeof Reflect.get(value, method) === "function" && tags.includes(Reflect.get(value, "tag"))
  );
}
