// The shapes that hold no others.

import { show } from "../../enum/show.js";
import type { ResultValue } from "../../result/result-value.js";
import { fail } from "../core/fail.js";
import { FAILED, type Fault, foreign, probe, refuse, refuseDepth } from "../core/faults.js";
import { look } from "../core/memos.js";
import { expected } from "../core/refusals.js";
import type { Shape } from "../core/shape.js";
import { readNone } from "../presence/presence.js";

export interface LooseCodec {
  encode(value: unknown): unknown;
  decode(json: unknown): ResultValue;
}

export const unitShape: Shape = {
  kind: "unit",
  owns: [],
  read: (json, _, run) =>
    json === undefined || json === null ? undefined : expected(run, "no payload", json),
  write: () => null,
};

export const valueShape: Shape = {
  read: (json, depth, run) =>
    look(json, depth, run) === FAILED ? refuseDepth(run) : (json ?? null),
  write: (value) => value ?? null,
  absent: () => FAILED,
};

const faultOf = (cause: unknown): Fault => foreign("codec", () => ({ cause }));

export const codecShape = (codec: LooseCodec): Shape => {
  const shape: Shape = {
    read(json, depth, run) {
      run.depth = depth;
      const { tooDeep } = run;
      const result = codec.decode(json ?? null);
      if (result?.tag === "Err") return refuse(run, faultOf(result.data));
      if (result?.tag !== "Ok") fail(`a codec's decode must return a Result, got ${show(result)}`);
      // It has dealt with whatever its own calls of `decode` refused.
      run.tooDeep = tooDeep;
      return result.data;
    },
    write: (value) => codec.encode(value),
    absent: (depth, run) => probe(run, () => readNone(shape, depth, run)),
  };
  return shape;
};
