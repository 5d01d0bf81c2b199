import {
  clipFace,
  dissolve,
  Face,
  FaceAccumulator,
  faceArea,
  faceBounds,
  faceCentroid,
  faceContains,
  faceDistanceRange,
  faceMeanDistance,
  faceRange,
  intersection,
  rasterize,
  reverseFace,
  roundFace,
  splitFace,
  splitFaceByCircle,
  splitFaceIntoCells,
  splitFaceIntoStripes,
  transformFace,
} from '@grid/canvas/vector';
import { DomainError, FormatError, LimitError, ValidationError } from '@grid/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { box, COORDINATES, expectClose, polygonsOf, runs, total } from './support.js';

const size = { width: 6, height: 5 };
const probe = { x: 2.3137, y: 1.7719 };
const byText = (edges) => edges.map(String).sort();

describe.each(['loops', 'edges'])('a face of %s', (form) => {
  const faceOf = (...rings) => Face.fromRings(rings, { form });
  const frame = faceOf(box(0, 0, 4, 2), box(1, 0.5, 2, 1.5).reverse());
  const square = faceOf(box(0, 0, 1, 1));

  it('has the measures that geometry gives', () => {
    expect([frame.form, frame.edgeCount, faceArea(frame), faceArea(reverseFace(frame))]).toEqual([
      form,
      8,
      7,
      -7,
    ]);
    expect(faceBounds(frame)).toEqual({ minX: 0, minY: 0, maxX: 4, maxY: 2 });
    expectClose(Object.values(faceCentroid(frame)), [(8 * 2 - 1.5) / 7, 1]);
    expect(faceRange(frame, { x: 1, y: -2 })).toEqual({ min: -4, max: 4 });
    expect([0.5, 1.5, 5].map((x) => faceContains(frame, { x, y: 1 }))).toEqual([true, false, false]);
    expect(faceDistanceRange(frame, { x: 3.75, y: 1 })).toEqual({ min: 0, max: Math.hypot(3.75, 1) });
    expect(faceDistanceRange(frame, { x: 3.75, y: 1 }, { to: 'edges' }).min).toBe(0.25);
    expect(faceDistanceRange(frame, { x: 7, y: 6 }).min).toBe(5);
    const corner = (Math.SQRT2 + Math.asinh(1)) / 3;
    expectClose(
      [0, 0.5].map((x) => faceMeanDistance(square, { x, y: x })),
      [corner, corner / 2],
      1e-15,
    );
  });

  it('keeps its digits far from the origin, and from the point', () => {
    const far = transformFace(frame, { x: 1e9, y: -1e9 });
    expect([faceArea(far), faceCentroid(far).y]).toEqual([7, 1 - 1e9]);
    // Far away, the mean is the distance d to the centre, plus 1 / (24 d).
    expectClose(faceMeanDistance(square, { x: 3e4 + 0.5, y: 4e4 + 0.5 }) / (5e4 + 1 / (24 * 5e4)), 1, 1e-10);
  });

  it('answers for nothing when it is empty', () => {
    const empty = faceOf(
      [],
      [
        [1, 1],
        [1, 1],
      ],
    );
    expect([
      empty.edgeCount,
      faceArea(empty),
      faceContains(empty, probe),
      faceMeanDistance(empty, probe),
    ]).toEqual([0, 0, false, NaN]);
    for (const measure of [faceBounds, faceCentroid, faceRange, faceDistanceRange])
      expect(measure(empty, probe)).toBeUndefined();
  });

  it('transforms, rounds and prints', () => {
    expect(faceArea(transformFace(frame, [0, 2, 3, 0, 5, 5]))).toBe(-42);
    expect(String(transformFace(square, { rotation: 90, scale: 2, x: 1 }))).toBe('M1,0 1,2 -1,2 -1,0Z');
    expect(
      String(
        roundFace(
          faceOf([
            [-0.25, 0],
            [0.29, 0],
            [0.31, 0.01],
            [0, 0.25],
          ]),
          0.1,
        ),
      ),
    ).toBe('M-0.3,0 0.3,0 0,0.3Z');
  });

  it('has no corner or bridge outside itself after a clip, also once transformed', () => {
    const horseshoe = faceOf([
      [0, 0],
      [3, 0],
      [3, 3],
      [2, 3],
      [2, 1],
      [1, 1],
      [1, 3],
      [0, 3],
    ]);
    const [, tips] = splitFace(horseshoe, { y: 2 });
    expect(tips.toRings()).toHaveLength(2);
    expect(faceDistanceRange(tips, { x: 1.5, y: 2 }, { to: 'edges' }).min).toBe(0.5);
    const [tip] = splitFace(tips, { x: 1.75 });
    expect(faceBounds(transformFace(tip, { x: 10, scale: 2 }))).toEqual({
      minX: 10,
      minY: 4,
      maxX: 12,
      maxY: 6,
    });
    expect(clipFace(horseshoe, { minX: 1, minY: 1, maxX: 2, maxY: 9 }).edgeCount).toBe(0);
    expect(splitFace(square, { x: 1 }).map(({ edgeCount }) => edgeCount)).toEqual([4, 0]);
  });

  it('is cut by a circle within it, around it, in its hole and over its corner', () => {
    const areas = (x, y, radius) =>
      splitFaceByCircle(frame, { x, y, radius }, { maxAngle: 0.1 }).map(faceArea);
    expectClose(areas(3, 1, 1), [Math.PI, 7 - Math.PI], 1e-5);
    expectClose([...areas(2, 1, 9), ...areas(1.5, 1, 0.5)], [7, 0, 0, 7]);
    expectClose(areas(4, 0, 2), [Math.PI, 7 - Math.PI], 1e-5);
  });

  it('is split into cells of any size', () => {
    const cells = splitFaceIntoCells(frame, {
      x: 1,
      y: -1,
      width: 1e9,
      height: 1,
      cellSize: { x: 2, y: 1.5 },
    });
    expect(cells.map(({ x, y, face }) => [x, y, faceArea(face)])).toEqual([
      [0, 0, 1],
      [1, 0, 0.5],
    ]);
    expect(() => splitFaceIntoCells(frame, { width: 1e9, height: 1e9, cellSize: 1e-6 })).toThrow(LimitError);
  });

  it('is accumulated from points and from edges in any order', () => {
    const accumulator = new FaceAccumulator(frame);
    for (const [x, y] of box(0, 0, 4, 2)) accumulator.addPoint(x, y).addPoint(x, y);
    accumulator.closeLoop().addEdge(2, 1.5, 2, 0.5).addEdge(1, 0.5, 1, 1.5).addEdge(2, 0.5, 1, 0.5);
    expect(() => accumulator.finish()).toThrow('a chain from (2, 1.5) ends at (1, 1.5)');
    const built = accumulator.addEdge(1, 1.5, 2, 1.5).finish();
    expect([built.form, byText(built.toEdges())]).toEqual([form, byText(frame.toEdges())]);
    expect(accumulator.finish().edgeCount).toBe(0);
    expect(
      faceArea(accumulator.addPoint(9, 9).reset().addPoint(0, 0).addPoint(2, 0).addPoint(0, 1).finish()),
    ).toBe(1);
  });
});

describe.each(['whole', 'general'])('faces of %s coordinates', (kind) => {
  const number = COORDINATES[kind];
  const point = fc.record({ x: number, y: number });
  const normal = point.filter(({ x, y }) => x !== 0 || y !== 0);
  const faces = polygonsOf(number).map((polygons) => Face.fromRings(dissolve(polygons).coordinates.flat()));
  const lines = fc.oneof(
    fc.record({ x: number }),
    fc.record({ y: number }),
    fc.record({ normal, offset: number }),
  );
  const splits = fc.oneof(
    lines.map((line) => (face) => splitFace(face, line)),
    fc.tuple(normal, fc.array(number, { maxLength: 5 })).map(
      ([n, cuts]) =>
        (face) =>
          splitFaceIntoStripes(
            face,
            n,
            cuts.toSorted((a, b) => a - b),
          ),
    ),
    fc.tuple(point, number).map(
      ([center, r]) =>
        (face) =>
          splitFaceByCircle(face, { ...center, radius: Math.abs(r) || 1 }, { maxAngle: 40 }),
    ),
    fc.constant((face) =>
      splitFaceIntoCells(face, { x: -3, y: -3, width: 4, height: 6, cellSize: { x: 3, y: 2 } }).map(
        (cell) => cell.face,
      ),
    ),
  );
  /** Integrals over the area, which add up over parts. */
  const integrals = (face) => {
    const [area, { x, y } = { x: 0, y: 0 }] = [faceArea(face), faceCentroid(face)];
    return [
      area,
      area * x,
      area * y,
      area * faceMeanDistance(face, probe) || 0,
      Number(faceContains(face, probe)),
    ];
  };
  const extremes = (face) => [
    faceBounds(face),
    faceRange(face, probe),
    faceDistanceRange(face, probe, { to: 'edges' }),
  ];

  it('give the same answers in both forms, before and after a split', () => {
    fc.assert(
      fc.property(faces, splits, (loops, split) => {
        const edges = Face.fromEdges(loops.toEdges().sort(([a], [b]) => a - b));
        const [first, second] = [loops, edges].map((face) => [
          face,
          ...split(face),
          reverseFace(face),
          roundFace(face, 0.5),
          transformFace(face, { rotation: 30 }),
        ]);
        expect(first.map(({ form }, i) => `${form} ${second[i].form}`)).toEqual(
          second.map(() => 'loops edges'),
        );
        expect(first.map(extremes)).toEqual(second.map(extremes));
        expectClose(first.flatMap(integrals), second.flatMap(integrals), 1e-11);
      }),
      runs(80),
    );
  });

  it('split twice into closed parts that add up to the whole, and stay within it', () => {
    fc.assert(
      fc.property(faces, splits, splits, (face, split, splitAgain) => {
        const parts = split(face.toForm('edges'))
          .flatMap(splitAgain)
          .map((part) => Face.fromEdges(part.toEdges()));
        const sums = (measure) =>
          measure(face).map((_, i) => total(parts.map(measure).map((values) => values[i])));
        expectClose(sums(integrals), integrals(face), 1e-11);
        const masks = parts.map((part) => rasterize(part, size).data);
        const whole = rasterize(face, size).data;
        expectClose(
          whole.map((_, i) => total(masks.map((mask) => mask[i]))),
          whole,
        );
        for (const [x, y] of parts.flatMap((part) => part.toEdges()).slice(0, 40))
          expect(faceDistanceRange(face, { x, y }).min).toBeLessThan(1e-9);
      }),
      runs(60),
    );
  });

  it('lie on their own side of a line', () => {
    fc.assert(
      fc.property(faces, normal, number, (face, direction, offset) => {
        const [low, high] = splitFace(face, { normal: direction, offset }).map((part) =>
          faceRange(part, direction),
        );
        expect(low?.max ?? offset).toBeLessThan(offset + 1e-12);
        expect(high?.min ?? offset).toBeGreaterThan(offset - 1e-12);
      }),
      runs(50),
    );
  });

  it('clip to a box as the intersection does, and to cells as rasterize does', () => {
    fc.assert(
      fc.property(faces, point, (face, { x, y }) => {
        const clipped = clipFace(face, { minX: x, minY: y, maxX: x + 3, maxY: y + 2 });
        expectClose(
          integrals(clipped),
          integrals(Face.fromRings(intersection(face, [box(x, y, x + 3, y + 2)]).coordinates.flat())),
          1e-11,
        );
        const areas = new Float64Array(30);
        for (const cell of splitFaceIntoCells(face, size)) areas[6 * cell.y + cell.x] = faceArea(cell.face);
        expectClose(areas, rasterize(face, size).data);
      }),
      runs(50),
    );
  });
});

it('gives a point on a shared border to just one face', () => {
  const cells = splitFaceIntoCells(Face.fromRings([box(0, 0, 2, 2)]), { width: 2, height: 2 });
  expect(cells.map(({ face }) => faceContains(face, { x: 1, y: 1 }))).toEqual([false, false, false, true]);
  expect(
    faceContains(Face.fromRings([box(0, 0, 9, 9), box(1, 1, 8, 8)]), probe, { fillRule: 'evenodd' }),
  ).toBe(false);
});

it('refuses bad arguments', () => {
  const face = Face.fromRings([box(0, 0, 1, 1)]);
  expect(() => Face.fromRings([[[0, NaN]]])).toThrow(DomainError);
  expect(() => Face.fromEdges([[0, 0, 1, 1]])).toThrow('do not close');
  expect(() => Face.fromEdges([[0, 0]])).toThrow(FormatError);
  expect(() => faceArea([box(0, 0, 1, 1)])).toThrow('Face.fromRings');
  expect([faceContains(face, [0.5, 0.5]), faceContains(face, [0.5, 1.5])]).toEqual([true, false]);
  expect(() => faceContains(face, { left: 0, top: 0 })).toThrow('point.x');
  expect(() => faceContains(face, [0])).toThrow('point.y');
  expect(() => splitFace(face, { x: 1, y: 1 })).toThrow(ValidationError);
  expect(() => splitFace(face, { normal: { x: 0, y: 0 }, offset: 1 })).toThrow(DomainError);
  expect(() => splitFaceIntoStripes(face, probe, [2, 1])).toThrow('ascending');
  expect(() => splitFaceByCircle(face, { ...probe, radius: 1 }, { maxAngle: 0 })).toThrow(DomainError);
  expect(() => roundFace(face, 0)).toThrow(DomainError);
});

it('gives no negative zero in either form', () => {
  for (const form of ['loops', 'edges']) {
    const face = Face.fromRings([box(-1, -0, 1, 1)], { form });
    const [part] = splitFace(face, { normal: { x: -1, y: 0 }, offset: 0 });
    expect(faceBounds(part)).toEqual({ minX: 0, minY: 0, maxX: 1, maxY: 1 });
  }
});

it.each(['loops', 'edges'])('a face of %s that winds around no area is empty', (form) => {
  const edgesIn = (...rings) => Face.fromRings(rings, { form }).edgeCount;
  const ringOf = (text) => text.split(',').map((point) => point.trim().split(' ').map(Number));
  for (const flat of ['0 0, 1 1, 2 2', '0 1, 5 1, 2 1', '0 0, 1 0, 1 1, 1 0', '0.1 0.2, 0.3 0.6, -70 -140'])
    expect(edgesIn(ringOf(flat))).toBe(0);
  expect(edgesIn(box(0, 0, 1, 1), box(0, 0, 1, 1).reverse())).toBe(0);
  expect([edgesIn(ringOf('0 0, 2 2, 2 0, 0 2')), edgesIn(box(0, 0, 1e-200, 1e-200))]).toEqual([4, 4]);
});
