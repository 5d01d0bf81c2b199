// Loaded once for each build, under its own URL, so that no call site here sees both.
import type * as Observe from '@grid/observe';
import { importBaseline } from '../../harness/baseline.js';

const { Emitter, Property } = import.meta.url.endsWith('?baseline')
  ? (await importBaseline<typeof Observe>('observe'))!
  : await import('@grid/observe');

export const CALLS = 1000;
const heard = new Int32Array(1);

function emitTo(count: number): () => number {
  const emitter = new Emitter<[number, number]>();
  for (let i = 0; i < count; i++) emitter.on((a, b) => void (heard[0] += a + b));
  return () => {
    heard[0] = 0;
    for (let i = 0; i < CALLS; i++) emitter.emit(i, 1);
    return heard[0];
  };
}

/** Each property's listener writes the next. */
function relay(length: number): () => number {
  const chain = Array.from({ length }, () => new Property(0));
  chain.slice(1).forEach((next, i) => chain[i].onChange((value) => next.set(value)));
  chain[length - 1].onChange((value) => void (heard[0] += value));
  return () => {
    heard[0] = 0;
    for (let i = 1; i <= CALLS; i++) chain[0].set(i);
    return heard[0];
  };
}

/** Each builds a job that makes `CALLS` emits or writes, and gives the sum of what was heard. */
export const jobs: Record<string, () => () => number> = {
  'emit, 1 listener': () => emitTo(1),
  'emit, 10 listeners': () => emitTo(10),
  'write, 1 listener': () => relay(1),
  'relay of 10 listeners': () => relay(10),
};
