import { batch, Property } from '@grid/observe';
import { Registry, types } from '@grid/observe/state';
import { createBrush } from './brush.js';
import { createDisplay } from './display.js';
import { createLowRank } from './low-rank.js';
import { createMeasures } from './measures.js';
import { rangeOf } from './numbers.js';
import { generateTerrain, sampleTerrain } from './sources.js';
import { createTerrain } from './terrain.js';
import type { TerrainData } from './values.js';
import { createView } from './view.js';

/** Saved files carry the name and version. To change an element's id or type, raise the version and add a migration. */
export const createRegistry = (): Registry => new Registry({ name: 'terrain-workbench', version: '1.0.0' });

const AROUND_THE_CRATER = [
  [17, 24],
  [26, 16],
  [39, 18],
  [43, 31],
  [35, 43],
  [20, 41],
].map(([x, y]) => ({ x, y }));

export type Workbench = ReturnType<typeof createWorkbench>;

/** The whole model. It touches no DOM: the pages watch it, and a wrapper drives it through the registry. */
export function createWorkbench(registry: Registry) {
  const terrainScope = registry.scope('terrain');
  const terrain = createTerrain(terrainScope, sampleTerrain());
  const display = createDisplay(registry, terrain);
  const view = createView(registry.scope('view'), terrain);
  const brush = createBrush(registry.scope('brush'), terrain, display, view);
  const measures = createMeasures(registry.scope('measure'), terrain);
  const lowRank = createLowRank(registry, terrain);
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
      view.zoom.set(1);
      view.center.set(view.middle());
      const { width, height } = grid;
      measures.line.set({
        from: { x: width / 16, y: (3 * height) / 8 },
        to: { x: (15 * width) / 16, y: (11 * height) / 16 },
      });
      measures.polygon.set([]);
      view.pointer.set(null);
      // Undo knows only the heights, and would put the old ones under the new title and cell size.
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
  return { registry, terrain, display, view, brush, measures, lowRank, soundOn, open, openSample, generate };
}
