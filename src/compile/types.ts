// These types name no bundler's types, so they compile with whichever bundler is installed.

/**
 * Which files the plugin rewrites. A string is a glob or a folder, relative to the working
 * directory. One that starts with `!` takes its files out of the list that it is in.
 */
export interface CompileOptions {
  /** By default, every script. `node_modules` is skipped unless one of these names it. */
  readonly include?: string | RegExp | readonly (string | RegExp)[] | undefined;
  /** Files to skip, even if `include` takes them. */
  readonly exclude?: string | RegExp | readonly (string | RegExp)[] | undefined;
}

/** The plugin, for each bundler. Each throws if a peer is missing, and says what to install. */
export interface CompilePlugins {
  /** For Vite's `plugins`. */
  readonly vite: (options?: CompileOptions) => { name: string };
  /** For Rollup's `plugins`. */
  readonly rollup: (options?: CompileOptions) => { name: string };
  /** For Rolldown's `plugins`. */
  readonly rolldown: (options?: CompileOptions) => { name: string };
  /** For esbuild's `plugins`, after any other plugin that loads scripts. */
  readonly esbuild: (options?: CompileOptions) => { name: string; setup(build: unknown): void };
  /** For webpack's `plugins`. */
  readonly webpack: (options?: CompileOptions) => { apply(compiler: unknown): void };
  /** For the `plugins` of `Bun.build`, after any other plugin that loads scripts. */
  readonly bun: (options?: CompileOptions) => { name: string; setup(build: unknown): void };
}
