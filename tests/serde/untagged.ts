import { createSerdeEnum } from "iron-enum/serde";

export const untagged = (variants) => createSerdeEnum(variants, { untagged: true });
