import { ValidationError } from '@grid/core';
import { describeValue, requireFiniteNumber, requireOptions, requireSize } from '@grid/core/kernel';
import { Resource } from '../events/resource.js';
import { untracked } from '../graph/pull.js';
import { currentRange, type Range, type RangeLike } from '../properties/range.js';
import { Clip, type OutputOptions, requireRate, type SoundPlayer } from './clip.js';
import { defaultMixer } from './mixer.js';
import { type Sound, sounds } from './sounds.js';

export interface ValueChangeSounds extends OutputOptions {
  /** For a move up or down inside the range; `null` for none. @defaultValue a tick, two semitones lower for down */
  readonly up?: SoundPlayer | null;
  readonly down?: SoundPlayer | null;
  /** For arriving at an end; `'middle'` to treat it as any other value. @defaultValue a longer note */
  readonly min?: SoundPlayer | 'middle' | null;
  readonly max?: SoundPlayer | 'middle' | null;
  /** The playback rate of the up and down sounds for a new value. */
  readonly pitch?: (value: number, direction: 'up' | 'down') => number;
  /** The least seconds between two up or down sounds. The ends always sound. @defaultValue 0.035 */
  readonly minInterval?: number;
  /** Rounds values before they are compared, as the slider does. */
  readonly constrain?: (value: number) => number;
}

export type ValueChangePlayerOptions = ValueChangeSounds &
  (
    | {
        /** Evenly spaced thresholds between the ends. @defaultValue 5 */ readonly thresholds?: number;
        readonly spacing?: never;
      }
    | {
        /** The distance between thresholds, counted from the minimum. */ readonly spacing: number;
        readonly thresholds?: never;
      }
  );

const TWO_SEMITONES_DOWN = 0.8908987181403393;
/** Values closer than this share of the range are the same. */
const TOLERANCE = 1e-9;

/**
 * The sounds of a slider. It watches no property, since only the user's own changes should sound: call it
 * from the input handler.
 *
 * @example
 * const player = new ValueChangePlayer({ min: 0, max: 100 }, { spacing: 10 });
 * player.playIfThresholdReached(newValue, oldValue);
 */
export class ValueChangePlayer extends Resource {
  static #silent: ValueChangePlayer | undefined;
  readonly #range: RangeLike;
  readonly #options: ValueChangePlayerOptions;
  readonly #players: Required<Pick<ValueChangeSounds, 'up' | 'down' | 'min' | 'max'>>;
  #lastTime = -Infinity;

  constructor(range: RangeLike, options: ValueChangePlayerOptions = {}) {
    requireOptions(options, [
      'up',
      'down',
      'min',
      'max',
      'pitch',
      'minInterval',
      'constrain',
      'mixer',
      'enabled',
      'level',
      'thresholds',
      'spacing',
    ]);
    super();
    const { thresholds, spacing, minInterval = 0, mixer, enabled, level = 0.2 } = options;
    if (thresholds !== undefined && spacing !== undefined) {
      throw new ValidationError('give either thresholds or spacing, not both');
    }
    if (thresholds !== undefined) requireSize('thresholds', thresholds);
    if (spacing !== undefined) requireRate('spacing', spacing);
    requireFiniteNumber('minInterval', minInterval, 0);
    finiteRange(range);
    const clip = (sound: Sound, playbackRate = 1): Clip => {
      const made = new Clip(sound, { mixer, enabled, level, playbackRate });
      this.onDispose(() => made.dispose());
      return made;
    };
    const {
      up = clip(sounds.tick),
      down = clip(sounds.tick, TWO_SEMITONES_DOWN),
      min = clip(sounds.boundary, TWO_SEMITONES_DOWN),
      max = clip(sounds.boundary),
    } = options;
    this.#range = range;
    this.#options = options;
    this.#players = { up, down, min, max };
  }

  /** A player that makes no sound. */
  static get silent(): ValueChangePlayer {
    return (this.#silent ??= new this({ min: 0, max: 1 }, { up: null, down: null, min: null, max: null }));
  }

  /** For dragging: one sound if the value lands on or passes a threshold, or arrives at an end. */
  playIfThresholdReached(value: number, old: number): void {
    requireNumbers(value, old);
    const { min, max } = finiteRange(this.#range);
    const { thresholds = 5, spacing = (max - min) / (thresholds + 1), constrain = Number } = this.#options;
    const slack = (TOLERANCE * (max - min)) / spacing;
    const [from, to] = [old, value].map((each) => (constrain(each) - min) / spacing);
    // Leaving a threshold is silent: what counts is the last one reached in the direction of travel.
    const reached =
      to > from
        ? Math.floor(to + slack) > Math.floor(from + slack)
        : Math.ceil(to - slack) < Math.ceil(from - slack);
    if (reached || value === min || value === max) this.playForChange(value, old);
  }

  /** For keys and buttons: a sound for any change. */
  playForChange(value: number, old: number): void {
    requireNumbers(value, old);
    const { mixer, enabled, pitch, minInterval = 0.035, constrain = Number } = this.#options;
    if (value === old || this.isDisposed || (enabled && !untracked(enabled.get))) return;
    const { min, max } = finiteRange(this.#range);
    const end = value === min ? this.#players.min : value === max ? this.#players.max : undefined;
    if (end !== undefined && end !== 'middle') return end?.play();
    if (!end && !(Math.abs(constrain(value) - constrain(old)) > TOLERANCE * (max - min))) return;

    const direction = value > old ? 'up' : 'down';
    const player = this.#players[direction];
    if (!player) return;
    const audio = untracked(() => (mixer ?? defaultMixer()).audibleOutput?.context);
    const now = audio ? audio.currentTime : performance.now() / 1000;
    // Time goes back once, when the audio clock takes over.
    if (now >= this.#lastTime && now - this.#lastTime < minInterval) return;
    this.#lastTime = now;
    player.play({ playbackRate: pitch?.(value, direction) });
  }
}

export function finiteRange(source: RangeLike): Range {
  const range = untracked(() => currentRange(source));
  requireFiniteNumber('the length of the range', range.max - range.min);
  return range;
}

function requireNumbers(value: unknown, old: unknown): void {
  if (typeof value === 'number' && typeof (old ?? 0) === 'number') return;
  throw new ValidationError(
    `a change is from a number to a number, not from ${describeValue(old)} to ${describeValue(value)}`,
  );
}
