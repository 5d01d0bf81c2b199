import type { Tool } from '../model/view.js';
import type { Workbench } from '../model/workbench.js';
import { byId, showText, sizeOf } from '../ui/dom.js';
import type { Inputs } from '../ui/inputs.js';
import type { Approximation } from './approximation.js';
import { bindKeyboard } from './keyboard.js';
import { showLegend } from './legend.js';
import { drawOverlay } from './overlay.js';
import { bindPointer } from './pointer.js';
import { renderMap } from './renderer.js';
import { Tools } from './tools.js';
import { Viewport } from './viewport.js';

const HINTS: Record<Tool, string> = {
  pan: 'Drag to move, scroll to zoom, or drop in a file',
  raise: 'Drag to raise the ground',
  lower: 'Drag to lower the ground',
  smooth: 'Drag to smooth the ground',
  profile: 'Drag a line across the terrain',
  area: 'Click each corner, then the first again',
};

export function createMap(model: Workbench, inputs: Inputs, approximation: Approximation): void {
  const { view, history, lowRank } = model;
  const map = byId('map');
  const viewport = new Viewport(model, sizeOf(map), () =>
    parseFloat(getComputedStyle(map).getPropertyValue('--beside')),
  );
  const tools = new Tools(model, viewport);

  renderMap(byId('relief'), model, viewport, approximation.picture);
  drawOverlay(byId('overlay'), model, viewport);
  showLegend(model, viewport);
  // The keyboard is first, so that a press which it holds ends before the pointer's begins.
  bindKeyboard(map, model, inputs, viewport, tools);
  bindPointer(map, model, inputs, viewport, tools);

  inputs.radios('tool', view.tool);
  view.tool.subscribe((tool) => (map.dataset.tool = tool));
  showText('hint', () =>
    lowRank.onMap.value && lowRank.decomposition.value
      ? `Showing the approximation of rank ${lowRank.rank.value}`
      : HINTS[view.tool.value],
  );
  inputs.button('zoom-in', () => viewport.zoomBy(2));
  inputs.button('zoom-out', () => viewport.zoomBy(1 / 2));
  inputs.button('zoom-fit', () => viewport.fit());

  // Undo is no action on purpose: a recording then holds what it changed, and needs no history to replay.
  inputs.button('undo', () => history.undo(), history.canUndo.get);
  inputs.button('redo', () => history.redo(), history.canRedo.get);
  inputs.on(document.body, 'keydown', (event) => {
    const key = event.key.toLowerCase();
    const isTyping =
      event.target instanceof HTMLInputElement && ['number', 'url'].includes(event.target.type);
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) history.redo();
    else history.undo();
  });
}
