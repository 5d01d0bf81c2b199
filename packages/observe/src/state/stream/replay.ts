import { FormatError, ValidationError } from '@grid/core';
import { requireFiniteNumber } from '@grid/core/kernel';
import { onStep, type StepEmitter } from '../../animation/clock.js';
import type { ObservableGrid } from '../../collections/observable-grid.js';
import { stopOnAbort } from '../../events/resource.js';
import { batch } from '../../graph/push.js';
import type { Element, Home } from '../elements/element.js';
import { GridElement } from '../elements/values.js';
import { at, attempt, isList, isRecord, messageOf } from '../json.js';
import type { Registry } from '../registry.js';
import { setValues } from '../saving/restore.js';
import { type ElementStates, headerOf, readDocument, requireSameApplication } from '../saving/saved-state.js';
import { array, number, record } from '../types/built-in.js';
import type { RecordedInput, Recording } from './recorder.js';

export interface PlaybackOptions {
  /** 1 is the pace at which it was recorded. @defaultValue 1 */
  readonly speed?: number;
  /** Stops it where it is. */
  readonly signal?: AbortSignal;
  /** @defaultValue the frame clock */
  readonly stepEmitter?: StepEmitter;
}

const isInputOf: Record<string, (input: Record<string, unknown>) => boolean> = {
  step: ({ dt }) => Number.isFinite(dt) && (dt as number) >= 0,
  call: ({ id, method, args }) => typeof id === 'string' && typeof method === 'string' && isList(args),
  change: ({ values, patches }) => isRecord(values) && isRecord(patches),
  state: ({ elements }) => isRecord(elements),
  seed: ({ seed }) => Number.isFinite(seed),
};

export function readRecording(source: unknown, registry: Registry): Recording {
  const recording = readDocument<Recording>('@grid/recording', source);
  const { seed, elements, transient, inputs, version } = recording;
  requireSameApplication(recording, registry);
  if (version !== registry.version) {
    throw new ValidationError(
      `this was recorded by version ${version}, and only that can repeat it; this is ${registry.version}`,
    );
  }
  if (!Number.isFinite(seed) || !isRecord(elements) || !isRecord(transient) || !isList(inputs)) {
    throw new FormatError('a recording needs a seed, elements, transient values and inputs');
  }
  const malformed = (inputs as readonly unknown[]).findIndex(
    (input) =>
      !(
        isRecord(input) &&
        Number.isFinite(input.time) &&
        Object.hasOwn(isInputOf, input.kind as string) &&
        isInputOf[input.kind as string](input)
      ),
  );
  if (malformed >= 0) throw new FormatError(`input ${malformed} of the recording is malformed`);
  return recording;
}

/** A recording may write what a wrapper or a restore may, and no more. */
const mayWrite = ({ saved, readOnly }: Element): boolean => saved || !readOnly;

/** One replay of a recording. If an input is refused, the application goes back to the state it had. */
export class Replay {
  #position = 0;
  #goBack: () => void = () => {};

  constructor(
    private readonly registry: Registry,
    private readonly home: Home,
    private readonly recording: Recording,
  ) {}

  get done(): boolean {
    return this.#position === this.recording.inputs.length;
  }

  begin(): void {
    const { registry, recording } = this;
    const before = attempt(() => ({
      state: registry.getState(),
      transient: registry.transientValues(),
      seed: registry.seed,
    }));
    this.#goBack = () => {
      if (before) this.#startFrom(before.state.elements, before.transient, before.seed);
    };
    this.#guarded('the start', () =>
      this.#startFrom(recording.elements, recording.transient, recording.seed),
    );
  }

  /** Repeats the inputs up to this many seconds into the recording. */
  advanceTo(time: number): void {
    const { inputs } = this.recording;
    for (; !this.done && inputs[this.#position].time <= time; this.#position++) {
      const input = inputs[this.#position];
      this.#guarded(`input ${this.#position}`, () => {
        this.registry.reseed(this.#position);
        if (input.failed) attempt(() => this.#repeat(input));
        else this.#repeat(input);
      });
    }
  }

  /** Resolves to whether it got to the end. */
  play({ speed = 1, signal, stepEmitter }: PlaybackOptions): Promise<boolean> {
    if (requireFiniteNumber('speed', speed, 0) === 0) throw new ValidationError('speed must be above 0');
    if (signal?.aborted) return Promise.resolve(false);
    this.begin();
    return new Promise((resolve, reject) => {
      let time = 0;
      const stopClock = onStep(stepEmitter, (dt) => {
        try {
          this.advanceTo((time += dt * speed));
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
    // Twice: what listeners made of either must not outlast the other.
    this.#setElements(elements);
    setValues(this.home.directory, transient, mayWrite);
    this.#setElements(elements);
    this.registry.seed = seed;
  }

  #setElements(elements: ElementStates): void {
    this.registry.setState({ ...headerOf('@grid/state', this.registry), elements });
  }

  #repeat(input: RecordedInput): void {
    const { registry } = this;
    if (input.kind === 'step') registry.step(input.dt);
    else if (input.kind === 'state') this.#setElements(input.elements);
    else if (input.kind === 'seed') registry.seed = input.seed;
    else if (input.kind === 'change') batch(() => this.#change(input.values, input.patches));
    else {
      const result = registry.invoke(input.id, input.method, input.args);
      // What an action goes on to do later was recorded as inputs of its own.
      if (result instanceof Promise) result.catch(() => {});
    }
  }

  #change(values: ElementStates, patches: ElementStates): void {
    const { directory } = this.home;
    for (const id of Object.keys(patches)) {
      const element = directory.get(id);
      if (!(element instanceof GridElement && element.isSource && mayWrite(element)))
        throw new ValidationError(`${id} is no grid that can be written`);
      const list = array(record({ x: number, y: number, cells: element.type })).fromState(
        patches[id],
        directory,
      );
      for (const patch of list) (element.target as ObservableGrid).write(patch.cells, patch);
    }
    setValues(directory, values, mayWrite);
  }
}
