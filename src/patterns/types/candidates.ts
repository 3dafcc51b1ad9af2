// Each arm asks which members its step names. Were it to ask every member, an arm for each
// variant would cost their square. So the members are listed by name once, and looked up.
import type { Tagged } from "../../enum/types/arms.js";
import type { IfLiteral } from "../../enum/types/if-literal.js";
import type { IsOpen, Literal, TextOf } from "./literals.js";

/**
 * Those of `Members` that one `Step` names, or all of them wherever that cannot be looked up. With a
 * `Key`, a member is named by that property.
 */
export type Candidates<Members, Step, Key = never> =
  Index<Members, Key, [Step] extends [unknown] ? "now" : never> extends Record<
    Step & string,
    infer Found
  >
    ? Found
    : Members;

// It must not be worked out before there is a step, yet must be the same type for each.
type Index<Members, Key, When> = [When] extends [unknown]
  ? IfLiteral<Listed<NameOf<Members, Key>>, When, { [M in Members as NameOf<M, Key>]: M }, unknown>
  : never;

type NameOf<Member, Key> = Member extends null | undefined
  ? Text<Member>
  : [Key] extends [never]
    ? Text<Member extends Tagged ? Member["tag"] : Member>
    : Text<Member[Key & keyof Member]>;

// Unlike `Names`, it keeps a text that no pattern can spell, which spares the compiler `Trim`.
type Text<Tag> = Tag extends Literal ? (IsOpen<TextOf<Tag>> extends true ? "_" : TextOf<Tag>) : "_";

/** A member without one name of its own, such as `string`, may fit any step. */
type Listed<Name> = "_" extends Name ? never : [Name] extends [string] ? "listed" : never;
