import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Problem } from './problems.js';

export interface Peer {
  /** Runs once. It rejects where the peer throws, and with an `AbortError` where it is past its time. */
  readonly run: () => Promise<{ time: number; digest: number[] }>;
  readonly stop: () => Promise<unknown>;
}

/** A peer in a worker of its own, which can be stopped: some take many minutes, or never return. */
export async function startPeer(
  name: string,
  { operation, a, imaginary }: Problem,
  seconds: number,
): Promise<Peer | undefined> {
  const worker = new Worker(new URL('peer-worker.js', import.meta.url), {
    workerData: { name, operation, n: a.rows, isComplex: imaginary !== undefined },
    execArgv: [],
  });
  const [hasOperation] = (await once(worker, 'message')) as [boolean];
  if (!hasOperation) return void (await worker.terminate());
  return {
    async run() {
      worker.postMessage(null);
      const [answer] = (await once(worker, 'message', {
        signal: AbortSignal.timeout(1000 * seconds),
      })) as unknown[];
      return answer as { time: number; digest: number[] };
    },
    stop: () => worker.terminate(),
  };
}
