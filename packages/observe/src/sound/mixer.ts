import { requireOptions } from '@grid/core/kernel';
import { Resource, type Unsubscribe } from '../events/resource.js';
import { derived } from '../properties/derived.js';
import { NumberProperty } from '../properties/number-property.js';
import { Property } from '../properties/property.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import type { WebAudioContext, WebAudioGain, WebAudioParam } from './web-audio.js';

/** The time constant, in seconds, with which levels and rates move. A jump would click. */
export const SMOOTHING = 0.015;

const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown'];

export interface MixerOptions {
  /** An audio context of your own, or an offline one. @defaultValue one made when it is first needed */
  readonly context?: WebAudioContext;
  /** @defaultValue 1 */
  readonly level?: number;
  /** @defaultValue false */
  readonly muted?: boolean;
  /** Where to wait for the first user gesture; `null` to call `start` yourself. @defaultValue the window */
  readonly gestureTarget?: EventTarget | null;
}

/**
 * The master level and mute, and the audio context behind them. Browsers allow sound only after a user
 * gesture, so it starts on the first one. Where there is no Web Audio, as in Node, it stays silent.
 */
export class Mixer extends Resource {
  /** From 0 to 1. */
  readonly level: NumberProperty;
  readonly muted: Property<boolean>;
  readonly #given: WebAudioContext | undefined;
  #output: WebAudioGain | undefined;

  constructor(options: MixerOptions = {}) {
    requireOptions(options, ['context', 'level', 'muted', 'gestureTarget']);
    super();
    const { context, level = 1, muted = false, gestureTarget = globalThis.window } = options;
    this.level = new NumberProperty(level, { range: { min: 0, max: 1 } });
    this.muted = new Property(muted);
    this.#given = context;
    const gain: ReadonlyProperty<number> = derived(() => (this.muted.value ? 0 : this.level.value));
    this.onDispose(
      gain.onChange((value) => this.#output && glide(this.#output.gain, value, this.#output.context)),
    );
    // The listeners stay: not every event counts as a gesture, and a phone may suspend the context again.
    if (gestureTarget)
      this.onDispose(onGesture(gestureTarget, () => this.muted.value || void this.start().catch(() => {})));
  }

  /** The node to connect sounds of your own to; `undefined` until the mixer has started. */
  get output(): WebAudioGain | undefined {
    if (this.isDisposed) return undefined;
    // A gesture may have come before the mixer was made, or while it was muted.
    const allowed =
      this.#given ?? (globalThis.navigator as Navigator | undefined)?.userActivation?.hasBeenActive;
    return allowed ? this.#connect() : this.#output;
  }

  /** Makes or resumes the context. Call it from a user gesture. */
  async start(): Promise<void> {
    const context = this.isDisposed ? undefined : this.#connect()?.context;
    if (context && isLive(context) && context.state !== 'running' && context.state !== 'closed')
      await context.resume();
  }

  /** @internal Where a sound can play now. One started on a suspended context would burst out later. */
  get audibleOutput(): WebAudioGain | undefined {
    const output = this.muted.value ? undefined : this.output;
    if (!output || !isLive(output.context) || output.context.state === 'running') return output;
    // During a gesture it is about to run, and the sound of that gesture should be heard.
    return output.context.state !== 'closed' && navigator.userActivation?.isActive ? output : undefined;
  }

  /** Falls silent, and closes the context if it made it. */
  override dispose(): void {
    const output = this.#output;
    this.#output = undefined;
    output?.disconnect();
    if (output && !this.#given) void (output.context as AudioContext).close();
    super.dispose();
  }

  #connect(): WebAudioGain | undefined {
    if (this.#output) return this.#output;
    const context = this.#given ?? (typeof AudioContext === 'function' ? new AudioContext() : undefined);
    if (!context) return undefined;
    const output = (this.#output = context.createGain());
    output.gain.value = this.muted.value ? 0 : this.level.value;
    output.connect(context.destination);
    return output;
  }
}

const isLive = (context: WebAudioContext): context is AudioContext => !('startRendering' in context);

function onGesture(target: EventTarget, listener: () => unknown): Unsubscribe {
  for (const type of GESTURES) target.addEventListener(type, listener, { capture: true });
  return () => GESTURES.forEach((type) => target.removeEventListener(type, listener, { capture: true }));
}

export function glide(parameter: WebAudioParam, value: number, { currentTime }: WebAudioContext): void {
  parameter.setTargetAtTime(value, currentTime, SMOOTHING);
}

let shared: Mixer | undefined;

/** The mixer that sounds use unless they are given another. */
export function defaultMixer(): Mixer {
  if (!shared || shared.isDisposed) shared = new Mixer();
  return shared;
}
