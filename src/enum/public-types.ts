// Types that appear in signatures, so that a consumer's declarations can name them.

export type { ArmLinks, LinksOf } from "./arm-links.js";
export type { MemberOf } from "./arms.js";
export type { ArmGuide, ArmsArgument } from "./arms-argument.js";
export type { ExhaustiveResult, IfResult, Returning } from "./callback-types.js";
export type { Subject, SubjectArgument, SubjectArms } from "./subject-types.js";
