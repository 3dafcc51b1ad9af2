import { command } from "./packed-command.js";

/** `{ only: ["A", "B"], open: true }` gives `--only=A,B --open`. */
const flagsOf = (options) =>
  Object.entries(options)
    .filter(([, value]) => value)
    .map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`));

export function generate(json, options = {}) {
  const { success, stdout, stderr } = Bun.spawnSync(
    [...command, "generate", "-", ...flagsOf(options)],
    { stdin: Buffer.from(JSON.stringify(json)) },
  );
  if (!success) throw new Error(`${stderr}`);
  const warnings = [...`${stderr}`.matchAll(/^iron-enum: warning: (.*)/gm)];
  return { text: `${stdout}`, warnings: warnings.map(([, warning]) => warning) };
}
