import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { median } from "./timing.js";

const TURNS = 12;

/** Starts a process for one work of one library, and waits until it is warm. */
async function start([command, ...flags], library, work) {
  const script = fileURLToPath(new URL("measure.js", import.meta.url));
  const child = spawn(command, [...flags, script, library, work], { stdio: ["pipe", "pipe", 2] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const read = async () => {
    const { done, value } = await lines.next();
    if (done) throw new Error(`${library} crashed in ${work}`);
    return JSON.parse(value);
  };
  await read();
  return {
    library,
    figures: [],
    take: () => {
      child.stdin.write("\n");
      return read();
    },
    stop: () => child.stdin.end(),
  };
}

/**
 * Returns the figure of each library. Each has a process of its own, and they take
 * short turns, one at a time, so that a change in the machine's speed hits all alike.
 * A process counts by its median turn, since one in which the heap grows can take
 * twenty times as long. Each round has new processes, as the JIT varies between them.
 */
export async function compare(runtime, libraries, work, rounds) {
  const means = Object.fromEntries(libraries.map((library) => [library, 0]));
  const checksums = new Map();
  for (let round = 0; round < rounds; round++) {
    const children = [];
    for (const library of libraries) children.push(await start(runtime, library, work));
    for (let turn = 0; turn < TURNS; turn++) {
      for (const { library, take, figures } of children) {
        const { figure, checksum } = await take();
        figures.push(figure);
        checksums.set(checksum, library);
      }
    }
    for (const { library, figures, stop } of children) {
      means[library] += median(figures) / rounds;
      stop();
    }
  }
  if (checksums.size > 1) {
    throw new Error(`The results of ${work} differ: ${JSON.stringify([...checksums])}`);
  }
  return means;
}
