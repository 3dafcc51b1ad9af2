/** The flags that bear on what is generated. */
export interface Options {
  /** Just these definitions, and what they need. */
  readonly only?: readonly string[] | undefined;
  /** `Option<T>` for fields that may be `null`. */
  readonly option?: boolean | undefined;
  /** A last variant for unknown tags in each tagged enum. */
  readonly open?: boolean | undefined;
  /** `bigint` for integers of 64 and 128 bits. */
  readonly bigint?: boolean | undefined;
  /** `Date` for the format `date-time`. */
  readonly dates?: boolean | undefined;
  readonly edition?: keyof typeof EDITIONS | undefined;
}

/** The better ways that would change the names or the types that programs rest on. */
export interface Edition {
  /** A discriminator, a tag with a default and a member with several tags all make tagged enums. */
  readonly seesAllTags: boolean;
  /** A variant's name does not depend on the order of the members. */
  readonly namesByValue: boolean;
  /** An object whose keys are an enum or integers is a `Map`. */
  readonly typesMapKeys: boolean;
  /** A `writeOnly` field is optional though it has a default. */
  readonly omitsWriteOnlyDefaults: boolean;
  /** An enum or a parent with `x-nullable` is nullable itself, and not only where it is used. */
  readonly hasNullableDefinitions: boolean;
  /** Each `Job` has a type `JobJson`. */
  readonly hasJsonTypes: boolean;
}

export const EDITIONS = {
  1: {
    seesAllTags: false,
    namesByValue: false,
    typesMapKeys: false,
    omitsWriteOnlyDefaults: false,
    hasNullableDefinitions: false,
    hasJsonTypes: false,
  },
  2: {
    seesAllTags: true,
    namesByValue: true,
    typesMapKeys: true,
    omitsWriteOnlyDefaults: true,
    hasNullableDefinitions: true,
    hasJsonTypes: true,
  },
} as const satisfies Record<number, Edition>;

export const editionOf = ({ edition = 1 }: Options): Edition => EDITIONS[edition];
