// What people mean by YAML that says something else.

/** `maximum: .inf` is how some tools write that there is no maximum. */
export const isNoBound = (key: string, value: unknown): boolean =>
  value === Infinity
    ? ["maximum", "exclusiveMaximum", "maxLength", "maxItems"].includes(key)
    : value === -Infinity && ["minimum", "exclusiveMinimum"].includes(key);

/** `string`, or `[string, "null"]`. */
const isText = (type: unknown): boolean => {
  const [only, ...others] = [type].flat().filter((each) => each !== "null");
  return only === "string" && others.length === 0;
};

/** The keys of an object whose numbers are text: `{ type: string, enum: [1.10] }` allows "1.10". */
export const keysOfText = (type: unknown, isRoot: boolean): string[] => {
  if (isText(type)) return ["const", "enum", "default"];
  return isRoot ? ["openapi"] : [];
};
