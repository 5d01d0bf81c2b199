export const NONE = -1;
const MAX_LEVELS = 14;

/**
 * The items 0 to `capacity` − 1 that a sweep line meets, in order: a skip list, linked both ways.
 * Each item is inserted at most once. No comparison, however inconsistent, can corrupt it.
 */
export class ActiveList {
  /** Node n has its links at `#firstLink[n]` and after, one for each level. The last node is the head. */
  readonly #firstLink: Int32Array;
  readonly #forward: Int32Array;
  readonly #backward: Int32Array;
  readonly #itemAt: Int32Array;
  readonly #nodeOf: Int32Array;
  readonly #head: number;
  readonly #levels: number;

  constructor(capacity: number) {
    this.#head = capacity;
    this.#levels = Math.min(MAX_LEVELS, 1 + ((32 - Math.clz32(capacity)) >> 1));
    this.#firstLink = new Int32Array(capacity + 2);
    // A fixed xorshift sequence lets one node in four rise a level.
    for (let node = 0, random = 0x2545f491; node <= capacity; node++) {
      random ^= random << 13;
      random ^= random >>> 17;
      random ^= random << 5;
      const levels = node === capacity ? this.#levels : Math.min(this.#levels, 1 + (Math.clz32(random) >> 1));
      this.#firstLink[node + 1] = this.#firstLink[node] + levels;
    }
    this.#forward = new Int32Array(this.#firstLink[capacity + 1]).fill(this.#head);
    this.#backward = this.#forward.slice();
    this.#itemAt = new Int32Array(capacity + 1).fill(NONE);
    this.#nodeOf = this.#itemAt.slice();
  }

  has(item: number): boolean {
    return this.#nodeOf[item] !== NONE;
  }

  next(item: number): number {
    return this.#itemAt[this.#forward[this.#firstLink[this.#nodeOf[item]]]];
  }

  previous(item: number): number {
    return this.#itemAt[this.#backward[this.#firstLink[this.#nodeOf[item]]]];
  }

  insert(item: number, compare: (a: number, b: number) => number): void {
    const links = this.#firstLink;
    const forward = this.#forward;
    this.#itemAt[item] = this.#nodeOf[item] = item;
    for (let level = this.#levels - 1, before = this.#head; level >= 0; level--) {
      let after = forward[links[before] + level];
      while (after !== this.#head && compare(this.#itemAt[after], item) < 0) {
        before = after;
        after = forward[links[before] + level];
      }
      if (links[item] + level >= links[item + 1]) continue;
      forward[links[item] + level] = after;
      this.#backward[links[item] + level] = before;
      forward[links[before] + level] = this.#backward[links[after] + level] = item;
    }
  }

  remove(item: number): void {
    const links = this.#firstLink;
    const node = this.#nodeOf[item];
    for (let level = 0; links[node] + level < links[node + 1]; level++) {
      const before = this.#backward[links[node] + level];
      const after = this.#forward[links[node] + level];
      this.#forward[links[before] + level] = after;
      this.#backward[links[after] + level] = before;
    }
    this.#nodeOf[item] = NONE;
  }

  swap(a: number, b: number): void {
    const node = this.#nodeOf[a];
    this.#itemAt[(this.#nodeOf[a] = this.#nodeOf[b])] = a;
    this.#itemAt[(this.#nodeOf[b] = node)] = b;
  }
}
