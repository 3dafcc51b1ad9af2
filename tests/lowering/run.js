// Prints what each block does: `node run.js <the blocks' module> <the package's module>`.
const [{ syncBlocks, asyncBlocks }, library] = await Promise.all(
  process.argv.slice(2).map((file) => import(file)),
);

async function outcomeOf(block, exit) {
  const events = [];
  const log = (event) => events.push(event);
  try {
    log(String(await block(library, log, exit)));
  } catch (error) {
    log(`throws ${error.message}`);
  }
  return events.join(", ");
}

const outcomes = {};
for (const [name, block] of Object.entries(syncBlocks)) {
  outcomes[`sync: ${name}`] = [await outcomeOf(block)];
}
for (const [name, block] of Object.entries(asyncBlocks)) {
  outcomes[name] = [
    await outcomeOf(block, () => library.Err("declined").try()),
    await outcomeOf(block, () => library.AsyncResult.from(library.Err("declined")).try()),
  ];
}
console.log(JSON.stringify(outcomes));
