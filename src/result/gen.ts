import { show } from "../enum/show.js";
import type { Tagged } from "../enum/types/arms.js";

// A block only ever yields to exit, so it is closed there and never resumed:
// `return` runs its `finally` and `using` clauses, and no `catch` sees it.
// Those clauses may exit again, and then the later exit wins, as with `throw`.

type Outcome = Tagged | undefined;

/** Calls the block of `gen(block)` or of `gen(thisArg, block)`. */
const start = <Run>(first: unknown, second: unknown): Run =>
  // The public signatures put the block last.
  second ? (second as () => Run).call(first) : (first as () => Run)();

/** What a block that yielded `value` is closed with. Anything but a `miss` is a mistake. */
const exitWith = (value: Outcome, miss: string): Outcome =>
  value?.tag === miss ? value : undefined;

const checkOutcome = (value: Outcome, hit: string, miss: string): Tagged => {
  if (value?.tag === hit || value?.tag === miss) return value;
  throw new Error(
    `A gen block must return ${hit} or ${miss}, and yield only by 'yield* x.try()'; got ${show(value)}`,
  );
};

const checkGenerator = <Block extends { next: unknown }>(block: Block): Block => {
  if (block?.next) return block;
  throw new Error(`A gen block must be a 'function*', but this one returned ${show(block)}`);
};

export const runBlock = (first: unknown, second: unknown, hit: string, miss: string): Tagged => {
  const block = start<Generator<Outcome, Outcome>>(first, second);
  // Each run of an inline block has a prototype of its own, so `block.next` would miss
  // the engine's inline cache every time. The prototype above that one is shared by all
  // generators, unless the block was transpiled to a plain iterator.
  const shared: typeof block | null = Object.getPrototypeOf(Object.getPrototypeOf(block ?? {}));
  const methods = shared?.next ? shared : checkGenerator(block);
  let step = methods.next.call(block);
  // An async block gives a promise, which has no `done`.
  while (step.done === false) step = methods.return.call(block, exitWith(step.value, miss));
  return checkOutcome(step.value, hit, miss);
};

export const runAsyncBlock = async (first: unknown, second: unknown): Promise<Tagged> => {
  const block = checkGenerator(start<AsyncGenerator<Outcome, Outcome>>(first, second));
  let step = await block.next();
  while (!step.done) step = await block.return(exitWith(step.value, "Err"));
  return checkOutcome(step.value, "Ok", "Err");
};
