// The lines that `cargo build --message-format=json` prints.
import {
  createSerdeEnum,
  lazy,
  list,
  option,
  record,
  struct,
  tuple,
  unchecked,
} from "iron-enum/serde";
import { z } from "zod";

const text = z.string();
const count = z.int();

/** Cargo adds fields from one version to the next, so each struct keeps those that it does not know. */
const open = (fields) =>
  struct({ ...fields, rest: record(unchecked()) }, { renameAll: "snake_case", flatten: ["rest"] });

const units = (...tags) => Object.fromEntries(tags.map((tag) => [tag, "unit"]));

const Target = open({
  name: text,
  kind: list(
    createSerdeEnum(
      { ...units("Bin", "Lib"), Unknown: text },
      { renameAll: "kebab-case", untagged: ["Unknown"] },
    ),
  ),
});

const Span = open({
  fileName: text,
  lineStart: count,
  suggestedReplacement: option(text),
  suggestionApplicability: option(
    createSerdeEnum(units("MachineApplicable", "MaybeIncorrect", "HasPlaceholders", "Unspecified")),
  ),
});

const Diagnostic = open({
  message: text,
  level: createSerdeEnum(units("Error", "Warning", "Note", "Help"), { renameAll: "lowercase" }),
  code: option(open({ code: text })),
  spans: list(Span),
  children: list(lazy(() => Diagnostic)),
});

export const CargoMessage = createSerdeEnum(
  {
    CompilerMessage: open({ target: Target, message: Diagnostic }),
    CompilerArtifact: open({ target: Target, executable: option(text) }),
    BuildScriptExecuted: open({ env: list(tuple(text, text)) }),
    BuildFinished: struct({ success: z.boolean() }),
  },
  { tag: "reason", renameAll: "kebab-case" },
);
