import { Property } from '@grid/observe';
import type { Jobs, Reply } from './worker.js';

/** Tells how much of a job is done, from 0 to 1. */
export type Report = (progress: number) => void;

type ResultOf<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** Runs one job at a time in a Worker. A new job cancels the one before. */
export class Task {
  /** `null` while nothing runs. */
  readonly status = new Property<{ readonly label: string; readonly progress: number } | null>(null);
  #cancel: (() => void) | undefined;

  /** Resolves to `null` if the job is cancelled. */
  run<Name extends keyof Jobs>(
    label: string,
    job: Name,
    input: Parameters<Jobs[Name]>[0],
  ): Promise<ResultOf<Name> | null> {
    this.cancel();
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    this.status.set({ label, progress: 0 });

    return new Promise((resolve, reject) => {
      const end = (settle: () => void): void => {
        worker.terminate();
        worker.onmessage = worker.onerror = null;
        this.#cancel = undefined;
        this.status.set(null);
        settle();
      };
      this.#cancel = () => end(() => resolve(null));
      worker.onerror = ({ message }) => end(() => reject(new Error(message || 'the worker did not start')));
      worker.onmessage = ({ data }: MessageEvent<Reply<ResultOf<Name>>>) => {
        if ('progress' in data) this.status.set({ label, progress: data.progress });
        else if ('result' in data) end(() => resolve(data.result));
        else end(() => reject(new Error(data.error)));
      };
      worker.postMessage({ job, input });
    });
  }

  cancel(): void {
    this.#cancel?.();
  }
}
