// Lines and outlines in degrees, cut at the antimeridian as GeoJSON asks. They come in one piece, with any longitudes.
import { dissolve, intersection } from '@grid/canvas/vector';

type Path = readonly (readonly number[])[];

/** How many times round the Earth a longitude lies from the range −180 to 180. */
const turnOf = (longitude: number): number => Math.round(longitude / 360);
const turnedBack = (path: Path, turn: number): number[][] => path.map(([x, y]) => [x - 360 * turn, y]);

export function cutLine(line: Path): number[][][] {
  const parts: number[][][] = [];
  let part: (readonly number[])[] = [];
  let turn = turnOf(line[0][0]);
  for (const point of line) {
    for (let side; Math.abs((side = point[0] - 360 * turn)) > 180; turn += Math.sign(side)) {
      const [[x, y], edge] = [part.at(-1)!, 360 * turn + 180 * Math.sign(side)];
      const crossing = [edge, y + ((edge - x) / (point[0] - x)) * (point[1] - y)];
      parts.push(turnedBack(edge === x ? part : [...part, crossing], turn));
      part = [crossing];
    }
    part.push(point);
  }
  return [...parts, turnedBack(part, turn)].filter(({ length }) => length >= 2);
}

/** Gives the coordinates of a MultiPolygon. */
export function cutOutline(outline: Path): number[][][][] {
  if (outline.length < 3) return [];
  // In binary fractions a shift by 360° is exact, so the two sides of a seam meet again.
  const ring = overPole(outline.map(([x, y]) => [Math.round(x * 2 ** 30) / 2 ** 30, y]));
  const turns = new Set(ring.map(([longitude]) => turnOf(longitude)));
  const world = [
    [-180, -90],
    [180, -90],
    [180, 90],
    [-180, 90],
  ];
  const coordinates = [...turns].flatMap(
    (turn) => intersection([turnedBack(ring, turn)], [world]).coordinates,
  );
  return dissolve({ type: 'MultiPolygon', coordinates }).coordinates;
}

/** An outline around a pole ends 360° from its start. This closes it by way of the pole, from its nearest point. */
function overPole(outline: Path): Path {
  const turn = turnOf(outline.at(-1)![0] - outline[0][0]);
  if (turn === 0 || Math.abs(outline.at(-1)![1] - outline[0][1]) > 1e-9) return outline;
  const nearest = outline.reduce(
    (best, [, y], i) => (Math.abs(y) > Math.abs(outline[best][1]) ? i : best),
    0,
  );
  const [longitude, latitude] = outline[nearest];
  const pole = 90 * Math.sign(latitude);
  return [
    ...outline.slice(nearest),
    ...turnedBack(outline.slice(1, nearest + 1), -turn),
    [longitude + 360 * turn, pole],
    [longitude, pole],
  ];
}
