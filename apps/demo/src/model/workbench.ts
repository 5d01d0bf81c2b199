import { batch, Property } from '@grid/observe';
import { Registry, types } from '@grid/observe/state';
import { createBrush } from './brush.js';
import { createDisplay } from './display.js';
import { History } from './history.js';
import { createLowRank } from './low-rank.js';
import { createMeasures } from './measures.js';
import { rangeOf } from './numbers.js';
import { AROUND_THE_CRATER, generateTerrain, sampleTerrain } from './sources.js';
import { createTerrain } from './terrain.js';
import type { TerrainData } from './values.js';
import { createView } from './view.js';

/** Saved files carry the name and version. To change an element's id or type, raise the version and add a migration. */
export const createRegistry = (): Registry => new Registry({ name: 'terrain-workbench', version: '1.0.0' });

export type Workbench = ReturnType<typeof createWorkbench>;

/** The whole model. It touches no DOM: the pages watch it, and a wrapper drives it through the registry. */
export function createWorkbench(registry: Registry) {
  const terrainScope = registry.scope('terrain');
  const terrain = createTerrain(terrainScope, sampleTerrain());
  const display = createDisplay(registry, terrain);
  const view = createView(registry.scope('view'), terrain);
  const measures = createMeasures(registry.scope('measure'), terrain);
  const lowRank = createLowRank(registry, terrain);
  const history = new History(terrain.heights, {
    work: [terrain.info, display.range, measures.line, measures.polygon],
    context: [view.zoom, view.center, display.colorMap, lowRank.rank, measures.isOutlining],
  });
  const brush = createBrush(registry.scope('brush'), terrain, display, view, history);
  const soundOn = registry.property('sound.enabled', new Property(false), types.boolean, {
    documentation:
      'Whether sliders tick and the height under the pointer hums. No saved file switches it on.',
    saved: false,
  });

  /** Puts another terrain in place of this one, as one change. */
  function open({ grid, info }: TerrainData): void {
    batch(() => {
      terrain.heights.replace(grid);
      terrain.info.set(info);
      display.range.set(rangeOf(grid));
      // Files of the Earth often give the sea as 0. A colour map that the user chose for other reasons stays.
      const { min } = display.range.value;
      if (['terrain', 'land-sea'].includes(display.colorMap.value))
        display.colorMap.set(min < 0 || (min === 0 && info.crs !== null) ? 'land-sea' : 'terrain');
      view.zoom.set(1);
      view.center.set(view.middle());
      const { width, height } = grid;
      measures.line.set({
        from: { x: width / 16, y: (3 * height) / 8 },
        to: { x: (15 * width) / 16, y: (11 * height) / 16 },
      });
      measures.polygon.set([]);
      view.pointer.set(null);
      // The grid's own undo, which wrappers call, would put the old heights under the new title and cell size.
      terrain.heights.clearHistory();
    });
  }
  registry.restoring.onChange(() => terrain.heights.clearHistory());

  const openSample = terrainScope.action(
    'openSample',
    () =>
      batch(() => {
        open(sampleTerrain());
        measures.polygon.set(AROUND_THE_CRATER);
      }),
    { documentation: 'Opens the sample terrain.' },
  );
  const generate = terrainScope.action('generate', (seed: number) => open(generateTerrain(seed)), {
    documentation: 'Makes a mountain range. One seed always gives the same one.',
    featured: true,
    parameters: [{ name: 'seed', type: types.number }],
  });

  openSample();
  history.clear();
  return {
    registry,
    terrain,
    display,
    view,
    brush,
    measures,
    history,
    lowRank,
    soundOn,
    open,
    openSample,
    generate,
  };
}
