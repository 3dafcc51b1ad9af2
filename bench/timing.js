// The loop that times a batch. It allocates next to nothing itself: mitata's takes 8 MB for its
// samples at each call, which on Bun pushes the work that follows into new pages of memory.

const MIN_BATCHES = 3;
const SETTLED_MS = 5;
const MAX_SETTLE_MS = 100;

export const median = (figures) => {
  const sorted = figures.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

/** Runs `batch` again and again for `duration`, and returns the time of each run. Both are in ms. */
export async function timesOf(batch, duration, minBatches = MIN_BATCHES) {
  const times = [];
  const end = performance.now() + duration;
  while (times.length < minBatches || performance.now() < end) {
    const start = performance.now();
    // Kept, so that the engine cannot skip the work.
    globalThis.lastResult = await batch();
    times.push(performance.now() - start);
  }
  return times;
}

const pageFaults = () => process.resourceUsage().minorPageFault;

/**
 * Runs `batch` until it touches no new memory. While a process waits for its turn, Bun gives its
 * heap back to the system. Getting it again can take ten times as long as the work itself.
 */
export async function settle(batch) {
  const end = performance.now() + MAX_SETTLE_MS;
  let before;
  do {
    before = pageFaults();
    await timesOf(batch, SETTLED_MS, 1);
  } while (pageFaults() > before && performance.now() < end);
}
