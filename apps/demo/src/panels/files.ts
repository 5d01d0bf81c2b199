import type { MapSheet } from '../jobs/export.js';
import type { PictureEncoding } from '../jobs/read-terrain.js';
import { Task } from '../jobs/task.js';
import type { Workbench } from '../model/workbench.js';
import { byId, download } from '../ui/dom.js';
import type { Inputs } from '../ui/inputs.js';
import { clearError, progressOf, showError } from '../ui/notices.js';

const EXPORTS = [
  { id: 'export-png', job: 'exportPng', ending: 'png', type: 'image/png' },
  { id: 'export-svg', job: 'exportSvg', ending: 'svg', type: 'image/svg+xml' },
  { id: 'export-geotiff', job: 'exportGeoTiff', ending: 'tif', type: 'image/tiff' },
] as const;

const SIDE_FILE = /\.(prj|hdr|xml|msk|ovr|wld|[a-z]{2,4}w)$(?<!\.raw)/i;

/** Opening, dropping, saving and exporting. */
export function bindFiles(model: Workbench, inputs: Inputs): void {
  const { registry, terrain } = model;
  const [reading, writing] = [new Task(), new Task()];
  byId('progress').append(progressOf(reading), progressOf(writing));
  // The terrain that was chosen last wins, also over a slow file that was chosen before it.
  terrain.info.onChange(() => reading.cancel());

  async function open(files: File[]): Promise<void> {
    const file = files.find(({ name }) => !SIDE_FILE.test(name)) ?? files[0];
    const beside = files.filter((other) => other !== file);
    clearError();
    try {
      if (await isJson(file)) {
        const state = await file.text();
        reading.cancel();
        inputs.asUser(() => registry.setState(state));
      } else {
        const encoding = byId<HTMLSelectElement>('encoding').value as PictureEncoding;
        const data = await reading.run(`Reading ${file.name}`, 'readTerrain', { file, beside, encoding });
        if (data) inputs.asUser(() => model.open(data));
      }
    } catch (error) {
      showError(`Cannot open ${file.name}`, error);
    }
  }

  async function exportAs({ job, ending, type }: (typeof EXPORTS)[number]): Promise<void> {
    const name = `${fileStem(terrain.info.value.title)}.${ending}`;
    try {
      const content = await writing.run(`Writing ${name}`, job, sheetOf(model));
      if (content) download(name, content, type);
    } catch (error) {
      showError(`Cannot write ${name}`, error);
    }
  }

  const picker = byId<HTMLInputElement>('file');
  inputs.button('open', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files?.length) void open([...picker.files]);
    // Or choosing the same file again would be no change.
    picker.value = '';
  });
  onDrop((files) => void open(files));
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

const isJson = async (file: File): Promise<boolean> => /^\s*\{/.test(await file.slice(0, 64).text());

function fileStem(title: string): string {
  const words = title.replace(/\.\w{1,4}$/, '').match(/[\p{L}\p{N}_]+/gu);
  return words?.join('-').toLowerCase().slice(0, 80) ?? 'terrain';
}

function onDrop(use: (files: File[]) => void): void {
  const { body } = document;
  body.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    body.classList.add('dropping');
  });
  body.addEventListener(
    'dragleave',
    ({ relatedTarget }) => relatedTarget ?? body.classList.remove('dropping'),
  );
  body.addEventListener('drop', (event) => {
    body.classList.remove('dropping');
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    use(files);
  });
}
