import type { Family } from "../data/kinds.js";
import { EnumValue } from "../enum/value.js";
import { OptionValue } from "../result/option-value.js";
import { err, ok } from "../result/result-value.js";

/** The family that a tag stands for, where nothing else names one. */
export function familyFor(tag: string): Family {
  if (tag === "Ok" || tag === "Err") return "Result";
  return tag === "Some" || tag === "None" ? "Option" : "Enum";
}

/** The tag must be one that the family has. */
export function makeLive(family: Family, tag: string, data: unknown): EnumValue {
  switch (family) {
    case "Result":
      return tag === "Ok" ? ok(data) : err(data);
    case "Option":
      return new OptionValue(tag, data);
    case "Enum":
      return new EnumValue(tag, data);
  }
}
