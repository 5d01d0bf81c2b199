// The work in the browser's storage. Each tab has a record of its own, so that two tabs never overwrite each other.
import type { GridLike } from '@grid/core';
import type { State } from '@grid/observe/state';

const NAME = 'terrain-workbench';
/** The newest records stay, and those of tabs that are open. */
const MOST_RECORDS = 5;

/** The heights lie apart and as a typed array, so that moving the sun does not write megabytes. */
export interface Work {
  readonly settings: State;
  readonly heights: GridLike<Float32Array | Float64Array>;
}

interface Entry {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly time: number;
  readonly settings: State;
}

const resultOf = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error!);
  });

/** Holds a record for as long as the page lives, unless another page does. Only secure pages have locks. */
const claim = (id: string): Promise<boolean> =>
  new Promise((resolve) => {
    if (!navigator.locks) return resolve(true);
    void navigator.locks.request(`${NAME}/${id}`, { ifAvailable: true }, (lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => {});
    });
  });

export class Store {
  #id = '';
  #hasHeights = false;

  private constructor(private readonly database: IDBDatabase) {}

  static async open(): Promise<Store> {
    const request = indexedDB.open(NAME, 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('entries', { keyPath: 'id' });
      request.result.createObjectStore('heights');
    };
    return new Store(await resultOf(request));
  }

  /** Gives this tab's work, or in a new tab the newest. If another tab has that record, this one gets a copy. */
  async resume(): Promise<Work | undefined> {
    const entries = await this.others();
    const entry = entries.find(({ id }) => id === sessionStorage.getItem(NAME)) ?? entries.at(0);
    if (entry && (await claim(entry.id))) [this.#id, this.#hasHeights] = [entry.id, true];
    else await this.startAfresh();
    if (!entry) return undefined;
    sessionStorage.setItem(NAME, this.#id);
    const work = await this.read(entry);
    // If there is no room for the copy, the first change fails too, and is reported.
    if (!this.#hasHeights) this.write(work, true, entry.time).catch(() => {});
    void this.#remove(entries.slice(MOST_RECORDS).filter((old) => old !== entry));
    return work;
  }

  /** The records that this tab does not write to, the newest first. */
  async others(): Promise<Entry[]> {
    const request = this.database.transaction('entries').objectStore('entries').getAll();
    const entries = await resultOf(request as IDBRequest<Entry[]>);
    return entries.filter(({ id }) => id !== this.#id).sort((a, b) => b.time - a.time);
  }

  async read({ id, settings }: Entry): Promise<Work> {
    const request = this.database.transaction('heights').objectStore('heights').get(id);
    return { settings, heights: await resultOf(request as IDBRequest<Work['heights']>) };
  }

  /** Leaves the present record as it is, and writes to a new one from now on. */
  async startAfresh(): Promise<void> {
    [this.#id, this.#hasHeights] = [crypto.getRandomValues(new Uint32Array(2)).join('-'), false];
    await claim(this.#id);
  }

  /** Writes all or nothing. It begins at once, so that it also finishes if the page is closing. */
  write(
    { settings, heights: { width, height, data } }: Work,
    areHeightsNew: boolean,
    time = Date.now(),
  ): Promise<void> {
    const id = this.#id;
    return new Promise((resolve, reject) => {
      // A page that is closing does not live to hear that the writing is complete.
      sessionStorage.setItem(NAME, id);
      const transaction = this.database.transaction(['entries', 'heights'], 'readwrite');
      transaction.objectStore('entries').put({ id, time, settings } satisfies Entry);
      if (areHeightsNew || !this.#hasHeights)
        transaction.objectStore('heights').put({ width, height, data }, id);
      transaction.oncomplete = () => {
        this.#hasHeights ||= id === this.#id;
        resolve();
      };
      transaction.onabort = () => reject(transaction.error ?? new Error('the browser stopped the writing'));
      transaction.commit();
    });
  }

  async #remove(entries: readonly Entry[]): Promise<void> {
    const { held = [] } = (await navigator.locks?.query()) ?? {};
    const transaction = this.database.transaction(['entries', 'heights'], 'readwrite');
    for (const { id } of entries)
      if (!held.some(({ name }) => name === `${NAME}/${id}`))
        for (const store of transaction.objectStoreNames) transaction.objectStore(store).delete(id);
  }
}
