// The names of an enum's variants.
import type { Constant } from "../model.js";
import { constantName, createNamer, pascalCase } from "../names.js";
import type { Edition } from "../options.js";
import { spelledName, spelledVerbatim } from "./spelling.js";
import { counted } from "./tags.js";
import { isListed, type Variant } from "./variant.js";

/** The tag or the constant that a variant stands for, if it has one. */
const constantOf = ({ tag, member: { type } }: Variant): Constant | undefined =>
  tag ?? (type.kind === "constant" ? type.value : undefined);

const wishOf = (variant: Variant): string => {
  const { type } = variant.member;
  if (type.kind === "constant" && type.varname !== undefined) return pascalCase(type.varname);
  const value = constantOf(variant);
  const isTitled =
    typeof variant.tag !== "string" && value !== undefined && variant.name !== constantName(value);
  return value === undefined || isTitled ? variant.name : spelledName(`${value}`);
};

/** The name of a variant whose wish another has too: `M_m` beside `M_M`, `WithEmail` beside `WithPhone`. */
const longNameOf = (variant: Variant): string => {
  const { name, member } = variant;
  const value = constantOf(variant);
  if (value !== undefined)
    return `${name}_${spelledVerbatim(`${value}`)}${typeof value === "string" ? "" : `_${typeof value}`}`;
  if (member.type.kind === "list") {
    const { item } = member.type;
    return (item.kind === "ref" ? item.target.name : pascalCase(item.kind)) + name;
  }
  if (member.type.kind !== "struct") return name;
  const keys = member.type.fields.filter(isListed).map(({ key }) => pascalCase(key));
  return keys.length > 0 ? `With${keys.sort().join("")}` : name;
};

const clashesIn = (variants: readonly Variant[]): Set<Variant> => {
  const counts = counted(variants.map(({ name }) => name));
  return new Set(variants.filter(({ name }) => counts.get(name) !== 1));
};

const byValue = (variants: readonly Variant[]): Variant[] => {
  const wished = variants.map((variant) => ({ ...variant, name: wishOf(variant) }));
  const clashes = clashesIn(wished);
  return wished.map((variant) =>
    clashes.has(variant) ? { ...variant, name: longNameOf(variant) } : variant,
  );
};

/** Each name that is taken gets a number. */
const numbered = (variants: readonly Variant[]): Variant[] => {
  const claim = createNamer();
  return variants.map((variant) => ({ ...variant, name: claim(variant.name) }));
};

export interface Naming {
  readonly variants: Variant[];
  /** The names that two constants or tags would swap, if their members were swapped. */
  readonly unstable: readonly string[];
}

export const named = (given: readonly Variant[], { namesByValue }: Edition): Naming => {
  const wished = namesByValue ? byValue(given) : given;
  const clashes = clashesIn(wished.filter((variant) => constantOf(variant) !== undefined));
  const variants = numbered(wished);
  const unstable = wished.flatMap(
    (variant, index) => (clashes.has(variant) && variants[index]?.name) || [],
  );
  return { variants, unstable };
};
