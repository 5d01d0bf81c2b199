import { derived, Property } from '@grid/observe';
import { derived as derivedStore, fromStore, get, readonly } from 'svelte/store';
import { expect, it } from 'vitest';

it('is a store to Svelte', () => {
  const [a, b] = [new Property(1), new Property(10)];
  const sum = derivedStore([readonly(a), derived(() => 2 * b.value)], ([x, y]) => x + y);
  const seen = [];
  const off = sum.subscribe((value) => seen.push(value));
  a.value = 2;
  fromStore(b).current = 20;
  off();
  expect([seen, get(b), a.listenerCount, b.listenerCount]).toEqual([[21, 22, 42], 20, 0, 0]);
});
