import type { GridData } from '@grid/core';
import { currentTurn, type Turn } from '../graph/push.js';
import { Property } from '../properties/property.js';
import { bytesOf, type Patch } from './patches.js';
import { copyRegion } from './regions.js';

export type Direction = 'undo' | 'redo';

/** What last happened to the grid: a step was made, one was undone or redone, or a write went without one. */
type Cause = Turn & { readonly kind: 'step' | 'move' | 'skip' };

/** Undo and redo. A step is the patches that take it back, to be applied last first. */
export class History<D extends GridData> {
  readonly canUndo = new Property(false);
  readonly canRedo = new Property(false);
  bytes = 0;
  #past: Patch<D>[][] = [];
  #future: Patch<D>[][] = [];
  #openGroups = 0;
  /** Whether the latest step is that of a group that is still open. */
  #inGroup = false;
  #cause: Cause | undefined;

  constructor(private readonly limit: number) {}

  /** Shows a write at once, though it is recorded only as its batch ends. */
  expectStep(): void {
    if (this.limit === 0 || this.#answeredCause()) return;
    this.canUndo.set(true);
    this.canRedo.set(false);
  }

  record(patches: Patch<D>[]): void {
    if (this.limit === 0) return;
    if (patches.length > 0) {
      const cause = this.#answeredCause();
      if (cause === 'skip') return this.skip(patches);
      if (cause) this.#join(patches);
      else this.#addStep(patches);
      if (cause !== 'move') this.#inGroup = this.#openGroups > 0 && this.#past.length > 0;
      while (this.bytes > this.limit && this.#past.length > 1) this.bytes -= bytesOf(this.#past.shift()!);
    }
    this.#publish();
  }

  /** Takes note of writes that get no step. */
  skip(patches: readonly Patch<D>[]): void {
    // The steps' regions mean nothing on another grid.
    if (patches.some(({ region }) => !region)) return this.clear();
    if (this.#cause?.cascade !== currentTurn().cascade) this.#note('skip');
  }

  beginGroup(): () => void {
    let open = true;
    this.#openGroups++;
    return () => {
      if (open && --this.#openGroups === 0) this.#inGroup = false;
      open = false;
    };
  }

  /** Takes one step back or forward. `apply` puts a patch in place, and gives the one that reverses it. */
  move(direction: Direction, apply: (patch: Patch<D>) => Patch<D>): boolean {
    const [from, to] = direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const step = from.pop();
    if (!step) return false;
    const reversed = step.toReversed().map(apply);
    to.push(reversed);
    this.bytes += bytesOf(reversed) - bytesOf(step);
    this.#inGroup = false;
    this.#note('move');
    this.#publish();
    return true;
  }

  clear(): void {
    this.#note('skip');
    this.#reset([], []);
  }

  /** For a replay: drops steps, or makes up empty ones, until `canUndo` and `canRedo` are as given. */
  assume(canUndo: boolean, canRedo: boolean): void {
    if (canUndo === this.#past.length > 0 && canRedo === this.#future.length > 0) return;
    const orEmpty = (steps: Patch<D>[][]): Patch<D>[][] => (steps.length > 0 ? steps : [[]]);
    this.#reset(canUndo ? orEmpty(this.#past) : [], canRedo ? orEmpty(this.#future) : []);
  }

  /** Drops the steps that `assume` made up. */
  endAssuming(): void {
    this.#reset(
      this.#past.filter((step) => step.length > 0),
      [],
    );
  }

  /** Gives the function that brings back the present steps. None of them may be undone or redone meanwhile. */
  checkpoint(): () => void {
    const [past, future] = [this.#past, this.#future].map((steps) => steps.map((step) => step.slice()));
    return () => this.#reset(past, future);
  }

  /** What the present write answers, if it is a listener's or an effect's. */
  #answeredCause(): Cause['kind'] | undefined {
    const { cascade, round } = currentTurn();
    const cause = this.#cause;
    if (round === 0 || cause?.cascade !== cascade) return undefined;
    // A listener that undoes and then writes does not answer its own undo: it makes a new step.
    return cause.kind === 'step' || round > cause.round ? cause.kind : undefined;
  }

  #note(kind: Cause['kind']): void {
    this.#cause = { ...currentTurn(), kind };
  }

  #addStep(patches: Patch<D>[]): void {
    this.bytes -= bytesOf(this.#future.splice(0).flat());
    if (!this.#inGroup) this.#past.push([]);
    this.#extend(this.#past.at(-1), patches);
    this.#note('step');
  }

  /** Whichever way the next move goes, it must take these writes back first. */
  #join(patches: Patch<D>[]): void {
    this.#extend(this.#past.at(-1), patches);
    if (this.#future.length === 0) return;
    // A whole grid becomes the storage when it is applied, so two steps cannot share it.
    const copies = patches.map((patch) => (patch.region ? patch : { cells: copyRegion(patch.cells) }));
    this.#extend(this.#future.at(-1), copies);
  }

  #extend(step: Patch<D>[] | undefined, patches: readonly Patch<D>[]): void {
    if (!step) return;
    for (const patch of patches) step.push(patch);
    this.bytes += bytesOf(patches);
  }

  #reset(past: Patch<D>[][], future: Patch<D>[][]): void {
    [this.#past, this.#future] = [past, future];
    this.bytes = bytesOf([...past, ...future].flat());
    this.#inGroup = false;
    this.#publish();
  }

  #publish(): void {
    this.canUndo.set(this.#past.length > 0);
    this.canRedo.set(this.#future.length > 0);
  }
}
