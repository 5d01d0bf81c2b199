export const NONE = -1;

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

/**
 * A Delaunay triangulation of lattice points in a rectangle, grown by insertion and Lawson's flips. Triangle t has the
 * edges 3t to 3t + 2, and a positive area in the lattice's x and y.
 */
export class Triangulation {
  readonly xs: number[];
  readonly ys: number[];
  /** The vertex at which each edge starts. */
  readonly starts = [0, 1, 2, 2, 3, 0];
  /** The same edge in the neighbouring triangle. */
  readonly twins = [NONE, NONE, 5, NONE, NONE, 2];

  constructor(right: number, bottom: number) {
    this.xs = [0, right, right, 0];
    this.ys = [0, 0, bottom, bottom];
  }

  /** Adds a point inside a triangle or on its border, and gives the triangles that changed. */
  insert(triangle: number, x: number, y: number): number[] {
    const { xs, ys, starts, twins } = this;
    const vertex = xs.push(x) - 1;
    ys.push(y);
    const isOn = (edge: number): boolean => {
      const a = starts[edge],
        b = starts[nextEdge(edge)];
      return (xs[b] - xs[a]) * (y - ys[a]) === (ys[b] - ys[a]) * (x - xs[a]);
    };
    const own = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];
    const split = own.find(isOn) ?? NONE;
    const across = split === NONE ? NONE : twins[split];
    const others = (edge: number): number[] =>
      edge === NONE ? [] : [nextEdge(edge), nextEdge(nextEdge(edge))];

    // The point is joined to each edge of the rim around it. The old triangles' places are used first.
    const rim = (split === NONE ? own : [...others(split), ...others(across)]).map((edge) => ({
      from: starts[edge],
      to: starts[nextEdge(edge)],
      twin: twins[edge],
    }));
    const fan = across === NONE ? [triangle] : [triangle, Math.floor(across / 3)];
    while (fan.length < rim.length) {
      fan.push(starts.length / 3);
      starts.push(0, 0, 0);
      twins.push(NONE, NONE, NONE);
    }
    for (const [i, { from, to, twin }] of rim.entries()) this.#set(fan[i], from, to, vertex, twin);
    const isClosed = rim.length > 2;
    for (let i = 0; i < rim.length - (isClosed ? 0 : 1); i++)
      this.#join(3 * fan[i] + 1, 3 * fan[(i + 1) % rim.length] + 2);

    for (const unsure = [...fan]; unsure.length > 0;) {
      const near = unsure.pop() as number;
      const far = this.#flip(near);
      if (far === NONE) continue;
      unsure.push(near, far);
      fan.push(far);
    }
    return fan;
  }

  #set(triangle: number, a: number, b: number, c: number, twin: number): void {
    const { starts, twins } = this;
    const edge = 3 * triangle;
    starts[edge] = a;
    starts[edge + 1] = b;
    starts[edge + 2] = c;
    twins[edge + 1] = twins[edge + 2] = NONE;
    this.#join(edge, twin);
  }

  #join(edge: number, twin: number): void {
    this.twins[edge] = twin;
    if (twin !== NONE) this.twins[twin] = edge;
  }

  /** Flips a triangle's first edge if the vertex beyond lies in its circle, and gives the other triangle. */
  #flip(near: number): number {
    const { xs, ys, starts, twins } = this;
    const twin = twins[3 * near];
    if (twin === NONE) return NONE;
    const toFar = nextEdge(twin),
      fromFar = nextEdge(toFar);
    const a = starts[3 * near],
      b = starts[3 * near + 1],
      apex = starts[3 * near + 2],
      beyond = starts[fromFar];
    const ax = xs[a] - xs[apex],
      ay = ys[a] - ys[apex],
      bx = xs[b] - xs[apex],
      by = ys[b] - ys[apex];
    const cx = xs[beyond] - xs[apex],
      cy = ys[beyond] - ys[apex];
    const left = ax * cy - ay * cx,
      right = cx * by - cy * bx;
    // The test of the circle can round in a vast grid. That of the two new areas cannot.
    const depth =
      (ax * ax + ay * ay) * right + (bx * bx + by * by) * left - (cx * cx + cy * cy) * (ax * by - ay * bx);
    if (!(depth > 0 && left > 0 && right > 0)) return NONE;
    const far = Math.floor(twin / 3);
    const afterB = twins[3 * near + 1],
      beforeA = twins[3 * near + 2],
      second = twins[fromFar];
    this.#set(near, a, beyond, apex, twins[toFar]);
    this.#set(far, beyond, b, apex, second);
    this.#join(3 * near + 2, beforeA);
    this.#join(3 * far + 1, afterB);
    this.#join(3 * near + 1, 3 * far + 2);
    return far;
  }
}
