// The recipe for exact 64-bit integers in docs/rust.md.
import { map, struct } from "iron-enum/serde";
import { isInteger, parse } from "lossless-json";
import { z } from "zod";

const parseNumber = (digits) =>
  isInteger(digits) && !Number.isSafeInteger(Number(digits)) ? BigInt(digits) : Number(digits);
export const parseExactly = (text) => parse(text, null, parseNumber);

const exact = (range) =>
  z.codec(z.union([z.int(), z.bigint()]), range, { decode: BigInt, encode: (value) => value });
const [i64, u64] = [exact(z.int64()), exact(z.uint64())];

export const Ledger = struct({ id: u64, balance: i64, rate: z.number(), owed: map(u64, i64) });
