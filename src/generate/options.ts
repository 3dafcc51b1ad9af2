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
}
