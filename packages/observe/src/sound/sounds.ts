import { requireFiniteNumber, requireFunction } from '@grid/core/kernel';
import type { WebAudioBuffer, WebAudioContext } from './web-audio.js';

/** Recorded audio, or a function that makes it for a context. The function is called once for each context. */
export type Sound = WebAudioBuffer | ((context: WebAudioContext) => WebAudioBuffer);

/** A sound of so many seconds, whose value from −1 to 1 at each time comes from a function. */
export function synthesize(seconds: number, valueAt: (time: number) => number): Sound {
  requireFiniteNumber('seconds', seconds);
  requireFunction('valueAt', valueAt);
  return (context) => {
    const { sampleRate } = context;
    const buffer = context.createBuffer(1, Math.max(1, Math.round(seconds * sampleRate)), sampleRate);
    const samples = buffer.getChannelData(0);
    for (let i = 0; i < samples.length; i++) samples[i] = valueAt(i / sampleRate);
    return buffer;
  };
}

/** A fundamental with a soft octave above it. */
function tone(hertz: number, time: number): number {
  const phase = 2 * Math.PI * hertz * time;
  return 0.85 * Math.sin(phase) + 0.15 * Math.sin(2 * phase);
}

/** A struck note. It rises in 2 ms and ends at zero, so that neither end clicks. */
function pluck(hertz: number, seconds: number): Sound {
  return synthesize(
    seconds,
    (time) => Math.min(1, time / 0.002) * (1 - time / seconds) ** 3 * tone(hertz, time),
  );
}

/** The default sounds, which need no files. */
export const sounds: { readonly tick: Sound; readonly boundary: Sound; readonly hum: Sound } = {
  /** 880 Hz for 50 ms. */
  tick: /* @__PURE__ */ pluck(880, 0.05),
  /** 440 Hz for 180 ms. */
  boundary: /* @__PURE__ */ pluck(440, 0.18),
  /** 220 Hz, in whole periods, for a seamless loop. */
  hum: /* @__PURE__ */ synthesize(1, (time) => 0.5 * tone(220, time)),
};

const made = /* @__PURE__ */ new WeakMap<WebAudioContext, WeakMap<object, AudioBuffer>>();

export function bufferOf(sound: Sound, context: WebAudioContext): WebAudioBuffer {
  if (typeof sound !== 'function') return sound;
  if (!made.has(context)) made.set(context, new WeakMap());
  const buffers = made.get(context)!;
  if (!buffers.has(sound)) buffers.set(sound, sound(context));
  return buffers.get(sound)!;
}

/** The seconds between which a buffer is not silent. Encoders pad recordings, which would gap a loop. */
export function audibleSpan(buffer: WebAudioBuffer): [start: number, end: number] {
  const audible = (value: number): boolean => Math.abs(value) > 1e-3;
  let [first, last] = [buffer.length, -1];
  for (let channel = 0; channel < buffer.numberOfChannels; channel++) {
    const samples = buffer.getChannelData(channel);
    const start = samples.findIndex(audible);
    if (start >= 0) [first, last] = [Math.min(first, start), Math.max(last, samples.findLastIndex(audible))];
  }
  // One quiet sample is kept: it is the zero crossing that a wave starts from.
  return last < 0
    ? [0, buffer.duration]
    : [Math.max(0, first - 1) / buffer.sampleRate, (last + 1) / buffer.sampleRate];
}
