// What a work's `prepare` is made of.

/** The same pseudo-random whole numbers in every process, so that variants are mixed. */
export function numbers(count) {
  let seed = 1;
  return Array.from({ length: count }, () => {
    seed = (seed * 48271) % 2147483647;
    return seed % 1000;
  });
}

/** Sums what `operation` returns for each input. */
export function summing(inputs, operation) {
  const batch = () => {
    let sum = 0;
    for (let i = 0; i < inputs.length; i++) sum += operation(inputs[i]);
    return sum;
  };
  return { size: inputs.length, batch, checksum: batch };
}

/** Keeps what `operation` returns for each input, so that it must really be allocated. */
export function keeping(inputs, operation, read) {
  const kept = new Array(inputs.length).fill(null);
  const batch = () => {
    for (let i = 0; i < inputs.length; i++) kept[i] = operation(inputs[i]);
    return kept;
  };
  const checksum = () => batch().reduce((sum, value) => sum + read(value), 0);
  return { size: inputs.length, batch, checksum };
}
