import { effect, Property, untracked } from '@grid/observe';
import { Task } from '../jobs/task.js';
import { textureOf } from '../map/relief.js';
import type { Heights } from '../model/values.js';
import type { Workbench } from '../model/workbench.js';
import { byId, drawOnChange, sizeOf } from '../ui/dom.js';
import type { Inputs } from '../ui/inputs.js';
import { progressOf, showError } from '../ui/notices.js';
import type { TerrainScene } from './scene.js';

/** A larger terrain is shown from a mipmap. */
const LARGEST_SIDE = 1024;

/** The 3-D view, which takes the map's place while it is switched on. */
export function bindSolidView({ terrain, display, view }: Workbench, inputs: Inputs): void {
  const canvas = byId<HTMLCanvasElement>('solid');
  const size = sizeOf(canvas);
  const isOn = new Property(false);
  const scene = new Property<TerrainScene | null>(null);
  const meshing = new Task();
  byId('progress').append(progressOf(meshing, () => isOn.set(false)));

  function fail(error: unknown): void {
    isOn.set(false);
    showError('Cannot show the terrain in 3-D', error);
  }
  let loading: Promise<void> | undefined;
  async function load(): Promise<void> {
    try {
      scene.set(new (await import('./scene.js')).TerrainScene(canvas));
    } catch (error) {
      loading = undefined;
      fail(error);
    }
  }

  inputs.button('show-solid', () => isOn.set(!isOn.value));
  // The tools work on the map.
  view.tool.onChange(() => isOn.set(false));
  isOn.subscribe((on) => {
    byId('show-solid').ariaPressed = String(on);
    byId('stage').classList.toggle('in-3d', on);
    if (on) loading ??= load();
    else meshing.cancel();
  });

  const shown = (): TerrainScene | null => (isOn.value ? scene.value : null);
  function heights(): Heights {
    void terrain.heights.revision.value;
    return terrain.levelWithin(LARGEST_SIDE);
  }
  effect(() => shown()?.resize(size.value));
  effect(() => shown()?.setLight(display.style.value));
  drawOnChange(() =>
    shown()?.setColors(
      textureOf(heights(), { colorMap: display.colorMap.value, range: display.range.value }),
    ),
  );
  drawOnChange(() => {
    const target = shown();
    if (!target) return;
    canvas.ariaBusy = 'true';
    const input = { grid: heights(), extent: terrain.extent.value };
    untracked(() => meshing.run('Meshing', 'buildSurface', input)).then((surface) => {
      if (!surface) return;
      target.setSurface(surface);
      canvas.ariaBusy = 'false';
    }, fail);
  });
}
