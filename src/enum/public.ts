// What the root entry exports of this folder.

export { IronEnum } from "./factory.js";
export { GenericEnum } from "./generic.js";
export { match } from "./match.js";
export type {
  Arms,
  ExhaustiveArms,
  MatchArms,
  MatchResult,
  Tagged,
} from "./types/arms.js";
export type {
  EnumConstructors,
  EnumFactory,
  EnumKeys,
  EnumTools,
  ExactConstructors,
  KeyedEnumFactory,
  KeylessVariants,
  Variants,
} from "./types/factory.js";
export type {
  GenericEnumFactory,
  GenericVariants,
  KeyedGenericEnumFactory,
} from "./types/generic.js";
export type {
  EnumFields,
  EnumJson,
  EnumMethods,
  EnumOf,
  EnumValue,
  UnknownVariant,
  VariantOf,
} from "./types/value.js";

// Types that appear in signatures, so that a consumer's declarations can name them.

export type { ArmLinks, LinksOf } from "./types/arm-links.js";
export type { MemberOf, Refusable } from "./types/arms.js";
export type { ArmGuide, ArmsArgument } from "./types/arms-argument.js";
export type { ExhaustiveResult, IfResult, OrFlag, Returning } from "./types/callbacks.js";
export type { ArmKeys } from "./types/deprecated.js";
export type { WithExact } from "./types/factory.js";
export type {
  AppliedVariants,
  Constructed,
  ExactGenericConstructors,
  GenericConstructors,
  GenericEnumTools,
} from "./types/generic.js";
export type { Subject, SubjectArgument, SubjectArms } from "./types/subject.js";
export type {
  Covered,
  ExactTags,
  Offering,
  OtherVariants,
  Receiver,
  Reflected,
  WithTags,
} from "./types/tags.js";
