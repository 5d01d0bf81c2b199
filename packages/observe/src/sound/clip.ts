import { DomainError, ValidationError } from '@grid/core';
import { describeValue, requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { Resource } from '../events/resource.js';
import { untracked } from '../graph/pull.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import { defaultMixer, glide, type Mixer, SMOOTHING } from './mixer.js';
import { audibleSpan, bufferOf, type Sound } from './sounds.js';

export interface PlayOptions {
  /** Multiplies the player's own rate: 2 is an octave higher. @defaultValue 1 */
  readonly playbackRate?: number;
}

/** Anything that makes a sound when asked. */
export interface SoundPlayer {
  play(options?: PlayOptions): void;
}

export interface OutputOptions {
  /** @defaultValue {@link defaultMixer} */
  readonly mixer?: Mixer;
  /** While this is false, it is silent. */
  readonly enabled?: ReadonlyProperty<boolean>;
  /** The gain, from 0 up. */
  readonly level?: number;
}

export interface ClipOptions extends OutputOptions, PlayOptions {
  /** Repeats until it is stopped. @defaultValue false */
  readonly loop?: boolean;
  /** Skips silence at both ends. @defaultValue true */
  readonly trimSilence?: boolean;
}

interface Voice {
  readonly source: AudioBufferSourceNode;
  readonly gain: GainNode;
  readonly rate: number;
}

export function requireRate(name: string, rate: number): number {
  if (requireFiniteNumber(name, rate) > 0) return rate;
  throw new DomainError(`${name} must be above 0, not ${rate}`);
}

/** Plays a sound through a mixer. Plays of a one-shot clip may overlap; a loop plays once at a time. */
export class Clip extends Resource implements SoundPlayer {
  readonly #sound: Sound;
  readonly #options: ClipOptions;
  readonly #mixer: Mixer;
  readonly #voices = new Set<Voice>();
  #span: [start: number, end: number] | undefined;
  #level: number;
  #playbackRate: number;

  constructor(sound: Sound, options: ClipOptions = {}) {
    requireOptions(options, ['loop', 'trimSilence', 'mixer', 'enabled', 'level', 'playbackRate']);
    super();
    const { mixer = defaultMixer(), level = 1, playbackRate = 1, enabled } = options;
    if (
      typeof sound !== 'function' &&
      typeof (sound as Partial<AudioBuffer> | undefined)?.getChannelData !== 'function'
    ) {
      throw new ValidationError(
        `a sound is an AudioBuffer or a function that makes one, not ${describeValue(sound)}`,
      );
    }
    this.#sound = sound;
    this.#options = options;
    this.#mixer = mixer;
    this.#level = requireFiniteNumber('level', level, 0);
    this.#playbackRate = requireRate('playbackRate', playbackRate);
    if (enabled) this.onDispose(enabled.onChange((on) => on || this.stop()));
  }

  get isPlaying(): boolean {
    return this.#voices.size > 0;
  }

  /** What is playing glides to a new level. */
  get level(): number {
    return this.#level;
  }

  set level(level: number) {
    if (requireFiniteNumber('level', level, 0) === this.#level) return;
    this.#level = level;
    for (const { gain } of this.#voices) glide(gain.gain, level, gain.context);
  }

  /** What is playing glides to a new rate. */
  get playbackRate(): number {
    return this.#playbackRate;
  }

  set playbackRate(playbackRate: number) {
    this.#playbackRate = requireRate('playbackRate', playbackRate);
    for (const { source, rate } of this.#voices)
      glide(source.playbackRate, rate * playbackRate, source.context);
  }

  /** Plays now, or not at all: nothing is kept for later while the mixer is muted or has not started. */
  play(options: PlayOptions = {}): void {
    const { playbackRate: rate = 1 } = requireOptions(options, ['playbackRate']);
    requireRate('playbackRate', rate);
    const { loop = false, trimSilence = true, enabled } = this.#options;
    const output = untracked(() => (enabled?.value === false ? undefined : this.#mixer.audibleOutput));
    if (!output || this.isDisposed || (loop && this.isPlaying)) return;
    const { context } = output;
    const buffer = bufferOf(this.#sound, context);
    const [start, end] = (this.#span ??= trimSilence ? audibleSpan(buffer) : [0, buffer.duration]);
    const playbackRate = rate * this.#playbackRate;
    const source = new AudioBufferSourceNode(context, {
      buffer,
      loop,
      loopStart: start,
      loopEnd: end,
      playbackRate,
    });
    // A loop has no attack of its own, so it fades in.
    const gain = new GainNode(context, { gain: loop ? 0 : this.#level });
    if (loop) glide(gain.gain, this.#level, context);
    const voice = { source, gain, rate };
    source.connect(gain).connect(output);
    source.onended = () => {
      this.#voices.delete(voice);
      gain.disconnect();
    };
    source.start(context.currentTime, start);
    this.#voices.add(voice);
  }

  /** Fades out within a tenth of a second. */
  stop(): void {
    for (const { source, gain } of this.#voices) {
      glide(gain.gain, 0, gain.context);
      source.stop(gain.context.currentTime + 6 * SMOOTHING);
    }
    this.#voices.clear();
  }

  override dispose(): void {
    this.stop();
    super.dispose();
  }
}
