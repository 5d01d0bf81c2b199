import { ValidationError } from '@grid/core';
import { requireFiniteNumber } from '@grid/core/kernel';
import { onStep, type StepEmitter } from '../../animation/clock.js';
import { stopOnAbort, type Unsubscribe } from '../../events/resource.js';
import { batch } from '../../graph/push.js';
import type { RegistryServices } from '../elements/element.js';
import { at, attempt, messageOf } from '../json.js';
import { setValues } from '../saving/restore.js';
import { type ElementStates, headerOf, type Identity, type State } from '../saving/saved-state.js';
import type { Argument, Result } from '../types/call.js';
import { requireDigest } from './digest.js';
import type { EventStream } from './event-stream.js';
import type { RecordedInput, Recording } from './recording.js';
import type { RegistryClock } from './registry-clock.js';
import { mayWrite, UndoScript, writePatches } from './undo-script.js';

export interface PlaybackOptions {
  /** 1 is the pace at which it was recorded. @defaultValue 1 */
  readonly speed?: number;
  /** Stops it where it is. */
  readonly signal?: AbortSignal;
  /** @defaultValue the frame clock */
  readonly stepEmitter?: StepEmitter;
}

/** What a replay needs of a registry. */
export interface Replayable extends Identity {
  seed: number;
  readonly events: EventStream;
  getState(): State;
  setState(state: State): void;
  transientValues(): ElementStates;
  invoke(id: string, method: string, args: readonly Argument[]): Result;
  step(dt: number): void;
  reseed(position: number): void;
  onDispose(cleanUp: () => void): Unsubscribe;
}

/** One replay of a recording. If an input is refused, the application goes back to the state it had. */
export class Replay {
  readonly #script: UndoScript | undefined;
  #position = 0;
  #goBack: () => void = () => {};

  constructor(
    private readonly registry: Replayable,
    private readonly services: RegistryServices,
    private readonly clock: RegistryClock,
    private readonly recording: Recording,
  ) {
    // A recording that has none of these notes leaves undo to the grids, and time to all the clock's listeners.
    if (recording.digest ?? recording.inputs.some(({ history }) => history))
      this.#script = new UndoScript(services.directory);
  }

  get done(): boolean {
    return this.#position === this.recording.inputs.length;
  }

  run(): void {
    this.#begin();
    this.#advanceTo(Infinity);
    this.#end();
  }

  #begin(): void {
    const { registry, recording } = this;
    const before = attempt(() => ({
      state: registry.getState(),
      transient: registry.transientValues(),
      seed: registry.seed,
    }));
    const [putBackDraws, putBackSteps] = [this.services.random.checkpoint(), this.#script?.checkpoint()];
    this.#goBack = () => {
      this.#end();
      if (!before) return;
      this.#startFrom(before.state.elements, before.transient, before.seed);
      putBackDraws();
      putBackSteps?.();
    };
    let started = false;
    if (this.#script) {
      registry.events.undoScript = this.#script;
      this.clock.run = { kind: 'replay', isRepeated: () => started };
    }
    this.#guarded('the start', () =>
      this.#startFrom(recording.elements, recording.transient, recording.seed),
    );
    started = true;
  }

  /** Repeats the inputs up to this many seconds into the recording. */
  #advanceTo(time: number): void {
    const { inputs, digest } = this.recording;
    for (; !this.done && inputs[this.#position].time <= time; this.#position++) {
      const input = inputs[this.#position];
      this.#guarded(`input ${this.#position}`, () => {
        this.registry.reseed(this.#position);
        if (input.failed) attempt(() => this.#repeat(input));
        else this.#repeat(input);
      });
    }
    if (this.done && digest)
      this.#guarded('to the same end', () => requireDigest(this.services.directory, digest));
  }

  #end(): void {
    const { events } = this.registry;
    if (!this.#script || events.undoScript !== this.#script) return;
    events.undoScript = this.clock.run = undefined;
    this.#script.end();
  }

  /** Resolves to whether it got to the end. */
  play({ speed = 1, signal, stepEmitter }: PlaybackOptions): Promise<boolean> {
    if (requireFiniteNumber('speed', speed, 0) === 0) throw new ValidationError('speed must be above 0');
    if (signal?.aborted) return Promise.resolve(false);
    this.#begin();
    return new Promise((resolve, reject) => {
      let time = 0;
      const stopClock = onStep(stepEmitter, (dt) => {
        try {
          this.#advanceTo((time += dt * speed));
          if (this.done) stop();
        } catch (error) {
          reject(error instanceof Error ? error : new Error(messageOf(error)));
          stop();
        }
      });
      const forget = this.registry.onDispose(() => stop());
      const stop = stopOnAbort(signal, () => {
        stopClock();
        forget();
        resolve(this.done);
        this.#end();
      });
    });
  }

  #guarded(where: string, work: () => void): void {
    try {
      this.registry.events.as('wrapper', () => at(`cannot replay ${where}`, work));
    } catch (error) {
      attempt(this.#goBack);
      throw error;
    }
  }

  #startFrom(elements: ElementStates, transient: ElementStates, seed: number): void {
    // The state goes first, since it makes the members that hold transient values. Listeners to those
    // values may then change the state, so it is set once more.
    this.#setElements(elements);
    setValues(this.services.directory, transient, mayWrite);
    this.#setElements(elements);
    this.registry.seed = seed;
  }

  #setElements(elements: ElementStates, changesOnly?: boolean): void {
    this.registry.setState({ ...headerOf('@grid/state', this.registry), elements, changesOnly });
  }

  #repeat(input: RecordedInput): void {
    const { registry } = this;
    if (input.kind === 'change') return batch(() => this.#change(input));
    this.#script?.cue(input);
    if (input.kind === 'step') registry.step(input.dt);
    else if (input.kind === 'state') this.#setElements(input.elements, input.changesOnly);
    else if (input.kind === 'seed') registry.seed = input.seed;
    else {
      const result = registry.invoke(input.id, input.method, input.args);
      // What an action goes on to do later was recorded as inputs of its own.
      if (result instanceof Promise) result.catch(() => {});
    }
  }

  #change(input: RecordedInput & { kind: 'change' }): void {
    const { directory } = this.services;
    for (const [id, patches] of Object.entries(input.patches)) writePatches(directory, id, patches);
    setValues(directory, input.values, mayWrite);
    // A change is recorded after its writes, and before its listeners run.
    this.#script?.cue(input);
  }
}
