import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { hasReached, onStep, type StepOptions } from '../animation/clock.js';
import { Resource, type Unsubscribe } from '../events/resource.js';
import { derived } from '../properties/derived.js';
import { NumberProperty } from '../properties/number-property.js';
import { clamp, currentRange, type Range, type RangeLike } from '../properties/range.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import { Clip, type OutputOptions, requireRate } from './clip.js';
import { type Sound, sounds } from './sounds.js';
import { finiteRange } from './value-change-player.js';

export interface ContinuousClipOptions extends OutputOptions, StepOptions {
  /** The values that span the playback rates. @defaultValue the range of a `NumberProperty` */
  readonly range?: RangeLike;
  /** It is looped. @defaultValue `sounds.hum` */
  readonly sound?: Sound;
  /** @defaultValue 0.5 to 2 */
  readonly playbackRates?: Range;
  /** Above 1 the rate changes most near the top of the range; below 1, near the bottom. @defaultValue 1 */
  readonly exponent?: number;
  /** Seconds at full level after the last change. @defaultValue 0.2 */
  readonly fadeDelay?: number;
  /** Seconds that the fade takes. @defaultValue 0.15 */
  readonly fadeTime?: number;
  /** Seconds from silence until the loop is stopped. @defaultValue 0.1 */
  readonly stopDelay?: number;
}

const CONTINUOUS_CLIP_OPTIONS = [
  'range',
  'sound',
  'playbackRates',
  'exponent',
  'fadeDelay',
  'fadeTime',
  'stopDelay',
  'mixer',
  'enabled',
  'level',
  'stepEmitter',
];

/**
 * A loop whose playback rate follows a number. It comes in on a change, and fades out when there is none.
 * With n the value's share of the range, held to 0…1, the rate is min + (max − min)·nᵉˣᵖᵒⁿᵉⁿᵗ. NaN is silent.
 */
export class ContinuousClip extends Resource {
  readonly #clip: Clip;
  readonly #fade: Required<Pick<ContinuousClipOptions, 'level' | 'fadeDelay' | 'fadeTime' | 'stopDelay'>>;
  #idleTime = 0;
  #stopClock: Unsubscribe | undefined;

  constructor(property: ReadonlyProperty<number>, options: ContinuousClipOptions = {}) {
    requireOptions(options, CONTINUOUS_CLIP_OPTIONS);
    super();
    const {
      sound = sounds.hum,
      playbackRates = { min: 0.5, max: 2 },
      exponent = 1,
      mixer,
      enabled,
    } = options;
    const { level = 0.7, fadeDelay = 0.2, fadeTime = 0.15, stopDelay = 0.1, stepEmitter } = options;
    const range =
      options.range ?? (property instanceof NumberProperty ? derived(() => property.range) : undefined)!;
    finiteRange(range);
    requireRate('the least playback rate', currentRange(playbackRates).min);
    requireRate('the greatest playback rate', playbackRates.max);
    requireRate('exponent', exponent);
    this.#fade = { level, fadeDelay, fadeTime, stopDelay };
    for (const [name, value] of Object.entries(this.#fade)) requireFiniteNumber(name, value, 0);
    const clip = (this.#clip = new Clip(sound, { mixer, enabled, level, loop: true }));

    const follow = (value: number): void => {
      if (Number.isNaN(value)) return;
      const { min, max } = finiteRange(range);
      const share = max > min ? clamp((value - min) / (max - min), 0, 1) : 0;
      clip.playbackRate = playbackRates.min + (playbackRates.max - playbackRates.min) * share ** exponent;
      clip.level = level;
      clip.play();
      this.#idleTime = 0;
      if (clip.isPlaying) this.#stopClock ??= onStep(stepEmitter, (dt) => this.step(dt));
    };
    this.onDispose(property.onChange(follow));
  }

  get isPlaying(): boolean {
    return this.#clip.isPlaying;
  }

  /** The rate that it plays at, or would. */
  get playbackRate(): number {
    return this.#clip.playbackRate;
  }

  /** Lets `dt` seconds of the fade pass. */
  step(dt: number): void {
    const { level, fadeDelay, fadeTime, stopDelay } = this.#fade;
    const fading = (this.#idleTime += requireFiniteNumber('dt', dt, 0)) - fadeDelay;
    if (hasReached(this.#idleTime, fadeDelay + fadeTime + stopDelay)) this.stop();
    else if (fading > 0) this.#clip.level = level * Math.max(0, 1 - fading / fadeTime);
  }

  /** Falls silent until the next change. */
  stop(): void {
    this.#clip.stop();
    this.#stopClock?.();
    this.#stopClock = undefined;
  }

  override dispose(): void {
    this.stop();
    this.#clip.dispose();
    super.dispose();
  }
}
