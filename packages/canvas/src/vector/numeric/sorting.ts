import { int32Zeros } from './small-arrays.js';

/** Indices by key: those with key k are `members[starts[k]]` up to `members[starts[k + 1]]`. */
export interface Groups {
  readonly starts: Int32Array;
  readonly members: Int32Array;
}

/** A stable counting sort of whole keys from 0 to below `keyCount`. */
export function groupByKey(keys: ArrayLike<number>, keyCount: number): Groups {
  const starts = int32Zeros(keyCount + 1);
  const members = int32Zeros(keys.length);
  for (let i = 0; i < keys.length; i++) starts[keys[i]]++;
  for (let key = 1; key <= keyCount; key++) starts[key] += starts[key - 1];
  for (let i = keys.length - 1; i >= 0; i--) members[--starts[keys[i]]] = i;
  return { starts, members };
}

const LONGEST_INSERTION_SORT = 12;

export function sortEachGroup({ starts, members }: Groups, compare: (a: number, b: number) => number): void {
  for (let key = 0; key + 1 < starts.length; key++) {
    const start = starts[key];
    const end = starts[key + 1];
    if (end - start > LONGEST_INSERTION_SORT) members.subarray(start, end).sort(compare);
    else {
      for (let i = start + 1; i < end; i++) {
        const member = members[i];
        let j = i;
        for (; j > start && compare(members[j - 1], member) > 0; j--) members[j] = members[j - 1];
        members[j] = member;
      }
    }
  }
}

/** The indices of the values in ascending order. Buckets leave the comparisons little to do. */
export function sortedOrder(values: ArrayLike<number>): Int32Array {
  const count = values.length;
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < count; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  const buckets = int32Zeros(count);
  for (let i = 0; i < count && most > least; i++)
    buckets[i] = ((values[i] - least) / (most - least)) * (count - 1);
  const groups = groupByKey(buckets, count);
  sortEachGroup(groups, (a, b) => values[a] - values[b]);
  return groups.members;
}
