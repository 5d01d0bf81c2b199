import type { Answers, Question } from '../jobs/questions.js';
import type { PictureEncoding, Reading } from '../jobs/read-terrain.js';
import { Task } from '../jobs/task.js';
import type { TerrainInfo } from '../model/values.js';
import type { Workbench } from '../model/workbench.js';
import { ask } from '../ui/ask.js';
import { byId, html } from '../ui/dom.js';
import { nameOf } from '../ui/format.js';
import type { Inputs } from '../ui/inputs.js';
import { clearError, progressOf, showError, showWarning } from '../ui/notices.js';

type Request = Omit<Reading, 'encoding'>;

const SIDE_FILE = /\.(prj|hdr|xml|msk|ovr|stx|wld|(?!raw|ecw)[a-z]{2,4}w)$/i;
/** Beside one of these, pictures and text are previews and notes. */
const ELEVATION_FILE = /\.(tiff?|hgt|asc|dt[012]|bil|bip|bsq|flt|nc|grd|xyz|raw|r8|r16|r32|zip)(\.gz)?$/i;

/** Opens files that are chosen or dropped, and URLs. */
export function bindOpening(model: Workbench, inputs: Inputs): void {
  const { registry, terrain } = model;
  const encoding = byId<HTMLSelectElement>('encoding');
  const reading = new Task();
  byId('progress').append(progressOf(reading));
  // The terrain that was chosen last wins, also over a slow file that was chosen before it.
  terrain.info.onChange(() => reading.cancel());
  /** Where the terrains that were colour pictures came from, to read them again in another way. */
  const pictures = new WeakMap<TerrainInfo, Request>();

  async function read(request: Request): Promise<void> {
    const name = request.sources.length > 1 ? `${request.sources.length} files` : nameOf(request.sources[0]);
    clearError();
    try {
      const input = { ...request, encoding: encoding.value as PictureEncoding };
      const result = await reading.run(`Reading ${name}`, 'readTerrain', input);
      if (!result) return;
      if ('question' in result) {
        const answers = await answersTo(name, result.question);
        if (answers) await read({ ...request, answers: { ...request.answers, ...answers } });
        return;
      }
      inputs.asUser(() => model.open(result));
      if (result.isColored) pictures.set(terrain.info.value, request);
      if (result.warnings.length > 0) showWarning(name, result.warnings.join('; '));
    } catch (error) {
      showError(`Cannot open ${name}`, error);
    }
  }

  async function openFiles(files: File[]): Promise<void> {
    const request = sortOut(files);
    const [first] = request.sources;
    try {
      if (!(await isJson(first))) return await read(request);
      const state = await first.text();
      reading.cancel();
      clearError();
      inputs.asUser(() => registry.setState(state));
    } catch (error) {
      showError(`Cannot open ${first.name}`, error);
    }
  }

  async function openUrl(): Promise<void> {
    const url = html('input', {
      type: 'url',
      required: true,
      pattern: 'https?://.+',
      placeholder: 'https://',
    });
    if (await ask('Open a URL', 'Its server must allow other sites to read it (CORS).', [['Address', url]]))
      await read({ sources: [url.value] });
  }

  const picker = byId<HTMLInputElement>('file');
  inputs.button('open', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files?.length) void openFiles([...picker.files]);
    // Or choosing the same file again would be no change.
    picker.value = '';
  });
  onDrop((files) => void openFiles(files));
  inputs.button('open-url', () => void openUrl());
  encoding.addEventListener('change', () => {
    const request = pictures.get(terrain.info.value);
    if (request) void read(request);
  });
}

/** Tells the rasters from what comes with them. */
function sortOut(files: File[]): { sources: File[]; beside: File[] } {
  const beside = files.filter(({ name }) => SIDE_FILE.test(name));
  const others = files.filter((file) => !beside.includes(file));
  if (others.length === 0) return { sources: files.slice(0, 1), beside: files.slice(1) };
  const tiles = others.filter(({ name }) => ELEVATION_FILE.test(name));
  return {
    sources: (tiles.length > 0 ? tiles : others).toSorted((a, b) => a.name.localeCompare(b.name)),
    beside,
  };
}

const isJson = async (file: File): Promise<boolean> => /^\s*\{/.test(await file.slice(0, 64).text());

async function answersTo(name: string, { text, fields }: Question): Promise<Answers | undefined> {
  const controls = fields.map(({ choices, min, optional }) =>
    choices
      ? html('select', {}, ...choices.map(([label]) => html('option', {}, label)))
      : html('input', { type: 'number', min, step: 1, required: !optional }),
  );
  if (
    !(await ask(
      name,
      text,
      fields.map(({ label }, i) => [label, controls[i]]),
    ))
  )
    return undefined;
  const valueOf = (control: HTMLSelectElement | HTMLInputElement, i: number): unknown =>
    control instanceof HTMLSelectElement
      ? fields[i].choices![control.selectedIndex][1]
      : control.valueAsNumber || undefined;
  return Object.fromEntries(controls.map((control, i) => [fields[i].option, valueOf(control, i)]));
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
