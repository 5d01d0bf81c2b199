import { ContinuousClip, Mixer } from '@grid/observe/sound';
import { launch } from './embedding.js';
import { findWork } from './keeping/keep-work.js';
import { createApproximation } from './map/approximation.js';
import { createMap } from './map/map.js';
import { createRegistry, createWorkbench } from './model/workbench.js';
import { bindExports } from './panels/exports.js';
import { showLowRank } from './panels/low-rank.js';
import { showMeasures } from './panels/measures.js';
import { bindOpening } from './panels/opening.js';
import { bindSettings } from './panels/settings.js';
import { bindSolidView } from './solid/view.js';
import { byId } from './ui/dom.js';
import { Inputs } from './ui/inputs.js';

const registry = createRegistry();

const resumeWork = await findWork();

const workbench = await launch(registry, () => {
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
  bindOpening(model, inputs);
  bindExports(model, inputs);
  bindSolidView(model, inputs);
  showMeasures(model, inputs);
  showLowRank(model, inputs, approximation);
  return model;
});
// After the launch, so that to a wrapper the user's work is a change from the sample.
resumeWork(workbench);
document.body.classList.remove('starting');
