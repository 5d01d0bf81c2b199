// What Node and browsers each offer for threads.
import { source } from '../generated/pool-worker.js';

export interface Thread {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

interface NodeBuiltIns {
  'node:fs': { readFileSync(path: string, encoding: 'utf8'): string };
  'node:os': { availableParallelism(): number };
  'node:cluster': { isWorker: boolean };
  'node:worker_threads': {
    isMainThread: boolean;
    Worker: new (
      source: string,
      options: object,
    ) => Thread & { unref(): void; on(event: string, listener: () => void): void };
  };
}

interface NodeProcess {
  readonly env: Partial<Record<string, string>>;
  readonly send?: unknown;
  getBuiltinModule<K extends keyof NodeBuiltIns>(name: K): NodeBuiltIns[K];
}

function node(): NodeProcess | undefined {
  const { process } = globalThis as { process?: Partial<NodeProcess> };
  return process?.getBuiltinModule && (process as NodeProcess);
}

/** Each WebAssembly memory reserves 10 GiB of addresses, and those that wait for the collector count too. */
const LEAST_ADDRESS_SPACE = 2 ** 38;

let isCramped: boolean | undefined;

/** Node ends the whole process where a new worker finds no addresses left, so this cannot be left to a trial. */
function lacksAddresses(process: NodeProcess): boolean {
  try {
    const limits = process.getBuiltinModule('node:fs').readFileSync('/proc/self/limits', 'utf8');
    return Number(/address space +(\d+)/.exec(limits)?.[1]) < LEAST_ADDRESS_SPACE;
  } catch {
    return false;
  }
}

export function hasThreads(): boolean {
  if (typeof SharedArrayBuffer !== 'function') return false;
  const process = node();
  if (process) return !(isCramped ??= lacksAddresses(process));
  return typeof Worker === 'function' && globalThis.crossOriginIsolated;
}

export function threadsVariable(): string | undefined {
  return node()?.env.GRID_THREADS;
}

/** A Node program that has workers or a cluster of its own has shared out the cores already. */
export function freeCores(): number {
  const process = node();
  if (!process) return navigator.hardwareConcurrency || 1;
  const isWorker =
    !process.getBuiltinModule('node:worker_threads').isMainThread ||
    (process.send !== undefined && process.getBuiltinModule('node:cluster').isWorker);
  return isWorker ? 1 : process.getBuiltinModule('node:os').availableParallelism();
}

let sourceUrl: string | undefined;

/** Starts a worker that keeps no process alive. */
export function startThread(onFailure: () => void): Thread {
  const threads = node()?.getBuiltinModule('node:worker_threads');
  if (threads) {
    // The program's own flags and preloads are not meant for this worker.
    const worker = new threads.Worker(source, { eval: true, execArgv: [], env: {} });
    worker.on('error', onFailure);
    worker.on('exit', onFailure);
    worker.unref();
    return worker;
  }
  const worker = new Worker(
    (sourceUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }))),
  );
  worker.onerror = (event) => {
    event.preventDefault();
    onFailure();
  };
  return worker;
}
