/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

/**
 * The smallest of 1, 2, 5, 10, 20 and so on that is at least the given step.
 * @param {number} least
 */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/**
 * The index of the first span that ends after the time, or the number of spans.
 * @param {Span[]} spans in order of time
 * @param {number} time
 */
export function firstAfter(spans, time) {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].to > time) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}
