export { Clip, type ClipOptions, type OutputOptions, type PlayOptions, type SoundPlayer } from './clip.js';
export { ContinuousClip, type ContinuousClipOptions } from './continuous-clip.js';
export { defaultMixer, Mixer, type MixerOptions } from './mixer.js';
export { type Sound, sounds, synthesize } from './sounds.js';
export {
  ValueChangePlayer,
  type ValueChangePlayerOptions,
  type ValueChangeSounds,
} from './value-change-player.js';
