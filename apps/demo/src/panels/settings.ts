import { batch, effect } from '@grid/observe';
import { drawRamp } from '../map/legend.js';
import { clamp } from '../model/numbers.js';
import type { Workbench } from '../model/workbench.js';
import { byId, html, showText } from '../ui/dom.js';
import { formatHeight, formatLength } from '../ui/format.js';
import type { Inputs } from '../ui/inputs.js';
import { clearError } from '../ui/notices.js';

/** The title and the side panel. */
export function bindSettings(model: Workbench, inputs: Inputs): void {
  const { display, brush } = model;
  bindTerrain(model, inputs);

  bindSunDial(model, inputs);
  inputs.slider('azimuth', display.azimuth);
  inputs.slider('altitude', display.altitude);
  inputs.slider('exaggeration', display.exaggeration);

  for (const name of display.colorMaps) {
    const ramp = html('canvas');
    drawRamp(ramp, name, { min: -1, max: 1 });
    const radio = html('input', { type: 'radio', name: 'color-map', value: name, 'aria-label': name });
    byId('color-maps').append(html('label', { title: name }, radio, ramp));
  }
  inputs.radios('color-map', display.colorMap);
  inputs.button('fit-range', () => display.fitRange());
  inputs.checkbox('contours', display.showContours);
  inputs.slider(
    'contour-count',
    display.contourCount,
    () => `every ${formatHeight(display.contourInterval.value)}`,
  );

  inputs.slider('brush-size', brush.size);
  inputs.slider('brush-strength', brush.strength);
}

function bindTerrain({ registry, terrain, generate, openSample }: Workbench, inputs: Inputs): void {
  const { heights, info } = terrain;
  showText('title', () => info.value.title);
  showText('subtitle', () => {
    const { cellSize, crs, note } = info.value;
    const sides = new Set([cellSize.x, cellSize.y].map(formatLength));
    const size = `${heights.width} × ${heights.height} cells of ${[...sides].join(' × ')}`;
    // WKT starts with the system's name.
    return [size, crs?.match(/"(.*?)"/)?.[1] ?? crs, note].filter(Boolean).join(' · ');
  });
  info.onChange(clearError);

  const seed = byId<HTMLInputElement>('seed');
  inputs.on(byId('generator'), 'submit', (event) => {
    event.preventDefault();
    generate(seed.valueAsNumber);
  });
  inputs.button('shuffle', () => generate((seed.valueAsNumber = Math.floor(registry.random() * 10_000))));
  inputs.button('sample', () => openSample());
}

/** The sky from above: the zenith in the middle, the horizon on the rim. The sliders do the same by keyboard. */
function bindSunDial({ display: { azimuth, altitude } }: Workbench, inputs: Inputs): void {
  const dial = byId('sun-dial');
  effect(() => {
    dial.style.setProperty('--azimuth', `${azimuth.value}deg`);
    dial.style.setProperty('--reach', String(1 - altitude.value / 90));
  });

  function moveSun({ clientX, clientY }: PointerEvent): void {
    const { left, top, width } = dial.getBoundingClientRect();
    const [east, north] = [(2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / width];
    batch(() => {
      azimuth.set(Math.round((Math.atan2(east, north) * 180) / Math.PI + 360) % 360);
      altitude.set(clamp(Math.round(90 * (1 - Math.hypot(east, north))), altitude.range.min, 90));
    });
  }
  inputs.on(dial, 'pointerdown', (event) => {
    dial.setPointerCapture(event.pointerId);
    moveSun(event);
  });
  inputs.on(dial, 'pointermove', (event) => dial.hasPointerCapture(event.pointerId) && moveSun(event));
}
