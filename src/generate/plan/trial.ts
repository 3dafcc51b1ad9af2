// Tries defaults on the codecs of a plan, with serde's own builders. A schema may allow a default
// that its codec refuses, as `""` where a format tells two strings apart, and `decode` would throw.
import { Err, Ok } from "../../result/public.js";
import * as serde from "../../serde/index.js";
import { isJsonObject } from "../read/schema.js";
import { fitsScalar, hasSize } from "../scalars.js";
import { FORMATS } from "./formats.js";
import type { Codec, Declaration, DefaultCodec, Entry, EnumCodec, Routed } from "./types.js";

type Built = serde.Description;

const reads = (built: Built, json: unknown): boolean => serde.required(built).decode(json).isOk();

/** Only whether it reads counts here, so the value is the JSON. */
const accepting = (test: (json: unknown) => boolean): Built => ({
  encode: (json: unknown) => json,
  decode: (json) => (test(json) ? Ok(json) : Err("refused")),
});

const partAt = (json: unknown, key: string): unknown =>
  isJsonObject(json) && Object.hasOwn(json, key) ? json[key] : undefined;

export class Trial {
  private readonly codecs: ReadonlyMap<string, Codec>;
  private readonly built = new Map<Codec | undefined, Built>();
  private readonly verdicts = new Map<DefaultCodec, boolean>();
  /** How many reads have met a default that cannot be used. */
  private misses = 0;

  constructor(declarations: readonly Declaration[]) {
    this.codecs = new Map(declarations.map(({ name, codec }) => [name, codec]));
  }

  /** Whether the default is read, and needs none that is not. One that needs itself has no end. */
  accepts(codec: DefaultCodec): boolean {
    if (!this.verdicts.has(codec)) {
      const { misses } = this;
      this.verdicts.set(codec, false);
      this.verdicts.set(
        codec,
        reads(this.build(codec.inner), codec.json) && this.misses === misses,
      );
    }
    return this.verdicts.get(codec) === true;
  }

  private named(name: string): Built {
    const codec = this.codecs.get(name) as Codec; // A plan declares all that it names.
    const built = this.built.get(codec) ?? serde.lazy(() => this.build(codec));
    this.built.set(codec, built);
    return built;
  }

  private table(entries: readonly Entry<Codec | "unit">[]): never {
    const built = entries.map(({ name, codec }) => [
      name,
      codec === "unit" ? codec : this.build(codec),
    ]);
    return Object.fromEntries(built) as never; // The builders' types want the names, which are data here.
  }

  private guarded(inner: Codec, test: (json: unknown) => boolean): Built {
    const built = this.build(inner);
    return accepting((json) => test(json) && reads(built, json));
  }

  private build(codec: Codec): Built {
    switch (codec.kind) {
      case "named":
      case "lazy":
        return this.named(codec.name);
      case "unchecked":
        return serde.unchecked();
      case "nullable":
      case "option":
        return serde.nullable(this.build(codec.inner));
      case "optional":
        return serde.optional(this.build(codec.inner));
      case "required":
        return serde.required(this.build(codec.inner));
      case "list":
        return serde.list(this.build(codec.inner));
      case "record":
        return serde.record(this.build(codec.inner));
      case "map":
        return serde.map(this.build(codec.keys), this.build(codec.inner));
      case "tuple":
        return serde.tuple(...codec.items.map((item) => this.build(item)));
      case "struct":
        return serde.struct(this.table(codec.fields), codec.options as never); // As in `table`.
      case "createSerdeEnum":
        return serde.createSerdeEnum(this.table(codec.variants), codec.options as never); // As in `table`.
      case "withDefault":
      case "withJsonDefault":
        return serde.withDefault(this.build(codec.inner), () => {
          if (!this.accepts(codec)) this.misses++;
          return undefined;
        });
      default:
        return this.buildHelper(codec);
    }
  }

  /** What the helpers of a generated module, and Zod, would accept. */
  private buildHelper(codec: Codec): Built {
    switch (codec.kind) {
      case "whole":
      case "timestamp":
        return this.guarded(codec.inner, () => true);
      case "checked":
        return this.guarded(codec.inner, (json) => reads(this.build(codec.check), json));
      case "sized":
        return this.guarded(codec.inner, (json) => Array.isArray(json) && hasSize(json, codec));
      case "withoutTags":
        return this.guarded(
          codec.inner,
          (json) => !codec.tags.some((tag) => tag === partAt(json, codec.key)),
        );
      case "bare":
        return accepting((json) => JSON.stringify(json) === "{}");
      case "routed":
        return accepting((json) => this.readsRouted(codec, json));
      case "widened":
        return accepting((json) => this.readsWidened(codec, json));
      case "string":
        return accepting(
          (json) => fitsScalar(codec, json) && (!codec.format || FORMATS[codec.format](`${json}`)),
        );
      default:
        // A default has one of the schema's own tags, so it is never unknown.
        return accepting((json) => codec.kind !== "unknownTag" && fitsScalar(codec as never, json));
    }
  }

  private readsRouted({ inner, key, routes, known }: Routed<Codec>, json: unknown): boolean {
    const tag = partAt(json, key);
    const route =
      isJsonObject(json) && routes.find(({ tags }) => tags.some((each) => each === tag));
    const isKnown = typeof tag !== "string" || (known?.includes(tag) ?? true);
    return isKnown && reads(this.build(route ? route.codec : inner), json);
  }

  private readsWidened(
    { inner, keys }: Extract<EnumCodec, { kind: "widened" }>,
    json: unknown,
  ): boolean {
    const built = this.build(inner);
    const fitting = keys.filter(
      (key) => partAt(json, key) !== undefined && reads(built, { [key]: partAt(json, key) }),
    );
    return fitting.length === 1 || reads(built, json);
  }
}
