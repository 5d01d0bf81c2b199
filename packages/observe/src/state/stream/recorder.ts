import { ValidationError } from '@grid/core';
import { untracked } from '../../graph/pull.js';
import { ancestorsOf, type Directory } from '../elements/directory.js';
import type { Element } from '../elements/element.js';
import type { GridElement } from '../elements/values.js';
import { at, attempt, messageOf, put } from '../json.js';
import { collect } from '../saving/save.js';
import { encodeArguments, isHidden } from '../types/call.js';
import type { Input, RecordedInput } from './recording.js';
import { type Call, type ChangeReport, flatten, type Trace } from './trace.js';
import { UndoNotes } from './undo-script.js';

/** Collects the events that nothing in the application caused. To repeat those repeats all the others. */
export class Recorder {
  readonly #inputs: RecordedInput[] = [];
  readonly #start = performance.now();
  #change: { readonly key: object; readonly input: RecordedInput & { kind: 'change' } } | undefined;
  readonly #undoNotes: UndoNotes;
  #failure: unknown;

  constructor(
    private readonly directory: Directory,
    /** Restarts the random numbers for the input at this position. */
    private readonly reseed: (position: number) => void,
  ) {
    this.#undoNotes = new UndoNotes(directory);
  }

  add<Kind extends Input>(input: Kind): RecordedInput & Kind {
    const recorded = { time: Math.round(performance.now() - this.#start) / 1000, ...input } as RecordedInput &
      Kind;
    this.#undoNotes.noteStatus(recorded);
    this.reseed(this.#inputs.push(recorded) - 1);
    return recorded;
  }

  drop(input: RecordedInput): void {
    this.#inputs.splice(this.#inputs.lastIndexOf(input), 1);
    this.#undoNotes.forget();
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

  addChange(element: Element, report: ChangeReport, key: object): RecordedInput | undefined {
    if (element.readOnly && !element.saved) return undefined;
    this.#guarded(() => {
      const change = at(element.id, () => report.change());
      if (this.#change?.key !== key)
        this.#change = { key, input: this.add({ kind: 'change', values: {}, patches: {} }) };
      if ('value' in change) put(this.#change.input.values, element.id, change.value);
      else put(this.#change.input.patches, element.id, change.patches);
    });
    return this.#change?.input;
  }

  /** Makes an undo or redo. One that no input led to is recorded as a change, like any other write. */
  addMove(cause: RecordedInput | undefined, element: Element, move: () => boolean): boolean {
    const { serial } = (element as GridElement).target.log;
    const moved = move();
    if (cause) this.#guarded(() => this.#undoNotes.noteMove(cause, element, serial));
    return moved;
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
            (element.registration.dynamic && ancestorsOf(element.id).some((id) => touched.has(id)));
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
