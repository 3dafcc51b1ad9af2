import { clip, guarded, show } from "./show.js";
import { FAST_CHECK, spell } from "./spell.js";

export type Arm = (data: unknown, self: EnumValue) => unknown;
export type Fallback = (self: EnumValue) => unknown;
export type LooseArms = { [tag: string]: Arm | undefined } & { _?: Fallback };

export const noHandler = ({ tag }: { tag: string }): never => {
  throw new Error(`No handler for '${clip(tag)}' and no '_' fallback`);
};

/** The run time of a value. Its public types and their docs are in `types/value.ts`. */
export class EnumValue {
  // `declare` keeps the compiler from defining each field once before it is assigned.
  declare readonly tag: string;
  declare readonly data: unknown;

  constructor(tag: string, data: unknown) {
    this.tag = tag;
    this.data = data;
  }

  match(arms: LooseArms): unknown {
    const arm = arms[this.tag];
    if (arm) return arm(this.data, this);
    const fallback = arms._ ?? noHandler;
    return fallback(this);
  }

  async matchAsync(arms: LooseArms): Promise<unknown> {
    return this.match(arms);
  }

  matchExhaustive(arms: LooseArms, onUnknown?: Fallback): unknown {
    const arm = arms[this.tag];
    if (arm) return arm(this.data, this);
    const fallback = onUnknown ?? noHandler;
    return fallback(this);
  }

  is(...tags: string[]): boolean {
    return tags.includes(this.tag);
  }

  as(tag: string): this {
    if (this.tag === tag) return this;
    throw new Error(`Expected '${tag}', got ${this}`);
  }

  if(tag: string, onHit?: Arm, onMiss?: Fallback): unknown {
    const hit = this.tag === tag;
    const result = hit ? onHit?.(this.data, this) : onMiss?.(this);
    return result === undefined ? hit : result;
  }

  ifNot(tag: string, onOther?: Fallback, onSame?: Arm): unknown {
    const hit = this.tag === tag;
    const result = hit ? onSame?.(this.data, this) : onOther?.(this);
    return result === undefined ? !hit : result;
  }

  toJSON(): { tag: string; data: unknown } {
    return { tag: this.tag, data: this.data };
  }

  toString(): string {
    if (this.data === undefined) return clip(this.tag);
    return `${clip(this.tag)}(${show(this.data)})`;
  }

  // For `console.log` on Node, Bun and Deno. A variant uses up none of the depth.
  // The runtime loses track of cycles at a custom printer, so this one keeps track itself.
  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    if (this.data === undefined) return clip(this.tag);
    const payload = guarded(this, () => inspect(this.data, { ...options, depth }));
    return `${clip(this.tag)}(${payload})`;
  }

  // Without this, fast-check would print a counterexample by `toString`, which is cut short.
  [Symbol.for(FAST_CHECK)](): string {
    return this.data === undefined ? this.tag : `${this.tag}(${spell(this.data)})`;
  }

  get payload(): unknown {
    return this.data;
  }

  key(): string {
    return this.tag;
  }

  // Tells the output of `iron-enum/compile` that `match` and `matchExhaustive` work as above.
  get $$match(): number {
    return 1;
  }

  // Without this mark Immer would change the old state's payload in place.
  get [Symbol.for("immer-draftable")](): boolean {
    return true;
  }
}
