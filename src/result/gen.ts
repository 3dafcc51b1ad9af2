import { show } from "../enum/show.js";
import type { Tagged } from "../enum/types/arms.js";

// A block only ever yields to exit, so it is closed there and never resumed:
// `return` runs its `finally` and `using` clauses, and no `catch` sees it.
// Those clauses may exit again, and then the later exit wins, as with `throw`.

type Outcome = Tagged | undefined;
type Block = Generator<Outcome, Outcome>;
type AsyncBlock = AsyncGenerator<Outcome, Outcome>;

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

const checkGenerator = <Run extends { next: unknown }>(block: Run): Run => {
  if (block?.next) return block;
  throw new Error(`A gen block must be a 'function*', but this one returned ${show(block)}`);
};

/**
 * Where to find a block's methods. Each run of an inline block has a prototype of its own, so
 * `block.next` would miss the engine's inline cache every time. The prototype above that one is
 * shared by all generators, unless the block was lowered to a plain iterator.
 */
const methodsOf = (block: Block): Block => {
  const own: object | null = Object.getPrototypeOf(block ?? {});
  const shared: Block | null = own && Object.getPrototypeOf(own);
  return shared?.next ? shared : checkGenerator(block);
};

export const runBlock = (first: unknown, second: unknown, hit: string, miss: string): Tagged => {
  const block = start<Block>(first, second);
  const methods = methodsOf(block);
  let step = methods.next.call(block);
  // An async block gives a promise, which has no `done`.
  while (step.done === false) step = methods.return.call(block, exitWith(step.value, miss));
  return checkOutcome(step.value, hit, miss);
};

/** Whether a compiler has replaced this async generator with an imitation. */
const isLowered = (block: AsyncBlock): boolean =>
  Symbol.asyncIterator in block && Reflect.get(block, Symbol.toStringTag) !== "AsyncGenerator";

const lostExit = (exit: Tagged): Error =>
  new Error(
    `A gen block lost its exit, ${show(exit)}, because it was compiled for ES2017 or lower. ` +
      "Target ES2018, or else do not exit inside a 'for await', do not await, step or return Ok " +
      "in a 'finally', and use 'yield*' only on 'x.try()'",
    { cause: exit.data },
  );

/** At an async step in a `finally`, an imitation hands on the step's `{ done, value }` itself. */
const outcomeIn = (value: Outcome): Outcome => {
  const step = value as IteratorResult<Outcome> | undefined; // A result has no `done`.
  return step?.done === false ? step.value : value;
};

// It is no outcome, and a block that ends with it is refused.
const ENDED = { done: true } as never;

export const runAsyncBlock = async (first: unknown, second: unknown): Promise<Tagged> => {
  const block = checkGenerator(start<AsyncBlock>(first, second));
  let { done, value } = await block.next();
  let exit: Outcome;
  while (!done) {
    const closing = exitWith(value, "Err");
    exit = closing ?? exit;
    // An imitation may yield what a `finally` waits for. The step there then takes what the block is
    // closed with for its iterator's result, and would throw a TypeError at `undefined`.
    const ending = exit && isLowered(block) ? ENDED : undefined;
    ({ done, value } = await block.return(closing ?? ending));
    value = outcomeIn(value);
  }
  // An imitation may end with what a `finally` awaited, or go on after a `yield*`. Neither can be
  // told from a `return` in a `finally`, so all that could pass for a success is refused.
  // That includes the `{ done: true }` that closing a `for await` leaves: a `finally` that was cut
  // short at `await iterator.return()` leaves the same.
  if (exit && value?.tag !== "Err" && isLowered(block)) throw lostExit(exit);
  return checkOutcome(value, "Ok", "Err");
};
