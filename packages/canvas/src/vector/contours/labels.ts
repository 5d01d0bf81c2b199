import { LimitError, type Point } from '@grid/core';
import { requireFiniteNumber, requireGivenOptions, requireList } from '@grid/core/kernel';
import { requireLength } from '../geometry/arguments.js';
import { readGeometry } from '../geometry/read-geometry.js';
import type { Coordinates } from '../geometry/ring.js';
import type { Contours } from './contours.js';

/** Both are in the coordinates of the lines. */
export interface ContourLabelOptions {
  /** About how long a label is. No two are closer than this, and a line shorter than thrice this gets none. */
  readonly length: number;
  /** About how far apart the labels on one line are. @defaultValue 10 times `length` */
  readonly spacing?: number;
}

export interface ContourLabel extends Point {
  readonly level: number;
  /** Along the line, in degrees from the x axis toward the y axis, from −90 to 90 so that text stays upright. */
  readonly rotation: number;
}

const TRIES_PER_LABEL = 9;
const MAX_LABELS_PER_LINE = 1e6;
/** The least ratio of chord to arc under a label. */
const STRAIGHT_ENOUGH = 0.85;

/** Places for labels on the straighter stretches of contour lines, clear of each other. */
export function contourLabels(lines: Contours, options: ContourLabelOptions): ContourLabel[] {
  requireGivenOptions(options, ['length', 'spacing']);
  requireList('lines.features', lines?.features);
  const length = requireLength('length', options?.length);
  const spacing = requireFiniteNumber('spacing', options.spacing ?? 10 * length, length);
  const labels: ContourLabel[] = [];
  const byCell = new Map<string, ContourLabel[]>();
  const cellOf = ({ x, y }: Point, dx = 0, dy = 0): string =>
    `${Math.floor(x / length) + dx},${Math.floor(y / length) + dy}`;
  const isClear = (place: Point): boolean =>
    [-1, 0, 1]
      .flatMap((dy) => [-1, 0, 1].flatMap((dx) => byCell.get(cellOf(place, dx, dy)) ?? []))
      .every(({ x, y }) => Math.hypot(x - place.x, y - place.y) >= length);

  for (const feature of lines.features) {
    for (const line of readGeometry(feature).lines) {
      for (const choices of placesAlong(line, length, spacing)) {
        const place = choices.find(isClear);
        if (!place) continue;
        const label = { level: feature.properties.level, x: place.x, y: place.y, rotation: place.rotation };
        labels.push(label);
        byCell.set(cellOf(label), [...(byCell.get(cellOf(label)) ?? []), label]);
      }
    }
  }
  return labels;
}

type Place = Omit<ContourLabel, 'level'> & { readonly straightness: number };

/** For each label that a line should get, the places where it could go, the straightest first. */
function* placesAlong(line: Coordinates, length: number, spacing: number): Generator<Place[]> {
  const distances = [0];
  for (let i = 2; i < line.length; i += 2)
    distances.push(distances[i / 2 - 1] + Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]));
  const total = distances[distances.length - 1];
  if (total < 3 * length) return;
  const count = Math.max(1, Math.round(total / spacing));
  if (count > MAX_LABELS_PER_LINE)
    throw new LimitError(
      `a spacing of ${spacing} puts more than ${MAX_LABELS_PER_LINE} labels on a line of ${total}`,
    );

  let at = 1;
  const pointAt = (distance: number): Point => {
    while (at > 1 && distances[at - 1] >= distance) at--;
    while (at < distances.length - 1 && distances[at] < distance) at++;
    const t = (distance - distances[at - 1]) / (distances[at] - distances[at - 1]);
    const [x, y] = [2 * at, 2 * at + 1].map((i) => line[i - 2] + t * (line[i] - line[i - 2]));
    return { x, y };
  };
  for (let label = 0; label < count; label++) {
    const places = Array.from({ length: TRIES_PER_LABEL }, (_, i): Place => {
      const share = (label + 0.2 + (0.6 * i) / (TRIES_PER_LABEL - 1)) / count;
      const [start, middle, end] = [0, 0.5, 1].map((part) =>
        pointAt(share * (total - length) + part * length),
      );
      const [dx, dy] = [end.x - start.x, end.y - start.y];
      return {
        ...middle,
        rotation: (Math.atan(dy / dx) * 180) / Math.PI,
        straightness: Math.hypot(dx, dy) / length,
      };
    });
    yield places
      .filter((place) => place.straightness >= STRAIGHT_ENOUGH)
      .sort((a, b) => b.straightness - a.straightness);
  }
}
