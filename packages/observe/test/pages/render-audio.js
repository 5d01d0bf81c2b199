import { Emitter } from '@grid/observe';
import { Mixer } from '@grid/observe/sound';

// 128 frames, the unit in which an offline context can be suspended, are 2.5 ms at this rate.
const RATE = 51_200;
const STEP = 0.005;

/** Renders offline. `script` gives actions by millisecond; the result measures stretches of the output. */
export async function render(seconds, script) {
  const context = new OfflineAudioContext(1, seconds * RATE, RATE);
  const stepEmitter = new Emitter();
  const actions = script({ mixer: new Mixer({ context }), stepEmitter });
  for (let step = 1; step * STEP < seconds - STEP; step++) {
    void context.suspend(step * STEP - 1e-6).then(() => {
      stepEmitter.emit(STEP);
      actions[Math.round(step * STEP * 1000)]?.();
      return context.resume();
    });
  }
  const samples = (await context.startRendering()).getChannelData(0);
  const stretch = (from, to) => samples.subarray((from * RATE) / 1000, (to * RATE) / 1000);
  return {
    peak: (from, to) => stretch(from, to).reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    pitch(from, to) {
      const part = stretch(from, to);
      const rises = [];
      for (let i = 1; i < part.length; i++) {
        if (part[i - 1] < 0 && part[i] >= 0) rises.push(i - part[i] / (part[i] - part[i - 1]));
      }
      return ((rises.length - 1) * RATE) / (rises.at(-1) - rises[0]);
    },
  };
}
