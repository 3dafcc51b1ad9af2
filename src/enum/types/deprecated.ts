// Exported types that no signature uses.

/** @deprecated Use `ArmsArgument`, which also lets the compiler infer `Given`, the keys of the arms. */
// biome-ignore lint/complexity/noBannedTypes: anything but null and undefined is meant
export type ArmKeys<Given extends PropertyKey> = { [K in Given]: {} };
