// The formats that a codec can check, each as Zod does. The command runs without Zod.
import process from "node:process";
import type { Format } from "./types.js";

/** It takes as long to load as a small schema does to read, and is seldom needed. */
const net = (): typeof import("node:net") => process.getBuiltinModule("node:net");

const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;

const TIME = /^T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/;

export const FORMATS: Record<Format, (text: string) => boolean> = {
  date: isDate,
  "date-time": (text) => isDate(text.slice(0, 10)) && TIME.test(text.slice(10)),
  ipv4: (text) => net().isIPv4(text),
  ipv6: (text) => net().isIPv6(text) && !text.includes("%"),
  uri: (text) => /^[a-z][a-z\d+.-]+:/i.test(text),
  uuid: (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
};

export const isFormat = (format: string | undefined): format is Format =>
  format !== undefined && Object.hasOwn(FORMATS, format);
