// What the codec of one type would do to the messages of another. In doubt it says the worst.
import { ANY, type List, mapOf, type Struct, type Tuple, type Type } from "../model.js";
import { MAX_DEPTH } from "../report.js";
import { fits } from "./fits.js";
import { formsOf, resolved } from "./forms.js";

/** It refuses them all. */
const REFUSES = 0;
/** It may take some, and keeps all that is in them. */
const KEEPS = 1;
/** It may take one and drop a part of it. */
const DROPS = 2;

type Compare = (taker: Type, owner: Type) => number;

/** Which of the owner's messages count. */
type Messages = "declared keys" | "further keys too";

/** A place in a message: what each side reads there, and whether either needs it. */
type Place = [taker: Type, owner: Type, isNeeded: boolean];

const comparePlaces = (places: readonly Place[], compare: Compare): number => {
  let worst = KEEPS;
  for (const [taker, owner, isNeeded] of places) {
    const outcome = compare(taker, owner);
    if (outcome === REFUSES && isNeeded) return REFUSES;
    worst = Math.max(worst, outcome);
  }
  return worst;
};

/**
 * A closed `{ t: "a" }` before `{ t: "a", x }` still counts as dropping `x`. Edition 1 has the two as
 * `Json`, and must keep that type.
 */
const refusesOtherKeys = ({ isClosed, fields }: Struct): boolean =>
  isClosed && !(fields.length === 1 && fields[0]?.type.kind === "constant");

const compareStructs = (
  taker: Struct,
  owner: Struct,
  compare: Compare,
  messages: Messages,
): number => {
  const owned = new Map(owner.fields.map((field) => [field.key, field]));
  const places: Place[] = [];
  for (const { key, type, isRequired } of taker.fields) {
    const field = owned.get(key);
    const given = field?.type ?? owner.rest;
    if (given) places.push([type, given, isRequired || field?.isRequired === true]);
    else if (isRequired && (messages === "declared keys" || owner.isClosed)) return REFUSES;
    owned.delete(key);
  }

  const unknown = [
    ...owned.values(),
    ...(owner.rest ? [{ type: owner.rest, isRequired: false }] : []),
  ];
  if (taker.rest) {
    for (const { type, isRequired } of unknown) places.push([taker.rest, type, isRequired]);
    return comparePlaces(places, compare);
  }
  if (messages === "declared keys" ? refusesOtherKeys(taker) : taker.isClosed) {
    return unknown.some(({ isRequired }) => isRequired) ? REFUSES : comparePlaces(places, compare);
  }
  const outcome = comparePlaces(places, compare);
  const dropsKeys = unknown.some(({ type }) => type.kind !== "never");
  return outcome !== REFUSES && dropsKeys ? DROPS : outcome;
};

const lengthsOf = (array: List | Tuple): { min: number; max: number } =>
  array.kind === "list" ? array : { min: array.items.length, max: array.items.length };

const itemAt = (array: List | Tuple, index: number): Type =>
  array.kind === "list" ? array.item : (array.items[index] ?? ANY);

const compareArrays = (taker: List | Tuple, owner: List | Tuple, compare: Compare): number => {
  const min = Math.max(lengthsOf(taker).min, lengthsOf(owner).min);
  if (min > Math.min(lengthsOf(taker).max, lengthsOf(owner).max)) return REFUSES;
  const length = taker.kind === "list" && owner.kind === "list" ? 1 : min;
  const places = Array.from(
    { length },
    (_, at): Place => [itemAt(taker, at), itemAt(owner, at), min > 0],
  );
  return comparePlaces(places, compare);
};

const ANY_OBJECT = mapOf(ANY, "#");
const ANY_ARRAY: List = { kind: "list", item: ANY, min: 0, max: Infinity };

const isArray = (form: Type): form is List | Tuple => form.kind === "list" || form.kind === "tuple";

const isNumber = ({ kind }: Type): boolean => ["number", "integer", "bigint"].includes(kind);

const compareForms = (taker: Type, owner: Type, compare: Compare, messages: Messages): number => {
  if (taker === owner || taker.kind === "any") return KEEPS;
  if (taker.kind === "struct") {
    const object = owner.kind === "any" ? ANY_OBJECT : owner;
    return object.kind === "struct" ? compareStructs(taker, object, compare, messages) : REFUSES;
  }
  if (isArray(taker)) {
    const array = owner.kind === "any" ? ANY_ARRAY : owner;
    return isArray(array) ? compareArrays(taker, array, compare) : REFUSES;
  }
  if (taker.kind === "constant" && owner.kind === "struct") {
    // As in serde, `{ "A": null }` is read as the unit variant "A".
    const name = `${taker.value}`;
    const isUnit = owner.fields.some(({ key }) => key === name) && fits(owner, { [name]: null });
    return isUnit ? DROPS : REFUSES;
  }
  if (taker.kind === "constant") return fits(owner, taker.value) ? KEEPS : REFUSES;
  if (owner.kind === "constant") return fits(taker, owner.value) ? KEEPS : REFUSES;
  const isAlike =
    owner.kind === "any" || owner.kind === taker.kind || (isNumber(taker) && isNumber(owner));
  return isAlike ? KEEPS : REFUSES;
};

export type OnCompare = (taker: Type, owner: Type) => void;

const outcomeOf = (taker: Type, owner: Type, messages: Messages, onCompare?: OnCompare): number => {
  const outcomes = new Map<Type, Map<Type, number>>();
  let depth = 0;

  const compareAll: Compare = (left, right) => {
    onCompare?.(left, right);
    let worst = REFUSES;
    for (const leftForm of formsOf(left)) {
      for (const rightForm of formsOf(right)) {
        worst = Math.max(worst, compareForms(leftForm, rightForm, compare, messages));
      }
    }
    return worst;
  };

  const compare: Compare = (leftRef, rightRef) => {
    const [left, right] = [resolved(leftRef), resolved(rightRef)];
    if (left === right) return KEEPS;
    const row = outcomes.get(left) ?? new Map<Type, number>();
    const known = row.get(right);
    if (known !== undefined) return known;
    if (depth === MAX_DEPTH) return DROPS;
    // Where recursive types lead back to this pair, they show nothing that it does not.
    outcomes.set(left, row.set(right, KEEPS));
    depth++;
    const outcome = compareAll(left, right);
    depth--;
    row.set(right, outcome);
    return outcome;
  };

  return compare(taker, owner);
};

/**
 * Whether `taker` may read a message of `owner` and drop a part of it.
 * `onCompare` hears of each pair of types that the answer rests on.
 */
export const losesData = (taker: Type, owner: Type, onCompare?: OnCompare): boolean =>
  outcomeOf(taker, owner, "declared keys", onCompare) === DROPS;

export const mayTake = (taker: Type, owner: Type): boolean =>
  outcomeOf(taker, owner, "declared keys") !== REFUSES;

/** The same as `losesData`, for a message that fits both, as `{ email, phone }` fits `{ email }` and `{ phone }`. */
export const losesShared = (taker: Type, owner: Type): boolean =>
  outcomeOf(taker, owner, "further keys too") === DROPS;
