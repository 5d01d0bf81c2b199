// Who may drive the workbench from a page around it.
import { Host } from '@grid/observe/remote';
import type { Registry, State } from '@grid/observe/state';
import { withSidewaysSample } from './model/sideways-sample.js';
import type { Workbench } from './model/workbench.js';
import { showError } from './ui/notices.js';

/**
 * Starts the workbench, alone or for a wrapper.
 *
 * Remote control can read the user's terrain, so only this site's own pages get it, and those of the origins
 * that the build names. Any other page, such as one on a disk, may put a state in the name of its iframe. That
 * goes one way only: the page learns nothing back.
 */
export async function launch(registry: Registry, start: () => Workbench): Promise<Workbench> {
  let model!: Workbench;
  const named = import.meta.env.VITE_WRAPPER_ORIGINS?.match(/[^\s,]+/g) ?? [];
  const given = window.parent !== window && window.name.startsWith('{') ? window.name : undefined;
  const host = new Host(registry, {
    window: window.parent,
    origins: [location.origin, ...named],
    connectTimeout: given ? 0 : undefined,
    start: () => (model = start()),
  });
  await host.ready;
  try {
    const state = given && withSidewaysSample(JSON.parse(given) as State);
    if (state) registry.events.as('wrapper', () => registry.setState(state, { asInitial: true }));
  } catch (error) {
    showError('Cannot apply the wrapper page’s settings', error);
  }
  // What a wrapper starts with is not the user's to undo.
  model.history.clear();
  return model;
}
