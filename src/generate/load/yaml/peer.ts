// The `yaml` package, which is loaded only when a file needs it.
import { createRequire } from "node:module";
import { InputError } from "../../report.js";

export type Yaml = typeof import("yaml");

// package.json names it only in `peerDependenciesMeta`. A range would fail the install of each
// project whose other tools bring version 1, even if it never reads YAML.
export const oldest = { yaml: "2.0.0" };

const copySeenFrom = (place: string): Yaml | undefined => {
  const load = createRequire(place);
  try {
    const { version } = load<{ version: string }>("yaml/package.json");
    if (version.localeCompare(oldest.yaml, "en", { numeric: true }) < 0) return undefined;
  } catch {
    return undefined;
  }
  return load<Yaml>("yaml");
};

/** The first copy that is new enough, of those that the files at `places` would import. */
export const loadYaml = (places: readonly string[]): Yaml => {
  for (const place of places) {
    const yaml = copySeenFrom(place);
    if (yaml) return yaml;
  }
  throw new InputError(
    `reading YAML needs the package yaml, ${oldest.yaml} or later. Run: npm install --save-dev yaml@2`,
  );
};
