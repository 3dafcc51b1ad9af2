// Holds one work of one library, and takes a measurement each time the parent asks.
import { createInterface } from "node:readline";
import { median, settle, timesOf } from "./timing.js";
import { works } from "./works.js";

const WARM_UP_MS = 200;
const TURN_MS = 15;

const [libraryName, workName] = process.argv.slice(2);
const library = await import(`./${works[workName].suite}/libraries/${libraryName}.js`);
library.warm?.();

/** Measures nanoseconds for one operation: the median batch, divided by its size. */
async function timer() {
  const { size, batch, checksum } = works[workName].prepare(library[workName], library);
  await timesOf(batch, WARM_UP_MS);
  return async () => {
    await settle(batch);
    const times = await timesOf(batch, TURN_MS);
    return { figure: (median(times) * 1e6) / size, checksum: await checksum() };
  };
}

/** Measures bytes for one value: the heap's growth over a million that share a payload. */
function scales() {
  const used = () => {
    globalThis.Bun ? Bun.gc(true) : globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const payload = { pid: 1 };
  const kept = new Array(1_000_000).fill(payload);
  const before = used();
  for (let i = 0; i < kept.length; i++) kept[i] = library.heap(payload);
  const figure = (used() - before) / kept.length;
  return () => ({ figure, checksum: kept.filter((value) => value.data === payload).length });
}

const take = workName === "heap" ? scales() : await timer();
console.log("{}");
for await (const _ of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(await take()));
}
