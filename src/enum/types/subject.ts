// The subject of the function `match` may be of a type parameter, `J extends Job`. The compiler
// gives a method the constraint as `this`, but gives a function `J`, and puts off every question
// about it. So for such a subject the arms are built from its tags, which can be inferred.

import type { LinksOf } from "./arm-links.js";
import type { AnythingOr, ArmsByName, ArmsOver, MatchArms, MemberOf, Tagged } from "./arms.js";
import type { ArmsArgument } from "./arms-argument.js";
import type { IfLiteral } from "./if-literal.js";
import type { EnumValue } from "./value.js";

/** `E`, as an argument from which its tags and its variants `V` are inferred too. */
export type Subject<E, Tag, V, Stage> = E &
  (Stage extends unknown ? unknown : { tag: Tag } & EnumValue<V, never>);

/**
 * {@link MatchArms} for the subject `E`, whose tags are `Tag`. A caller that writes the type
 * arguments out may give the arms' type in place of the tags.
 */
export type SubjectArms<E extends Tagged, Tag, Given, R> = IfLiteral<
  keyof E & "tag",
  Tag,
  [Tag] extends [object] ? Tag : MatchArms<E, unknown, Given, R>,
  ArmsOver<E, Tag, ArmsByName<E, Tag & string, AnythingOr<R>>, unknown, Given, R>
>;

/**
 * The arms of the subject `E` as an argument: `ArmsArgument` and `ArmGuide` in one. The tags are
 * not known in advance here, and TypeScript 5.0 cannot read such arms from an intersection.
 */
export type SubjectArgument<
  Stage,
  E extends Tagged,
  H,
  Given extends PropertyKey,
  V,
  Written,
> = Stage extends unknown
  ? string extends Stage
    ? { [K in Given]: (data: InputOf<E, K, Given>, self: MemberOf<E, K>) => unknown }
    : ArmsArgument<H, Given, IfLiteral<keyof E & "tag", Given, LinksOf<E>, V>, Written>
  : never;

/** The first argument of the arm `K`, among the arms `Given`. */
type InputOf<E extends Tagged, K, Given> = K extends "_"
  ? Exclude<E, { tag: Given }>
  : MemberOf<E, K>["data"];
