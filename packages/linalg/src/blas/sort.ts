import type { View } from '../workspace/view.js';
import { identityOrder, permuteColumns } from './permute.js';

/** Sorts values, ascending for `direction` 1 and descending for −1, and the columns of each view with them. */
export function sortWithColumns(values: Float64Array, direction: 1 | -1, views: readonly View[]): void {
  const unsorted = identityOrder(values.length).map((i) => values[i]);
  const order = identityOrder(values.length).sort((i, j) => direction * (unsorted[i] - unsorted[j]));
  for (let i = 0; i < order.length; i++) values[i] = unsorted[order[i]];
  for (const view of views) permuteColumns(view, order);
}
