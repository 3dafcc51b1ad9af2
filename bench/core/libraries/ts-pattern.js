import { match } from "ts-pattern";
import { warmEnums } from "../common.js";
import { make as makeLiteral } from "./literal.js";

export const warm = () =>
  warmEnums((tags) => ({
    make: (tag, data) => ({ tag, data }),
    match: (value, arms) =>
      tags.reduce((cases, tag) => cases.with({ tag }, arms[tag]), match(value)).exhaustive(),
  }));

// ts-pattern has no values of its own.
export const make = makeLiteral;
export const skip = ["make"];

export const matchInline = (job) =>
  match(job)
    .with({ tag: "Queued" }, () => 0)
    .with({ tag: "Running" }, ({ data }) => data.pid)
    .with({ tag: "Done" }, ({ data }) => data.code + 1)
    .with({ tag: "Failed" }, ({ data }) => data.retries + 2)
    .exhaustive();
