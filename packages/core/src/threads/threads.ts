import { describeValue, requireGivenOptions } from '../errors/checks.js';
import { ValidationError } from '../errors/errors.js';
import { kernelPath } from '../kernel/runtime.js';
import { MAX_THREADS } from './board.js';
import { Pool } from './pool.js';
import { freeCores, hasThreads, threadsVariable } from './runtime.js';

export interface ThreadOptions {
  /**
   * The threads that a large job may use, the caller's included. Leave it out to go back to the default: the
   * variable `GRID_THREADS` in Node, or else the cores up to 8, and 1 inside a Node worker or a cluster.
   */
  readonly count?: number;
}

const DEFAULT_LIMIT = 8;
/** After this many failures, no more workers are started. */
const MAX_FAILURES = 3;

let wanted: number | undefined;
let pool: Pool | undefined;
let failures = 0;

function requireCount(name: string, count: unknown, given = count): number {
  if (typeof count === 'number' && Number.isInteger(count) && count >= 1 && count <= MAX_THREADS)
    return count;
  throw new ValidationError(
    `${name} must be a whole number from 1 to ${MAX_THREADS}, not ${describeValue(given)}`,
  );
}

function defaultCount(): number {
  const variable = threadsVariable();
  return variable
    ? requireCount('GRID_THREADS', Number(variable), variable)
    : Math.min(DEFAULT_LIMIT, freeCores());
}

/**
 * Sets how many threads large jobs use. Results are the same to the bit for any count.
 *
 * @example
 * configureThreads({ count: 1 }); // everything on the caller
 */
export function configureThreads(options: ThreadOptions): void {
  requireGivenOptions(options, ['count']);
  const count = options.count === undefined ? undefined : requireCount('count', options.count);
  if (count === undefined || count !== wanted) closePool();
  wanted = count;
  failures = 0;
}

/**
 * How many threads a large job may use, the caller's included. It is 1 on a page that is not cross-origin
 * isolated, on the plain kernels, under a tight `ulimit -v`, and once workers have turned out to be forbidden.
 */
export function threadCount(): number {
  if (failures >= MAX_FAILURES || !hasThreads() || kernelPath() === 'plain') return 1;
  return (wanted ??= defaultCount());
}

/** @internal */
export function runningPool(): Pool | undefined {
  return pool;
}

export function startPool(): void {
  if (pool || threadCount() === 1) return;
  const started = (pool = new Pool());
  // A worker that ends by itself was forbidden or is broken, and a new one would fare no better.
  const onFailure = (): void => void (pool === started && reportFailure(MAX_FAILURES));
  try {
    for (let i = 1; i < threadCount(); i++) started.hire(onFailure);
  } catch {
    onFailure();
  }
}

/** Ends the workers. The next large job starts new ones, unless this keeps happening. */
export function reportFailure(weight = 1): void {
  failures += weight;
  closePool();
}

function closePool(): void {
  const closing = pool;
  pool = undefined;
  closing?.close();
}
