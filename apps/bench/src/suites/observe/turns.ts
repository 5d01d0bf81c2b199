// A process that times the builds named in its arguments in turns, in that order, and prints JSON.
import { deepStrictEqual } from 'node:assert';
import { race } from '../../harness/race.js';
import type * as Graphs from './graphs.js';
import type * as Listeners from './listeners.js';

/** Milliseconds for one emit or write, by job: of the build that went first, and of the second. */
export type Timings = Record<string, [number, number]>;

async function loadBoth<Module>(file: string): Promise<Module[]> {
  const modules: Module[] = [];
  for (const build of process.argv.slice(2)) modules.push((await import(`./${file}.js?${build}`)) as Module);
  return modules;
}

const timings: Timings = {};

async function compare(job: string, calls: number, [first, second]: (() => number)[]): Promise<void> {
  deepStrictEqual(first(), second());
  const times = await race({ first, second }, { rounds: 31 });
  timings[job] = [times.first / calls, times.second / calls];
}

const graphs = await loadBoth<typeof Graphs>('graphs');
for (const shape of graphs[0].shapes) {
  const contenders = graphs.map(({ build }) => build(shape));
  await compare(shape, graphs[0].WRITES, contenders);
}
const listeners = await loadBoth<typeof Listeners>('listeners');
for (const job of Object.keys(listeners[0].jobs)) {
  const contenders = listeners.map(({ jobs }) => jobs[job]());
  await compare(job, listeners[0].CALLS, contenders);
}
console.log(JSON.stringify(timings));
