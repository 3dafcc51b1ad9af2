// Hoisted arms without any library: what the engine itself charges for a lookup by tag.
import { arms4, arms40, warmEnums } from "../common.js";

const match = (value, arms) => arms[value.tag](value.data);

export const warm = () => warmEnums(() => ({ make: (tag, data) => ({ tag, data }), match }));

// The tag is taken from the keys so that it is an interned string, as a literal would be.
export const makeWide = (tag, data) => ({
  tag: Object.keys(arms40).find((key) => key === tag),
  data,
});
export const match4 = (value) => match(value, arms4);
export const match40 = (value) => match(value, arms40);
