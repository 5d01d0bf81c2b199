// The OGC's rules for a MultiPolygon, in exact arithmetic and by brute force. It shares nothing with the source.

/** Every double is a whole multiple of 2⁻¹⁰⁷⁴. */
function toBigInt(value) {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer)[0];
  const [exponent, fraction] = [bits >> 52n, bits & (2n ** 52n - 1n)];
  return BigInt(Math.sign(value)) * (exponent ? (fraction + 2n ** 52n) << (exponent - 1n) : fraction);
}

/** The sign of the turn a, b, c. Floats decide only where they are far from doubt. */
function turn(a, b, c) {
  const [left, right] = [(b[0] - a[0]) * (c[1] - a[1]), (b[1] - a[1]) * (c[0] - a[0])];
  if (Math.abs(left - right) > 1e-14 * Math.abs(left) + 1e-290) return Math.sign(left - right);
  if (isSame(a, c) || isSame(b, c)) return 0;
  const [ax, ay, bx, by, cx, cy] = [...a, ...b, ...c].map(toBigInt);
  return Math.sign(Number((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)));
}

const compare = (a, b) => a[0] - b[0] || a[1] - b[1];
const isSame = (a, b) => compare(a, b) === 0;
const isBetween = (a, b, point) => Math.sign(compare(a, point)) * Math.sign(compare(point, b)) >= 0;
const isOn = (a, b, point) => isBetween(a, b, point) && turn(a, b, point) === 0;

/** Each pair of edges that meet: whether they cross or overlap, and the ends that they share. */
export function* contactsOf(lines) {
  const edges = lines
    .flatMap((line, owner) => line.slice(1).map((b, index) => ({ a: line[index], b, owner, index })))
    .map((edge) => ({ ...edge, minX: Math.min(edge.a[0], edge.b[0]), maxX: Math.max(edge.a[0], edge.b[0]) }))
    .sort((p, q) => p.minX - q.minX);
  for (const [i, p] of edges.entries()) {
    for (let j = i + 1; j < edges.length && edges[j].minX <= p.maxX; j++) {
      const q = edges[j];
      if (
        Math.max(p.a[1], p.b[1]) < Math.min(q.a[1], q.b[1]) ||
        Math.max(q.a[1], q.b[1]) < Math.min(p.a[1], p.b[1])
      )
        continue;
      const crosses =
        turn(p.a, p.b, q.a) * turn(p.a, p.b, q.b) < 0 && turn(q.a, q.b, p.a) * turn(q.a, q.b, p.b) < 0;
      const shared = [
        ...[q.a, q.b].filter((end) => isOn(p.a, p.b, end)),
        ...[p.a, p.b].filter((end) => isOn(q.a, q.b, end)),
      ];
      const overlaps = shared.some((end) => !isSame(end, shared[0]));
      if (crosses || shared.length > 0) yield { p, q, crosses, overlaps, point: shared[0] };
    }
  }
}

function turnOfRing(ring) {
  const least = ring.reduce((best, point, i) => (compare(point, ring[best]) < 0 ? i : best), 0);
  return turn(ring[least], ring[least + 1], ring.at(least === 0 ? -2 : least - 1));
}

/** Whether the edge from a to b sets off into a ring, along which it does not run. */
function entersRing(ring, a, b) {
  let isInside = false;
  for (let i = 0; i + 1 < ring.length; i++) {
    const [from, to] = [ring[i], ring[i + 1]];
    if (!isSame(a, to) && isOn(from, to, a)) {
      const before = isSame(a, from) ? ring.at(i === 0 ? -2 : i - 1) : from;
      const sign = turnOfRing(ring);
      const sides = [turn(before, a, b), turn(a, to, b)].map((side) => side === sign);
      return turn(before, a, to) === sign ? sides.every(Boolean) : sides.some(Boolean);
    }
    if (from[1] <= a[1] !== to[1] <= a[1] && turn(from, to, a) === Math.sign(to[1] - from[1]))
      isInside = !isInside;
  }
  return isInside;
}

/** Why the coordinates of a MultiPolygon are not valid, or undefined. A repeated point is a fault too. */
export function faultOf(polygons) {
  const rings = polygons.flat();
  const polygonOf = polygons.flatMap((members, i) => members.map(() => i));
  if (rings.some((ring) => ring.length < 4 || !isSame(ring[0], ring.at(-1))))
    return 'a ring is short or open';
  if (rings.some((ring) => ring.some((point, i) => i > 0 && isSame(point, ring[i - 1]))))
    return 'a point repeats';

  const touches = new Map();
  for (const { p, q, crosses, overlaps, point } of contactsOf(rings)) {
    if (crosses || overlaps) return 'edges cross or overlap';
    if (p.owner === q.owner) {
      if (![1, rings[p.owner].length - 2].includes(Math.abs(p.index - q.index)))
        return 'a ring touches itself';
      continue;
    }
    for (const [edge, other] of [
      [p, q],
      [q, p],
    ]) {
      const [own, ring] = [rings[edge.owner], rings[other.owner]];
      const isInside = entersRing(ring, own[0], own[1]);
      if ([edge.a, edge.b].some((end) => !isSame(end, point) && entersRing(ring, point, end) !== isInside))
        return 'rings cross at a vertex';
      if (polygonOf[p.owner] === polygonOf[q.owner])
        touches.set(`${edge.owner} ${point}`, [edge.owner, `${polygonOf[p.owner]} ${point}`]);
    }
  }
  // A circle in the graph of rings and the points where they touch cuts off a part of the inside.
  const parents = new Map();
  const rootOf = (node) => (parents.has(node) ? rootOf(parents.get(node)) : node);
  for (const ends of touches.values()) {
    const [a, b] = ends.map(rootOf);
    if (a === b) return 'the inside is not connected';
    parents.set(a, b);
  }

  const isIn = (inner, outer) => inner !== outer && entersRing(outer, inner[0], inner[1]);
  for (const [outline, ...holes] of polygons) {
    if (!holes.every((hole) => isIn(hole, outline))) return 'a hole lies outside';
    if (holes.some((hole) => holes.some((other) => isIn(hole, other)))) return 'holes are nested';
    if (polygons.some(([other]) => isIn(other, outline) && !holes.some((hole) => isIn(other, hole))))
      return 'outlines are nested';
  }
  return undefined;
}
