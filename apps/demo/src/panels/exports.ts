import type { MapSheet } from '../jobs/export.js';
import { Task } from '../jobs/task.js';
import { REDUCED } from '../model/values.js';
import type { Workbench } from '../model/workbench.js';
import { byId, download } from '../ui/dom.js';
import type { Inputs } from '../ui/inputs.js';
import { progressOf, showError, showWarning } from '../ui/notices.js';

const EXPORTS = [
  { id: 'export-png', job: 'exportPng', ending: 'png', type: 'image/png' },
  { id: 'export-svg', job: 'exportSvg', ending: 'svg', type: 'image/svg+xml' },
  { id: 'export-geotiff', job: 'exportGeoTiff', ending: 'tif', type: 'image/tiff' },
  { id: 'export-geojson', job: 'exportGeoJson', ending: 'geojson', type: 'application/geo+json' },
  { id: 'export-stl', job: 'exportStl', ending: 'stl', type: 'model/stl' },
  { id: 'export-gltf', job: 'exportGlb', ending: 'glb', type: 'model/gltf-binary' },
] as const;

/** Saving and exporting. */
export function bindExports(model: Workbench, inputs: Inputs): void {
  const { registry, terrain } = model;
  const writing = new Task();
  byId('progress').append(progressOf(writing));

  async function exportAs({ job, ending, type }: (typeof EXPORTS)[number]): Promise<void> {
    const { title, note } = terrain.info.value;
    const reduction = note.split(' · ').find((part) => part.startsWith(REDUCED));
    const name = `${fileStem(title)}${reduction ? '-reduced' : ''}.${ending}`;
    const warnings = [
      reduction &&
        `${reduction} to ${terrain.heights.width} × ${terrain.heights.height}. Keep your original file.`,
      ending === 'geojson' &&
        !terrain.ground.value.toDegrees &&
        'The terrain has no known place on the Earth, so the coordinates are its own, not longitude and latitude.',
    ].filter(Boolean);
    try {
      const content = await writing.run(`Writing ${name}`, job, sheetOf(model));
      if (!content) return;
      download(name, content, type);
      if (warnings.length > 0) showWarning(name, warnings.join(' '));
    } catch (error) {
      showError(`Cannot write ${name}`, error);
    }
  }

  inputs.button('save', () => {
    const name = `${fileStem(terrain.info.value.title)}.workbench.json`;
    download(name, JSON.stringify(registry.getState()), 'application/json');
  });
  for (const format of EXPORTS) inputs.button(format.id, () => void exportAs(format));
}

function sheetOf({ terrain, display, measures }: Workbench): MapSheet {
  return {
    grid: terrain.heights.grid,
    info: terrain.info.value,
    style: display.style.value,
    contourInterval: display.showContours.value ? display.contourInterval.value : null,
    line: measures.line.value,
    polygon: measures.polygon.value,
  };
}

function fileStem(title: string): string {
  const words = title.replace(/\.\w{1,4}(?=$| and \d+ more$)/, '').match(/[\p{L}\p{N}_]+/gu);
  return words?.join('-').toLowerCase().slice(0, 80) ?? 'terrain';
}
