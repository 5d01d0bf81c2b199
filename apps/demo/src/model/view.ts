import type { Point } from '@grid/core';
import { derived, NumberProperty, Property } from '@grid/observe';
import { type Scope, types } from '@grid/observe/state';
import { createSampler } from '@grid/sampler';
import type { Terrain } from './terrain.js';
import { pointType } from './values.js';

export const TOOLS = ['pan', 'raise', 'lower', 'smooth', 'profile', 'area'] as const;
export type Tool = (typeof TOOLS)[number];

/** Where the user is looking. Nothing here depends on the size of the window, so it replays in any. */
export function createView(scope: Scope, { heights }: Terrain) {
  const middle = (): Point => ({ x: heights.width / 2, y: heights.height / 2 });

  const tool = scope.property('tool', new Property<Tool>('pan'), types.enumeration(TOOLS), {
    documentation: 'What a drag on the map does.',
    featured: true,
  });
  const center = scope.property('center', new Property(middle()), pointType, {
    documentation: 'The point in the middle of the map, in cells.',
    highFrequency: true,
  });
  const zoomRange = derived(() => ({ min: 0.5, max: Math.max(2, heights.width / 12, heights.height / 12) }));
  const zoom = scope.property('zoom', new NumberProperty(1, { range: zoomRange, units: '×' }), types.number, {
    documentation: 'The magnification. At 1 the whole terrain fits.',
    highFrequency: true,
  });

  const pointer = scope.property('pointer', new Property<Point | null>(null), types.nullable(pointType), {
    documentation: 'Where the mouse, the finger or the keyboard’s crosshair is, in cells.',
    highFrequency: true,
    saved: false,
  });
  const pointerHeight = scope.property(
    'pointerHeight',
    derived(() => {
      if (!pointer.value) return NaN;
      const { x, y } = pointer.value;
      return createSampler(heights.grid).sample(x / heights.width, y / heights.height);
    }),
    types.number,
    { documentation: 'The height under the pointer, or NaN where there is none.', highFrequency: true },
  );

  return { tool, center, zoom, pointer, pointerHeight, middle };
}
