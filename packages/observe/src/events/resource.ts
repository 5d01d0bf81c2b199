import { requireFunction } from '@grid/core/kernel';
import { visitAll } from './failures.js';

/** Removes a listener. Calling it again does nothing. */
export type Unsubscribe = () => void;

export interface ListenOptions {
  /** Removes the listener when it aborts. */
  readonly signal?: AbortSignal;
}

export const LISTEN_OPTIONS = ['signal'];

/** Runs `stop` when the signal aborts, and gives an unsubscriber that also lets go of the signal. */
export function stopOnAbort(signal: AbortSignal | undefined, stop: () => void): Unsubscribe {
  if (!signal) return stop;
  const unsubscribe = (): void => {
    signal.removeEventListener('abort', unsubscribe);
    stop();
  };
  if (signal.aborted) stop();
  else signal.addEventListener('abort', unsubscribe);
  return unsubscribe;
}

/** Something that can be disposed, and says when it is. Extend it for objects of your own. */
export class Resource {
  /** `null` once disposed. */
  #cleanUps: Set<() => void> | null | undefined;

  get isDisposed(): boolean {
    return this.#cleanUps === null;
  }

  /** Calls `cleanUp` on disposal, or at once if that is past. */
  onDispose(cleanUp: () => void): Unsubscribe {
    requireFunction('a listener', cleanUp);
    const entry = (): void => cleanUp();
    if (this.#cleanUps === null) cleanUp();
    else (this.#cleanUps ??= new Set()).add(entry);
    return () => void this.#cleanUps?.delete(entry);
  }

  /** Lets go of listeners and sources. Calling it again does nothing. */
  dispose(): void {
    const cleanUps = this.#cleanUps;
    this.#cleanUps = null;
    if (cleanUps) visitAll(cleanUps, (cleanUp) => cleanUp());
  }
}
