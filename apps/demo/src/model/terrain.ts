import type { Size } from '@grid/core';
import { derived, ObservableGrid, Property } from '@grid/observe';
import type { Scope } from '@grid/observe/state';
import { mipmaps, refreshMipmaps } from '@grid/sampler';
import { groundOf } from './ground.js';
import { type Heights, heightsType, infoType, type TerrainData } from './values.js';

export type Terrain = ReturnType<typeof createTerrain>;

export function createTerrain(scope: Scope, start: TerrainData) {
  const heights = scope.grid('heights', new ObservableGrid(start.grid), {
    type: heightsType,
    documentation: 'The height of each cell in metres, with north in the first row.',
    featured: true,
  });
  const info = scope.property('info', new Property(start.info), infoType, {
    documentation: 'The title, the credit, the size of a cell in metres, and the place on Earth if known.',
  });

  // The first level is the live grid's own storage, so an edit only has to be carried down the chain.
  let levels: Heights[] = mipmaps(heights.grid);
  heights.onChange((regions) => {
    if (levels[0].data !== heights.grid.data) levels = mipmaps(heights.grid);
    else for (const region of regions) refreshMipmaps(levels, region);
  });

  return {
    heights,
    info,
    /** The size on the ground, in metres. */
    extent: derived((): Size => ({
      width: heights.width * info.value.cellSize.x,
      height: heights.height * info.value.cellSize.y,
    })),
    ground: derived(() => groundOf(info.value, { width: heights.width, height: heights.height })),
    /** The mipmap that is halved this many times, or the smallest. */
    level: (halvings: number): Heights => levels[Math.min(halvings, levels.length - 1)],
    /** The largest mipmap that has no side above `side`. */
    levelWithin: (side: number): Heights =>
      levels.find(({ width, height }) => Math.max(width, height) <= side)!,
  };
}
