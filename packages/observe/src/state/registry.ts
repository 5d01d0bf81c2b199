import { type Random, ValidationError } from '@grid/core';
import { requireFiniteNumber, requireFunction, requireGivenOptions, requireOptions } from '@grid/core/kernel';
import { onStep, type StepOptions } from '../animation/clock.js';
import type { ReadonlyEmitter } from '../events/emitter.js';
import { LISTEN_OPTIONS, type ListenOptions, type Unsubscribe } from '../events/resource.js';
import { effect } from '../graph/effect.js';
import { untracked } from '../graph/pull.js';
import { Property } from '../properties/property.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import { type Api, describeAll, describeElement, type ElementDescription } from './api/description.js';
import { Directory, showId } from './elements/directory.js';
import type { Element, RegistryServices } from './elements/element.js';
import { ValueElement } from './elements/values.js';
import { at, expected, isList, isRecord, put } from './json.js';
import { RandomStream } from './random.js';
import { restore, setValues } from './saving/restore.js';
import { collect, saveAll, saveChanged, saveInitial, stillRegistered } from './saving/save.js';
import {
  compareVersions,
  type ElementStates,
  headerOf,
  migrate,
  type Migration,
  readState,
  requireVersion,
  type State,
} from './saving/saved-state.js';
import { Scope } from './scope.js';
import { digestOf } from './stream/digest.js';
import { EventStream } from './stream/event-stream.js';
import { Recorder } from './stream/recorder.js';
import { readRecording, type Recording } from './stream/recording.js';
import { RegistryClock } from './stream/registry-clock.js';
import { type PlaybackOptions, Replay } from './stream/replay.js';
import { causingInput } from './stream/trace.js';
import { type Argument, decodeArguments, encodeResult, type Result } from './types/call.js';

export interface RegistryOptions extends StepOptions {
  /** The application's name. A state opens only under the name that it was saved with. */
  readonly name: string;
  /** The application's version, such as `'1.2.0'`. */
  readonly version: string | number;
  /** For each version that changed the state: how to bring an earlier one up to it. */
  readonly migrations?: Readonly<Record<string, Migration>>;
  /** For `random`. @defaultValue a random one */
  readonly seed?: number;
}

export interface SetStateOptions {
  /** Makes it what `reset` returns to, for the registry and for each property and array. @defaultValue false */
  readonly asInitial?: boolean;
}

const newSeed = (random: Random): number => Math.floor(random() * 2 ** 32);

/**
 * The named elements of an application, with its state, its events, its clock and its random numbers.
 *
 * @example
 * const registry = new Registry({ name: 'terrain', version: '1.0.0' });
 * const height = registry.property('model.height', new Property(1), types.number);
 * registry.setState(registry.getState());
 */
export class Registry extends Scope {
  readonly name: string;
  readonly version: string;
  readonly events: EventStream;
  /** The application's time. Use it as the `stepEmitter` of whatever a wrapper should pause, or a replay repeat. */
  readonly clock: ReadonlyEmitter<[dt: number]>;
  /** While it is true, `clock` moves only by `step`. */
  readonly paused = new Property(false);
  /** True while `setState` works and its listeners run. */
  readonly restoring: ReadonlyProperty<boolean>;
  /** Uniform in [0, 1), from `seed`. Draw from it whatever a replay has to repeat. */
  readonly random: Random = () => this.#services.random.next();
  readonly #services: RegistryServices;
  readonly #migrations: Readonly<Record<string, Migration>>;
  readonly #clock: RegistryClock;
  readonly #restoring = new Property(false);
  readonly #playing = new Property(false);
  #seed = 0;
  #startUp: ElementStates | undefined;
  #initial: ElementStates | undefined;
  #finishRecording: (() => Recording) | undefined;

  constructor(options: RegistryOptions) {
    requireGivenOptions(options, ['name', 'version', 'migrations', 'seed', 'stepEmitter']);
    const directory = new Directory();
    const events = new EventStream(directory, () => this.getState());
    const services = { directory, events, random: new RandomStream() };
    super({ id: '', dynamic: false, transient: false, ...services });
    const { name, version, migrations = {}, seed = newSeed(Math.random), stepEmitter } = options ?? {};
    if (typeof name !== 'string' || name === '') throw expected("the application's name", name);
    this.name = name;
    this.version = requireVersion(version);
    for (const [key, migration] of Object.entries(migrations)) {
      requireFunction(`the migration to ${key}`, migration);
      if (compareVersions(key, this.version) > 0)
        throw new ValidationError(`there is a migration to ${key}, but this is version ${this.version}`);
    }
    this.#migrations = migrations;
    this.#services = services;
    this.events = events;
    this.seed = seed;
    this.restoring = this.#restoring.asReadonly();
    this.clock = this.#clock = new RegistryClock({ activate: () => this.#followClock(stepEmitter) });
  }

  /** Setting it restarts `random`. */
  get seed(): number {
    return this.#seed;
  }

  set seed(seed: number) {
    requireFiniteNumber('seed', seed);
    this.events.traceEngine(
      'seedSet',
      { seed },
      () => ({ kind: 'seed', seed }),
      () => {
        this.#seed = seed;
        this.#services.random.restart(seed);
      },
    );
  }

  /** In the order of registration. */
  get ids(): string[] {
    return [...this.#services.directory.elements.keys()];
  }

  has(id: string): boolean {
    return this.#services.directory.elements.has(id);
  }

  /** What is registered under an id. */
  get(id: string): object {
    return this.#services.directory.resolve(id);
  }

  idOf(target: object): string | undefined {
    return this.#services.directory.find(target)?.id;
  }

  describe(id: string): ElementDescription {
    return describeElement(this.#services.directory.get(id));
  }

  /** The elements and their types as JSON, for {@link compareApis}. */
  getApi(): Api {
    const { directory, random } = this.#services;
    // The factories of example members may draw.
    const putBackDraws = random.checkpoint();
    try {
      return { ...headerOf('@grid/api', this), ...untracked(() => describeAll(directory)) };
    } finally {
      putBackDraws();
    }
  }

  onElementAdded(listener: (id: string) => void, options?: ListenOptions): Unsubscribe {
    requireOptions(options, LISTEN_OPTIONS);
    requireFunction('a listener', listener);
    return this.#services.directory.added.on(({ id }) => listener(id), options);
  }

  onElementRemoved(listener: (id: string) => void, options?: ListenOptions): Unsubscribe {
    requireOptions(options, LISTEN_OPTIONS);
    requireFunction('a listener', listener);
    return this.#services.directory.removed.on(({ id }) => listener(id), options);
  }

  /** Calls a declared method as a wrapper would: with JSON, checked, and refused by a read-only element. */
  invoke(id: string, method: string, args: readonly Argument[] = []): Result {
    const { directory } = this.#services;
    const element = directory.get(id);
    const where = `${id} ${showId(method)}`;
    const found = at(where, () => element.method(method));
    const values = at(where, () => decodeArguments(found.parameters ?? [], args, directory));
    return untracked(() => {
      try {
        return encodeResult(found, element.resolved.call(method, found, values), directory);
      } catch (cause) {
        throw cause instanceof ValidationError
          ? new ValidationError(`${where}: ${cause.message}`, { cause })
          : cause;
      }
    });
  }

  /** The values of properties, arrays and grids as JSON, by id. */
  getValues(ids: readonly string[]): ElementStates {
    if (!isList(ids)) throw expected('a list of ids', ids);
    const { directory } = this.#services;
    const values: ElementStates = {};
    for (const id of ids) {
      const element = directory.get(id).resolved;
      if (!(element instanceof ValueElement)) throw new ValidationError(`${id}: it has no value`);
      put(
        values,
        id,
        at(id, () => element.save(directory)),
      );
    }
    return values;
  }

  /** Sets them from JSON as one change, or none of them. Read-only elements refuse. */
  setValues(values: Readonly<ElementStates>): void {
    if (!isRecord(values)) throw expected('values by id', values);
    setValues(this.#services.directory, values, ({ readOnly }) => !readOnly);
  }

  /** @throws {@link ValidationError} naming an element whose value is not of its type. */
  getState(): State {
    return this.#stateOf(saveAll(this.#services.directory));
  }

  /**
   * Restores a state, given as an object or as JSON text, in one change. Elements that it does not list stay
   * as they are. Until listeners have heard, their writes to the restored properties are ignored.
   *
   * @throws {@link FormatError} if it is no state, {@link LimitError} if it nests too deeply, or
   * {@link ValidationError} with the id and the cause.
   * Nothing has changed then, and nobody has heard anything.
   */
  setState(state: State | string, options: SetStateOptions = {}): void {
    const { asInitial = false } = requireOptions(options, ['asInitial']);
    const { directory, random } = this.#services;
    const document = readState(state);
    const elements = migrate(document, this, this.#migrations);
    const changesOnly = document.changesOnly === true;
    const putBackDraws = random.checkpoint();
    let accepted = false;
    const committed = (restored: readonly Element[]): void => {
      accepted = true;
      if (asInitial) for (const element of restored) element.keepAsInitial?.();
    };
    this.events.traceEngine(
      'stateSet',
      undefined,
      () => ({ kind: 'state', elements: structuredClone(elements), ...(changesOnly && { changesOnly }) }),
      (cancel) => {
        try {
          restore(directory, elements, { restoring: this.#restoring, changesOnly, committed });
        } finally {
          if (!accepted) {
            cancel();
            putBackDraws();
          }
        }
      },
    );
    if (asInitial) this.#initial = saveAll(directory);
  }

  /** Takes the present state as that at start-up. A remote `Host` does this for you. */
  markStartUp(): void {
    this.#startUp = saveAll(this.#services.directory);
  }

  /**
   * The part of the state that brings a freshly started application to this one. Before `markStartUp` it is
   * measured from initial values, and always holds grids and objects.
   */
  getChangedState(): State {
    const { directory } = this.#services;
    const changed = saveChanged(directory, this.#startUp ?? saveInitial(directory));
    return { ...this.#stateOf(changed), ...(Object.keys(changed).length > 0 && { changesOnly: true }) };
  }

  /** Returns to the state last set `asInitial`, or else to that at start-up, or else to initial values. */
  reset(): void {
    const { directory } = this.#services;
    const states = this.#initial ?? this.#startUp ?? saveInitial(directory);
    this.setState(this.#stateOf(stillRegistered(directory, states)));
  }

  /** Lets `dt` seconds pass on `clock`, paused or not. */
  step(dt: number): void {
    requireFiniteNumber('dt', dt, 0);
    this.#clock.step(dt, (emit) =>
      this.events.traceEngine('stepped', { dt }, () => ({ kind: 'step', dt }), emit),
    );
  }

  /** Records from the present state on, until `stopRecording`. It restarts `random` from a seed that it keeps. */
  startRecording(options: { readonly seed?: number } = {}): void {
    const { seed = this.#seed } = requireOptions(options, ['seed']);
    if (this.#finishRecording || this.#playing.value)
      throw new ValidationError('a recording or a replay is under way');
    const { events } = this;
    const { directory } = this.#services;
    const start = {
      ...headerOf('@grid/recording', this),
      seed,
      elements: saveAll(directory),
      transient: this.transientValues(),
    };
    this.seed = seed;
    const release = events.keepActive();
    const recorder = (events.recorder = new Recorder(directory, (position) => this.reseed(position)));
    this.#clock.run = { kind: 'recording', isRepeated: () => causingInput(events) !== undefined };
    this.#finishRecording = () => {
      events.recorder = this.#clock.run = this.#finishRecording = undefined;
      release();
      return { ...start, inputs: recorder.finish(), digest: digestOf(directory) };
    };
  }

  stopRecording(): Recording {
    if (!this.#finishRecording) throw new ValidationError('nothing is being recorded');
    return this.#finishRecording();
  }

  /**
   * Repeats a recording at once.
   *
   * @throws {@link ValidationError} if an input is refused, or with the first element that does not end as
   * it did in the recorded run. The state then goes back to what it was.
   */
  replay(recording: Recording | string): void {
    this.#replayOf(recording).run();
  }

  /** Repeats a recording at its own pace, while `clock` takes no other steps. Resolves to whether it got to the end. */
  async play(recording: Recording | string, options: PlaybackOptions = {}): Promise<boolean> {
    requireOptions(options, ['speed', 'signal', 'stepEmitter']);
    const replay = this.#replayOf(recording);
    this.#playing.set(true);
    try {
      return await replay.play(options);
    } finally {
      this.#playing.set(false);
    }
  }

  override dispose(): void {
    this.events.dispose();
    this.#clock.dispose();
    super.dispose();
  }

  /** @internal Gives each input of a run its own stream, so that draws between inputs cannot shift a replay. */
  reseed(position: number): void {
    this.#services.random.restart((this.#seed % 2 ** 32) + (position + 1) * Math.SQRT2);
  }

  /** @internal The values that a wrapper could write, but that are no part of the state. */
  transientValues(): ElementStates {
    const { directory } = this.#services;
    return collect(directory.elements.values(), (element) =>
      element instanceof ValueElement &&
      element.isSource &&
      !element.saved &&
      !element.readOnly &&
      !element.registration.transient
        ? element.save(directory)
        : undefined,
    );
  }

  #stateOf(elements: ElementStates): State {
    return { ...headerOf('@grid/state', this), elements };
  }

  #replayOf(recording: Recording | string): Replay {
    if (this.#finishRecording || this.#playing.value)
      throw new ValidationError('a recording or a replay is under way');
    return new Replay(this, this.#services, this.#clock, readRecording(recording, this));
  }

  /** Listens to the outer clock only while time is to pass. */
  #followClock(stepEmitter: StepOptions['stepEmitter']): Unsubscribe {
    return effect(() =>
      this.paused.value || this.#playing.value ? undefined : onStep(stepEmitter, (dt) => this.step(dt)),
    );
  }
}
