// A document whose names and texts would break or run, if they were pasted into code.
import { closed, int, object } from "./shapes.js";

export const texts = [
  ...[
    "*/",
    "*/ throw 1; /*",
    '"; throw 1; "',
    `\`\${process.exit()}\``,
    "\\",
    "a\nb",
    "a\u2028b",
    "\u202e",
    "",
  ],
  ...[
    "__proto__",
    "constructor",
    "toString",
    "valueOf",
    "then",
    "toJSON",
    "_",
    "class",
    "new",
    "default",
    "string",
    "undefined",
  ],
  ...[
    "Option",
    "EnumOf",
    "Record",
    "Object",
    "Array",
    "Number",
    "Error",
    "RegExp",
    "z",
    "struct",
    "whole",
    "exports",
  ],
  ...["@ts-expect-error", "2d", "é", "名前", "a-b", "a_b", "Self", "SelfVariants"],
];

const byText = (make) => Object.fromEntries(texts.map((text) => [text, make(text)]));

export const hostile = {
  $defs: {
    ...byText((text) => ({ const: text, description: text })),
    Fields: object(byText((text) => ({ ...int, description: `${text}\n${text}` }))),
    Defaults: { properties: byText((text) => ({ default: { [text]: text } })) },
    Optional: { properties: byText(() => int) },
    External: { oneOf: texts.map((text) => closed({ [text]: int })) },
    Internal: { oneOf: texts.map((text) => object({ ["__proto__"]: { const: text } })) },
    Titled: { anyOf: texts.map((title, index) => ({ title, const: index + 0.5 })) },
    Pattern: { type: "string", pattern: '/"\n\\*/', minLength: 1 },
  },
};
