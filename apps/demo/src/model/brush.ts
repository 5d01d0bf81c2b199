import { boxBlur, type Grid, map, type Point, type Region } from '@grid/core';
import { derived, NumberProperty } from '@grid/observe';
import { type Scope, types } from '@grid/observe/state';
import type { createDisplay } from './display.js';
import type { History } from './history.js';
import type { Terrain } from './terrain.js';
import { coordinateType } from './values.js';
import type { createView } from './view.js';

export const BRUSHES = ['raise', 'lower', 'smooth'] as const;
export type Brush = (typeof BRUSHES)[number];

/** The share of the colour range that one dab adds, at full strength and with the whole terrain in view. */
const FULL_LIFT = 0.08;

export function createBrush(
  scope: Scope,
  { heights, info, extent }: Terrain,
  { range }: ReturnType<typeof createDisplay>,
  { zoom }: ReturnType<typeof createView>,
  history: History,
) {
  const size = scope.property(
    'size',
    new NumberProperty(14, { range: { min: 2, max: 30 }, units: '%' }),
    types.number,
    { documentation: 'The brush’s width as a share of the terrain’s longer side, divided by the zoom.' },
  );
  const strength = scope.property(
    'strength',
    new NumberProperty(40, { range: { min: 5, max: 100 }, units: '%' }),
    types.number,
    { documentation: 'How much one dab changes.' },
  );
  /** In cells along each axis, so that the brush is round on the ground. */
  const radius = derived((): Point => {
    const { x, y } = info.value.cellSize;
    const metres = (Math.max(extent.value.width, extent.value.height) * size.value) / 200 / zoom.value;
    return { x: Math.max(1.5, metres / x), y: Math.max(1.5, metres / y) };
  });

  /** What each cell would become under the very middle of the brush. */
  function target(brush: Brush, cells: Grid): Grid {
    if (brush === 'smooth') return boxBlur(cells, Math.ceil(radius.value.x / 5), { edge: 'none' });
    const lift =
      ((brush === 'raise' ? 1 : -1) * FULL_LIFT * (range.value.max - range.value.min)) / zoom.value;
    return map(cells, (height) => height + lift);
  }

  function paint(brush: Brush, x: number, y: number): void {
    const { x: rx, y: ry } = radius.value;
    const share = strength.value / 100;
    heights.edit(regionAround({ x, y }, radius.value), (cells, corner) => {
      const goal = target(brush, cells).data;
      for (let row = 0, i = 0; row < cells.height; row++) {
        const dy = (corner.y + row + 0.5 - y) / ry;
        for (let column = 0; column < cells.width; column++, i++) {
          const dx = (corner.x + column + 0.5 - x) / rx;
          const inside = 1 - dx * dx - dy * dy;
          if (inside > 0) cells.data[i] += share * inside * inside * (goal[i] - cells.data[i]);
        }
      }
    });
  }

  let ends: (() => void)[] = [];
  const closeStroke = (): void => ends.splice(0).forEach((end) => end());
  const beginStroke = scope.action(
    'beginStroke',
    () => {
      closeStroke();
      // A wrapper undoes through the grid's own history.
      ends = [heights.beginUndoGroup(), history.hold()];
    },
    { documentation: 'Makes the dabs from now until endStroke one step for undo.' },
  );
  const dab = scope.action('dab', paint, {
    documentation: 'Touches the terrain once with a brush, at a point in cells.',
    featured: true,
    parameters: [
      { name: 'brush', type: types.enumeration(BRUSHES) },
      { name: 'x', type: coordinateType },
      { name: 'y', type: coordinateType },
    ],
  });
  const endStroke = scope.action('endStroke', closeStroke, { documentation: 'Ends the stroke.' });

  return { size, strength, radius, beginStroke, dab, endStroke };
}

function regionAround(center: Point, radius: Point): Region {
  const [x, y] = [Math.floor(center.x - radius.x), Math.floor(center.y - radius.y)];
  return { x, y, width: Math.ceil(center.x + radius.x) - x, height: Math.ceil(center.y + radius.y) - y };
}
