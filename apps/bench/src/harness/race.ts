/** A piece of work. One that is timed elsewhere, such as in another process, gives its own milliseconds. */
export type Contender = (() => unknown) | { readonly time: () => Promise<number> };

export interface RaceOptions {
  /** @defaultValue 9 */
  readonly rounds?: number;
  /** A contender sits out the rounds after it has used this many milliseconds. @defaultValue 5000 */
  readonly budget?: number;
}

/** Short work is repeated until a batch takes this many milliseconds, which the clock can resolve. */
const BATCH_TIME = 10;

/** Keeps each result alive, so that the compiler cannot drop the work. */
export let lastResult: unknown;

async function timeBatch(work: () => unknown, repeats: number): Promise<number> {
  const start = performance.now();
  for (let i = 0; i < repeats; i++) {
    lastResult = work();
    if (lastResult instanceof Promise) lastResult = await lastResult;
  }
  return performance.now() - start;
}

/**
 * The best milliseconds a call for each contender. They take turns, round by round, so that a noisy
 * stretch hits all alike, and the first rounds serve as the warm-up.
 */
export async function race<K extends string>(
  contenders: Record<K, Contender>,
  options?: RaceOptions,
): Promise<Record<K, number>> {
  const lanes = Object.entries<number[]>(await timeRounds(contenders, options));
  return Object.fromEntries(lanes.map(([name, times]) => [name, Math.min(...times)])) as Record<K, number>;
}

/** Like `race`, and gives the time of every round. */
export async function timeRounds<K extends string>(
  contenders: Record<K, Contender>,
  { rounds = 9, budget = 5000 }: RaceOptions = {},
): Promise<Record<K, number[]>> {
  const lanes = Object.entries<Contender>(contenders).map(([name, work]) => ({
    name,
    work,
    repeats: 1,
    spent: 0,
    times: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const lane of lanes.filter(({ spent }) => spent < budget)) {
      const { work } = lane;
      let time = await (typeof work === 'function' ? timeBatch(work, lane.repeats) : work.time());
      while (typeof work === 'function' && time < BATCH_TIME)
        time = await timeBatch(work, (lane.repeats *= 2));
      lane.spent += time;
      lane.times.push(time / lane.repeats);
    }
  }
  return Object.fromEntries(lanes.map(({ name, times }) => [name, times])) as Record<K, number[]>;
}
