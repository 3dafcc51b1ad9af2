import { expectTypeOf } from "expect-type";
import { type CompileOptions, type CompilePlugins, compile } from "iron-enum/compile";

expectTypeOf(compile).toEqualTypeOf<CompilePlugins>();
expectTypeOf<keyof CompilePlugins>().toEqualTypeOf<
  "vite" | "rollup" | "rolldown" | "esbuild" | "webpack" | "bun"
>();
expectTypeOf(compile.vite).parameters.toEqualTypeOf<[options?: CompileOptions | undefined]>();

expectTypeOf(compile.vite()).toEqualTypeOf<{ name: string }>();
expectTypeOf(compile.rollup({ include: "src/**" })).toEqualTypeOf<{ name: string }>();
expectTypeOf(compile.rolldown({ exclude: [/a/, "b"] as const })).toEqualTypeOf<{ name: string }>();
expectTypeOf(compile.esbuild()).toEqualTypeOf<{ name: string; setup(build: unknown): void }>();
expectTypeOf(compile.bun()).toEqualTypeOf<{ name: string; setup(build: unknown): void }>();
expectTypeOf(compile.webpack()).toEqualTypeOf<{ apply(compiler: unknown): void }>();

// @ts-expect-error: no such option
compile.vite({ includes: [] });
// @ts-expect-error: no pattern
compile.vite({ include: 1 });
