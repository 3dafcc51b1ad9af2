// An API in the shapes that schemars writes, of any size.
const string = { type: "string" };
const count = { type: "integer", format: "uint32", minimum: 0 };
const object = (required, optional) => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
});
const variant = (tag, required, optional) =>
  object({ type: { type: "string", const: tag }, ...required }, optional);

/** Four definitions, whose names end in `n`. */
function group(n) {
  const ref = (name) => ({ $ref: `#/$defs/${name}${n}` });
  return {
    [`Status${n}`]: { type: "string", enum: ["pending", "in_progress", "completed"] },
    [`Location${n}`]: object({ path: string }, { line: { ...count, type: ["integer", "null"] } }),
    [`Call${n}`]: object(
      { id: string, status: ref("Status"), locations: { type: "array", items: ref("Location") } },
      { retries: { ...count, default: 0 } },
    ),
    [`Update${n}`]: {
      description: "What an agent reports.",
      oneOf: [
        variant("text", { text: string }, { language: { type: ["string", "null"] } }),
        { ...variant("call"), ...ref("Call") },
        variant("usage", { used: count, size: count }),
        variant("done"),
      ],
    },
  };
}

export const schemaOf = (definitions) => ({
  $defs: Object.assign({}, ...Array.from({ length: definitions / 4 }, (_, n) => group(n))),
});
