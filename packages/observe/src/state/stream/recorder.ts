import { ValidationError } from '@grid/core';
import { untracked } from '../../graph/pull.js';
import { ancestorsOf, type Directory } from '../elements/directory.js';
import type { Element } from '../elements/element.js';
import type { ValueElement } from '../elements/values.js';
import { at, attempt, type Json, messageOf, put } from '../json.js';
import { collect } from '../saving/save.js';
import type { ElementStates, Header } from '../saving/saved-state.js';
import { encodeArguments, isHidden } from '../types/call.js';
import type { Call } from './event-stream.js';
import { type ChangeReport, flatten, type Trace } from './trace.js';

/** Something that came from outside the application's own logic. */
export type Input =
  | { readonly kind: 'step'; readonly dt: number }
  | { readonly kind: 'call'; readonly id: string; readonly method: string; readonly args: readonly Json[] }
  | { readonly kind: 'change'; readonly values: ElementStates; readonly patches: ElementStates }
  | { readonly kind: 'state'; readonly elements: ElementStates }
  | { readonly kind: 'seed'; readonly seed: number };

export type RecordedInput = Input & {
  /** Seconds since the recording began. */
  readonly time: number;
  /** It threw, and is expected to again. */
  failed?: boolean;
};

/** A run as plain JSON: where it began, and everything that came from outside. */
export type Recording = Header<'@grid/recording'> & {
  readonly seed: number;
  /** The state at the start, and the values that are writable but no part of it. */
  readonly elements: ElementStates;
  readonly transient: ElementStates;
  readonly inputs: readonly RecordedInput[];
};

/** Collects the events that nothing in the application caused. To repeat those repeats all the others. */
export class Recorder {
  readonly #inputs: RecordedInput[] = [];
  readonly #start = performance.now();
  #change: { readonly key: object; readonly input: Extract<Input, { kind: 'change' }> } | undefined;
  #failure: unknown;

  constructor(
    private readonly directory: Directory,
    /** Restarts the random numbers for the input at this position. */
    private readonly reseed: (position: number) => void,
  ) {}

  add(input: Input): RecordedInput {
    const recorded = { time: Math.round(performance.now() - this.#start) / 1000, ...input };
    this.reseed(this.#inputs.push(recorded) - 1);
    return recorded;
  }

  drop(input: RecordedInput): void {
    this.#inputs.splice(this.#inputs.lastIndexOf(input), 1);
  }

  addCall(
    trace: Trace,
    { id, readOnly }: Element,
    { method, parameters, args }: Call,
  ): RecordedInput | undefined {
    const repeatable = !readOnly && !parameters.some(isHidden) && args.length <= parameters.length;
    const states = repeatable
      ? attempt(() => untracked(() => encodeArguments(parameters, args, this.directory)))
      : undefined;
    if (states) return this.add({ kind: 'call', id, method, args: states });
    this.addEffectsOf(trace);
    return undefined;
  }

  addChange(element: ValueElement, report: ChangeReport, key: object): void {
    if (element.readOnly && !element.saved) return;
    this.#guarded(() => {
      const change = at(element.id, () => report.change());
      if (this.#change?.key !== key) {
        this.#change = { key, input: { kind: 'change', values: {}, patches: {} } };
        this.add(this.#change.input);
      }
      if ('value' in change) put(this.#change.input.values, element.id, change.value);
      else put(this.#change.input.patches, element.id, change.patches);
    });
  }

  /** For an event that cannot be repeated: records the state in which it left the elements that it touched. */
  addEffectsOf(root: Trace): void {
    root.completed = () =>
      this.#guarded(() => {
        const { directory } = this;
        const touched = new Set(
          flatten(root).flatMap(({ stream, id }) => (stream === root.stream ? [id] : [])),
        );
        const everything = flatten(root).some(({ type, name }) => type === 'engine' && name === 'stateSet');
        const direct = [...touched].flatMap((id) => directory.elements.get(id) ?? []);
        const wide = everything || direct.some(({ kind }) => kind === 'group' || kind === 'holder');
        const elements = collect(wide ? directory.elements.values() : direct, (element) => {
          const affected =
            everything ||
            touched.has(element.id) ||
            (element.place.dynamic && ancestorsOf(element.id).some((id) => touched.has(id)));
          return affected && element.saved ? element.save!(directory) : undefined;
        });
        if (Object.keys(elements).length > 0) this.add({ kind: 'state', elements });
      });
  }

  /** @throws if something could not be recorded. That is not thrown into the application while it runs. */
  finish(): RecordedInput[] {
    if (this.#failure === undefined) return this.#inputs.slice();
    throw new ValidationError(`the run could not be recorded: ${messageOf(this.#failure)}`, {
      cause: this.#failure,
    });
  }

  #guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#failure ??= error;
    }
  }
}
