const NONE = -1;

/**
 * Amestoy, Davis and Duff's approximate minimum degree. Eliminating a variable joins its neighbours in a clique,
 * which is kept as one node, an element. A variable's list has its elements and then the variables beside it; an
 * element's list has its variables. Variables with equal lists merge, and `weight` counts those that one stands for.
 */
export class QuotientGraph {
  readonly #n: number;
  #pool: Int32Array;
  #used = 0;
  #listStart = 0;
  readonly #start: Int32Array;
  /** 0 for a node that is gone. */
  readonly #length: Int32Array;
  readonly #elementCount: Int32Array;
  /** 0 for a variable that is gone, and negated while it is in the newest element. */
  readonly #weight: Int32Array;
  /** A bound on the weight of a variable's neighbours. */
  readonly #degree: Int32Array;
  /** The weight of an element's variables. */
  readonly #size: Int32Array;
  /** The part of that outside the newest element, which holds where `#measuredAt` is that element. */
  readonly #outside: Int32Array;
  readonly #measuredAt: Int32Array;
  /** Variables of one degree are linked both ways. Those in the newest element are not, and lend the links to hashing. */
  readonly #firstOfDegree: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  readonly #firstOfHash: Int32Array;
  readonly #comparedWith: Int32Array;
  #comparisons = 0;
  /** Merged variables form a ring. */
  readonly #nextMerged: Int32Array;
  readonly #order: Int32Array;
  #ordered = 0;
  #variables = 0;
  #leastDegree = 0;

  /** The variables are 0 to n − 1, and the first elements follow. A variable that gets no list comes last. */
  constructor(n: number, elements: number, entries: number) {
    const ofNodes = (): Int32Array => new Int32Array(n + elements),
      ofVariables = (): Int32Array => new Int32Array(n + 1);
    this.#n = n;
    this.#pool = new Int32Array(2 * entries + 2 * n);
    this.#start = ofNodes();
    this.#length = ofNodes();
    this.#size = ofNodes();
    this.#outside = ofNodes();
    this.#measuredAt = ofNodes().fill(NONE);
    this.#comparedWith = ofNodes();
    this.#elementCount = ofVariables();
    this.#weight = ofVariables();
    this.#degree = ofVariables();
    this.#firstOfDegree = ofVariables().fill(NONE);
    this.#next = ofVariables();
    this.#previous = ofVariables();
    this.#firstOfHash = ofVariables().fill(NONE);
    this.#nextMerged = ofVariables().fill(NONE);
    this.#order = new Int32Array(n);
  }

  /** Adds to the list that the next `closeElement` or `closeVariable` takes. */
  append(node: number): void {
    this.#pool[this.#used++] = node;
  }

  closeElement(e: number): void {
    this.#close(e);
    this.#size[e] = this.#length[e];
  }

  closeVariable(v: number, elements: number, degree: number): void {
    this.#close(v);
    this.#elementCount[v] = elements;
    this.#weight[v] = 1;
    this.#nextMerged[v] = v;
    this.#variables++;
    this.#link(v, degree);
  }

  eliminateAll(): { order: Int32Array; fill: number } {
    let fill = 0;
    while (this.#ordered < this.#variables) {
      while (this.#firstOfDegree[this.#leastDegree] === NONE) this.#leastDegree++;
      const pivot = this.#firstOfDegree[this.#leastDegree],
        before = this.#ordered;
      this.#unlink(pivot);
      this.#emit(pivot);
      this.#formElement(pivot);
      this.#measureElements(pivot);
      this.#updateLists(pivot);
      this.#mergeEqualVariables(pivot);
      this.#relink(pivot);
      const width = this.#ordered - before;
      fill += width * (this.#size[pivot] + (width + 1) / 2);
    }
    for (let v = 0; v < this.#n; v++) if (this.#nextMerged[v] === NONE) this.#order[this.#ordered++] = v;
    return { order: this.#order, fill: fill + (this.#n - this.#variables) * this.#n };
  }

  #close(node: number): void {
    this.#start[node] = this.#listStart;
    this.#length[node] = this.#used - this.#listStart;
    this.#listStart = this.#used;
  }

  #link(v: number, degree: number): void {
    const first = this.#firstOfDegree[degree];
    this.#degree[v] = degree;
    this.#next[v] = first;
    this.#previous[v] = NONE;
    if (first !== NONE) this.#previous[first] = v;
    this.#firstOfDegree[degree] = v;
    if (degree < this.#leastDegree) this.#leastDegree = degree;
  }

  #unlink(v: number): void {
    const next = this.#next[v],
      previous = this.#previous[v];
    if (next !== NONE) this.#previous[next] = previous;
    if (previous !== NONE) this.#next[previous] = next;
    else this.#firstOfDegree[this.#degree[v]] = next;
  }

  #emit(v: number): void {
    let member = v;
    do this.#order[this.#ordered++] = member;
    while ((member = this.#nextMerged[member]) !== v);
    this.#weight[v] = 0;
  }

  /** Moves the lists that are left to a new pool. Together they never outgrow the first ones. */
  #compact(): void {
    const old = this.#pool;
    this.#pool = new Int32Array(old.length);
    this.#used = this.#listStart = 0;
    for (let node = 0; node < this.#start.length; node++) {
      for (let p = this.#start[node], end = p + this.#length[node]; p < end; p++) this.append(old[p]);
      this.#close(node);
    }
  }

  /** The pivot becomes the element of all its neighbours, and absorbs the elements that it was in. */
  #formElement(pivot: number): void {
    if (this.#used + this.#n > this.#pool.length) this.#compact();
    const first = this.#start[pivot],
      middle = first + this.#elementCount[pivot];
    for (let p = first; p < middle; p++) {
      const e = this.#pool[p];
      this.#gather(this.#start[e], this.#start[e] + this.#length[e]);
      this.#length[e] = 0;
    }
    this.#gather(middle, first + this.#length[pivot]);
    this.#close(pivot);
  }

  #gather(from: number, to: number): void {
    const pool = this.#pool,
      weight = this.#weight;
    for (let p = from; p < to; p++) {
      const v = pool[p];
      if (weight[v] <= 0) continue;
      weight[v] = -weight[v];
      this.#unlink(v);
      pool[this.#used++] = v;
    }
  }

  #measureElements(pivot: number): void {
    const pool = this.#pool,
      outside = this.#outside,
      measuredAt = this.#measuredAt;
    for (let p = this.#start[pivot]; p < this.#used; p++) {
      const v = pool[p],
        weight = -this.#weight[v];
      for (let q = this.#start[v], end = q + this.#elementCount[v]; q < end; q++) {
        const e = pool[q];
        outside[e] = (measuredAt[e] === pivot ? outside[e] : this.#size[e]) - weight;
        measuredAt[e] = pivot;
      }
    }
  }

  /** Drops from each variable's list what the new element covers, and bounds its degree outside that element. */
  #updateLists(pivot: number): void {
    const pool = this.#pool,
      weight = this.#weight,
      length = this.#length,
      outside = this.#outside;
    for (let p = this.#start[pivot]; p < this.#used; p++) {
      const v = pool[p],
        first = this.#start[v];
      let q = first,
        kept = first,
        degree = 0,
        hash = 0;
      for (const end = first + this.#elementCount[v]; q < end; q++) {
        const e = pool[q];
        if (outside[e] === 0) length[e] = 0;
        if (length[e] === 0) continue;
        degree += outside[e];
        hash = (hash + e) | 0;
        pool[kept++] = e;
      }
      const middle = kept;
      for (const end = first + length[v]; q < end; q++) {
        const u = pool[q];
        if (weight[u] <= 0) continue;
        degree += weight[u];
        hash = (hash + u) | 0;
        pool[kept++] = u;
      }
      if (degree === 0) {
        // With no neighbour outside the element, it adds no fill.
        this.#emit(v);
        length[v] = 0;
        continue;
      }
      // The list has lost the pivot or one of its elements, so there is room.
      pool[kept] = pool[middle];
      pool[middle] = pool[first];
      pool[first] = pivot;
      length[v] = kept + 1 - first;
      this.#elementCount[v] = middle + 1 - first;
      this.#degree[v] = Math.min(this.#degree[v], degree);
      const bucket = (hash & 0x7fffffff) % this.#n;
      this.#previous[v] = bucket;
      this.#next[v] = this.#firstOfHash[bucket];
      this.#firstOfHash[bucket] = v;
    }
  }

  #mergeEqualVariables(pivot: number): void {
    const next = this.#next,
      weight = this.#weight;
    for (let p = this.#start[pivot]; p < this.#used; p++) {
      if (weight[this.#pool[p]] === 0) continue;
      const bucket = this.#previous[this.#pool[p]];
      for (let v = this.#firstOfHash[bucket]; v !== NONE && next[v] !== NONE; v = next[v]) {
        if (weight[v] !== 0) this.#mergeInto(v);
      }
      this.#firstOfHash[bucket] = NONE;
    }
  }

  /** Merges those after v in its bucket that have its list. */
  #mergeInto(v: number): void {
    const pool = this.#pool,
      comparedWith = this.#comparedWith,
      ring = this.#nextMerged;
    const stamp = ++this.#comparisons,
      length = this.#length[v];
    for (let q = this.#start[v], end = q + length; q < end; q++) comparedWith[pool[q]] = stamp;
    for (let u = this.#next[v]; u !== NONE; u = this.#next[u]) {
      if (this.#length[u] !== length) continue;
      let q = this.#start[u];
      const end = q + length;
      while (q < end && comparedWith[pool[q]] === stamp) q++;
      if (q < end) continue;
      this.#weight[v] += this.#weight[u];
      this.#weight[u] = this.#length[u] = 0;
      const after = ring[v];
      ring[v] = ring[u];
      ring[u] = after;
    }
  }

  /** Keeps in the element the variables that are left, and gives each its new degree. */
  #relink(pivot: number): void {
    const pool = this.#pool,
      weight = this.#weight,
      first = this.#start[pivot];
    let kept = first,
      size = 0;
    for (let p = first; p < this.#used; p++) {
      if (weight[pool[p]] === 0) continue;
      size -= weight[pool[p]];
      pool[kept++] = pool[p];
    }
    this.#used = this.#listStart = kept;
    this.#length[pivot] = kept - first;
    this.#size[pivot] = size;
    const left = this.#variables - this.#ordered;
    for (let p = first; p < kept; p++) {
      const v = pool[p];
      weight[v] = -weight[v];
      this.#link(v, Math.min(this.#degree[v] + size, left) - weight[v]);
    }
  }
}
