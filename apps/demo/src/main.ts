import { ContinuousClip, Mixer } from '@grid/observe/sound';
import { launch } from './embedding.js';
import { createApproximation } from './map/approximation.js';
import { createMap } from './map/map.js';
import { createRegistry, createWorkbench } from './model/workbench.js';
import { bindFiles } from './panels/files.js';
import { showLowRank } from './panels/low-rank.js';
import { showMeasures } from './panels/measures.js';
import { bindSettings } from './panels/settings.js';
import { byId } from './ui/dom.js';
import { Inputs } from './ui/inputs.js';

const registry = createRegistry();

await launch(registry, () => {
  const model = createWorkbench(registry);

  const mixer = new Mixer({ muted: true });
  model.soundOn.onChange((on) => mixer.muted.set(!on));
  new ContinuousClip(model.view.pointerHeight, { mixer, range: model.display.range, level: 0.3 });

  const inputs = new Inputs(registry.events, mixer);
  inputs.checkbox('sound', model.soundOn);
  byId('studio-link').hidden = window.parent !== window;

  const approximation = createApproximation(model);
  createMap(model, inputs, approximation);
  bindSettings(model, inputs);
  bindFiles(model, inputs);
  showMeasures(model, inputs);
  showLowRank(model, inputs, approximation);
});
document.body.classList.remove('starting');
