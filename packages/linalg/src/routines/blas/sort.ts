import type { View } from '../../kernels/workspace/view.js';

/**
 * Sorts values, ascending for `direction` 1 and descending for −1, and the columns of U and V with them.
 * Selection moves each column once, and its n² comparisons are little beside the work that made the columns.
 */
export function sortWithColumns(values: Float64Array, direction: 1 | -1, u: View, v?: View): void {
  for (let i = 0; i < values.length - 1; i++) {
    let best = i,
      value = values[i];
    for (let j = i + 1; j < values.length; j++)
      if (direction * values[j] < direction * value) value = values[(best = j)];
    if (best === i) continue;
    values[best] = values[i];
    values[i] = value;
    u.swapColumns(i, best);
    v?.swapColumns(i, best);
  }
}
