// A bundler may load a script as text, as bytes or as an asset, and then it must stay as it is.
// Each tells a plugin so in its own way. esbuild and Bun have files of their own.

/** The `this` of a transform. */
export interface TransformContext {
  getNativeBuildContext?(): { readonly loaderContext?: { readonly _module?: { type: string } } };
}

/** The third argument of a transform. */
export interface ModuleInfo {
  /** From Rolldown and Vite. */
  readonly moduleType?: string;
  /** From Rollup. */
  readonly attributes?: { readonly type?: string };
}

export const isScriptLoader = (name: string): boolean => ["js", "jsx", "ts", "tsx"].includes(name);

export function isScript(context: TransformContext | undefined, info: ModuleInfo = {}): boolean {
  const inWebpack = context?.getNativeBuildContext?.().loaderContext?._module;
  if (inWebpack) return inWebpack.type.startsWith("javascript/");
  return isScriptLoader(info.moduleType ?? "js") && !info.attributes?.type;
}
