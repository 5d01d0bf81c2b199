import { deepStrictEqual } from 'node:assert';
import { getHeapStatistics } from 'node:v8';
import { Emitter } from '@grid/observe';
import { EventEmitter } from 'eventemitter3';
import { race } from '../../harness/race.js';
import { formatRatio, formatTime, startTable } from '../../harness/table.js';

const EMITS = 10_000;

/** The least growth of the heap over several runs: a collection in one run only hides what it allocated. */
function bytesPerEmit(work: () => unknown): number {
  const growths = Array.from({ length: 20 }, () => {
    const before = getHeapStatistics().used_heap_size;
    work();
    return getHeapStatistics().used_heap_size - before;
  });
  return Math.min(...growths.filter((growth) => growth >= 0)) / EMITS;
}

export async function benchEmitters(): Promise<void> {
  const printRow = startTable('One emit with two arguments', [
    'listeners',
    'ours',
    'eventemitter3',
    'ours ÷ theirs',
    'bytes allocated',
  ]);
  for (const count of [1, 10]) {
    const sums = new Int32Array(2);
    const ours = new Emitter<[number, number]>();
    const theirs = new EventEmitter();
    for (let i = 0; i < count; i++) {
      ours.on((a, b) => void (sums[0] += a + b));
      theirs.on('moved', (a: number, b: number) => void (sums[1] += a + b));
    }
    const contenders = {
      ours: () => {
        for (let i = 0; i < EMITS; i++) ours.emit(i, 1);
      },
      theirs: () => {
        for (let i = 0; i < EMITS; i++) theirs.emit('moved', i, 1);
      },
    };
    contenders.ours();
    contenders.theirs();
    deepStrictEqual(sums[0], sums[1]);
    const times = await race(contenders, { rounds: 25 });
    printRow([
      String(count),
      formatTime(times.ours / EMITS),
      formatTime(times.theirs / EMITS),
      formatRatio(times.ours / times.theirs, { atMost: 1 }),
      bytesPerEmit(contenders.ours).toFixed(0),
    ]);
  }
}
