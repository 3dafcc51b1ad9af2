// A release's own type tests, on today's declarations.
import { typeTestCommand } from "../../types/compile.js";
import { compileErrors } from "../processes.js";

export async function typeTests({ now }) {
  const errorsOn = async (version) =>
    (await compileErrors(typeTestCommand(version, now), now)).map((error) => ({
      ...error,
      version,
    }));
  const errors = (await Promise.all(["5.0", "5.9", "7"].map(errorsOn))).flat();
  return [...Map.groupBy(errors, ({ file, line }) => `${file}:${line}`)].map(([place, all]) => [
    `${place} on ${[...new Set(all.map(({ version }) => version))].join(", ")}`,
    all[0].message,
  ]);
}
