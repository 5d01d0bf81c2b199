import { deepStrictEqual } from 'node:assert';
import { baselineFolder } from '../harness/baseline.js';
import { race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import type * as Graphs from './observe/graphs.js';
import type * as Listeners from './observe/listeners.js';

const loadBoth = <Module>(file: string): Promise<Module[]> =>
  Promise.all(
    ['ours', 'baseline'].map((build) => import(`./observe/${file}.js?${build}`) as Promise<Module>),
  );

async function benchAgainstBaseline(): Promise<void> {
  const printRow = startTable('One emit or write, in turns with the baseline', [
    'job'.padEnd(22),
    'ours',
    'baseline',
    'ours ÷ baseline',
  ]);
  const compare = async (job: string, calls: number, [ours, baseline]: (() => number)[]): Promise<void> => {
    deepStrictEqual(ours(), baseline());
    const times = await race({ ours, baseline }, { rounds: 41 });
    printRow([
      job,
      formatTime(times.ours / calls),
      formatTime(times.baseline / calls),
      formatRatio(times.ours / times.baseline, { atMost: 1.1 }),
    ]);
  };
  const listeners = await loadBoth<typeof Listeners>('listeners');
  const graphs = await loadBoth<typeof Graphs>('graphs');
  for (const shape of graphs[0].shapes)
    await compare(
      shape,
      graphs[0].WRITES,
      graphs.map(({ build }) => build(shape)),
    );
  for (const job of Object.keys(listeners[0].jobs))
    await compare(
      job,
      listeners[0].CALLS,
      listeners.map(({ jobs }) => jobs[job]()),
    );
}

if (baselineFolder) await benchAgainstBaseline();
else console.log('observe-baseline: set GRID_BASELINE to a built checkout to compare with');
