import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { equals, toKey } from "iron-enum";
import { revive, shareStructure, toPlain } from "iron-enum/plain";
import { forAll } from "../support/property.js";
import { build, endless, judge, plans } from "./graphs.js";
import { equalAsMembers } from "./members.js";

const tableOf = (rows, columns, cell) => rows.map((a) => columns.map((b) => cell(a, b)));

function isRefusedAsCycle(part) {
  try {
    toKey(part);
    return false;
  } catch (error) {
    expect(error.message).toStartWith("toKey cannot make a key of a cycle, at value");
    return true;
  }
}

/** The laws, each on `runs` random plans of `size` parts. */
export function testLaws(runs, size) {
  test("equals is the judge's equivalence, in any order of keys and members", () =>
    forAll(
      [plans({ size })],
      (plan) => {
        const parts = build(plan);
        const expected = judge(plan);
        expect(tableOf(parts, build(plan, true), equals)).toEqual(expected);
        expect(tableOf(parts, parts, equals)).toEqual(expected);
      },
      runs,
    ));

  test("it is that too where the two sides share some parts, alone and as members", () =>
    forAll(
      [plans({ size }), fc.nat()],
      (plan, bits) => {
        const parts = build(plan);
        const kept = parts.map((part, index) => ((bits >> index) & 1 ? part : undefined));
        const others = build(plan, true, kept);
        const expected = judge(plan);
        expect(tableOf(parts, others, equals)).toEqual(expected);
        expect(tableOf(parts, others, equalAsMembers)).toEqual(expected);
      },
      runs,
    ));

  test("toKey refuses just the parts that lead to a cycle", () =>
    forAll(
      [plans({ size, keyed: true, cyclic: true })],
      (plan) => {
        expect(build(plan).map(isRefusedAsCycle)).toEqual(endless(plan));
      },
      runs,
    ));

  test("two parts have the same key just when they are equal", () =>
    forAll(
      [plans({ size, keyed: true })],
      (plan) => {
        const [parts, others] = [build(plan), build(plan, true)];
        const expected = judge(plan);
        expect(tableOf(parts, others, equals)).toEqual(expected);
        expect(tableOf(parts.map(toKey), others.map(toKey), Object.is)).toEqual(expected);
      },
      runs,
    ));

  test("what shareStructure returns equals the next data, and neither input changes", () =>
    forAll(
      [plans({ size })],
      (plan) => {
        const [before, after] = [build(plan), build(plan)];
        const shared = tableOf(after, before, (next, previous) => shareStructure(previous, next));
        const untouched = build(plan);
        const expected = untouched.map((part) => before.map(() => part));
        expect(equals([shared, before, after], [expected, untouched, untouched])).toBe(true);
      },
      runs,
    ));

  test("without cycles, shareStructure keeps the previous data if it is a copy of the next", () =>
    forAll(
      [plans({ size, keyed: true })],
      (plan) => {
        const previous = build(plan);
        expect(shareStructure(previous, build(plan)) === previous).toBe(true);
      },
      runs,
    ));

  test("toPlain and revive lose nothing", () =>
    forAll(
      [plans({ size })],
      (plan) => {
        const plain = toPlain(build(plan));
        expect(equals(toPlain(revive(plain)), plain)).toBe(true);
      },
      runs,
    ));
}
