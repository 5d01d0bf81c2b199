import { requireFunction, requireObject } from '@grid/core/kernel';
import { type ListenOptions, Resource, stopOnAbort, type Unsubscribe } from '../events/resource.js';
import { connect, Flag, Node, retire } from '../graph/node.js';
import { derivedNode, read, untracked, update } from '../graph/pull.js';

/** A value that can be read and watched: a Svelte store, and a source for React's `useSyncExternalStore`. */
export class ReadonlyProperty<T> extends Resource {
  /** @internal */
  declare node: Node;
  #get: (() => T) | undefined;
  #subscribe: ReadonlyProperty<T>['subscribe'] | undefined;

  /** @internal */
  constructor(node: Node) {
    super();
    this.node = node;
  }

  /** The current value. A derived property or effect that reads it depends on it. */
  get value(): T {
    return read(this.node) as T;
  }

  /** Reads `value`. It is bound and always the same function, so it can be passed on. */
  get get(): () => T {
    return (this.#get ??= () => this.value);
  }

  /** Calls the listener at once, with no old value, and then on each change. It is bound, as `get` is. */
  get subscribe(): (listener: (value: T, old: T | undefined) => void) => Unsubscribe {
    return (this.#subscribe ??= (listener) => {
      const off = this.onChange(listener);
      try {
        untracked(() => listener(this.value, undefined));
      } catch (error) {
        off();
        throw error;
      }
      return off;
    });
  }

  /** The listeners, effects and watched derived properties that depend on this one directly. */
  get listenerCount(): number {
    let count = 0;
    for (let link = this.node.observers; link; link = link.nextObserver) count++;
    return count;
  }

  /** Calls the listener on each change from now on. Once removed, it is never called again. */
  onChange(listener: (value: T, old: T) => void, options: ListenOptions = {}): Unsubscribe {
    const { signal } = requireObject('options', options);
    requireFunction('a listener', listener);
    if (this.isDisposed) return () => {};
    const source = this.node;
    update(source);
    const value = source.flags & Flag.Failed ? undefined : source.value;
    const node = new Node(Flag.Listener, value, listener as Node['run']);
    connect(source, node);
    return stopOnAbort(signal, () => removeListener(node));
  }

  /** Removes a listener, however often it was added. Without one, removes all. */
  off(listener?: (value: T, old: T) => void): void {
    for (let link = this.node.observers; link;) {
      const { observer } = link;
      link = link.nextObserver;
      if (observer.flags & Flag.Listener && (!listener || observer.run === listener))
        removeListener(observer);
    }
  }

  /** A view that has the same value, and no way to write it or to dispose it. */
  asReadonly(): ReadonlyProperty<T> {
    return new ReadonlyProperty(derivedNode(this.get, this.node.equals));
  }

  /** Removes all listeners. The value stays as it is, and a derived one no longer follows its sources. */
  override dispose(): void {
    update(this.node);
    this.off();
    retire(this.node);
    super.dispose();
  }
}

function removeListener(node: Node): void {
  node.run = node.value = node.stamp = undefined;
  retire(node);
}
