import { deepStrictEqual } from 'node:assert';
import { race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { benchBrush } from './observe/brush.js';
import { benchEmitters } from './observe/emitters.js';
import type * as Graphs from './observe/graphs.js';

const load = (name: Graphs.LibraryName) => import(`./observe/graphs.js?${name}`) as Promise<typeof Graphs>;

async function benchGraphs(): Promise<void> {
  const [ours, preact, alien] = [await load('ours'), await load('preact'), await load('alien')];
  const printRow = startTable('One write, through to the effects', [
    'graph'.padEnd(20),
    'ours',
    '@preact/signals-core',
    'alien-signals',
    'ours ÷ preact',
    'ours ÷ alien',
  ]);
  for (const shape of ours.shapes) {
    const contenders = { ours: ours.build(shape), preact: preact.build(shape), alien: alien.build(shape) };
    const expected = contenders.preact();
    deepStrictEqual([contenders.ours(), contenders.alien()], [expected, expected]);
    const times = await race(contenders, { rounds: 61 });
    printRow([
      shape,
      ...Object.values(times).map((time) => formatTime(time / ours.WRITES)),
      formatRatio(times.ours / times.preact, { atMost: 1.2 }),
      formatRatio(times.ours / times.alien),
    ]);
  }
}

await benchEmitters();
await benchGraphs();
await benchBrush();
