// A grid's history is no part of the state, so a replay cannot work out what an undo does. The recording
// holds the outcome of each, and the replay puts that in its place.
import { type GridData, ValidationError } from '@grid/core';
import type { ObservableGrid } from '../../collections/observable-grid.js';
import { untracked } from '../../graph/pull.js';
import { batch } from '../../graph/push.js';
import type { Directory } from '../elements/directory.js';
import type { Element } from '../elements/element.js';
import { GridElement } from '../elements/values.js';
import { type Json, put } from '../json.js';
import { setValues } from '../saving/restore.js';
import type { ElementStates } from '../saving/saved-state.js';
import { array, number, record } from '../types/built-in.js';
import type { RecordedInput, RecordedMove, UndoStatus } from './recording.js';

/** A recording may write what a wrapper or a restore may, and no more. */
export const mayWrite = ({ saved, readOnly }: Element): boolean => saved || !readOnly;

const isWritableGrid = (element: Element): element is GridElement =>
  element instanceof GridElement && element.isSource && mayWrite(element);

const gridOf = ({ target }: Element): ObservableGrid<GridData> => target as ObservableGrid<GridData>;

function statusOf(element: Element): UndoStatus {
  const { canUndo, canRedo } = gridOf(element);
  return untracked(() => ({ canUndo: canUndo.value, canRedo: canRedo.value }));
}

/** Writes recorded patches into a grid. */
export function writePatches(directory: Directory, id: string, patches: Json): void {
  const element = directory.get(id);
  if (!isWritableGrid(element)) throw new ValidationError(`${id} is no grid that can be written`);
  const list = array(record({ x: number, y: number, cells: element.type })).fromState(patches, directory);
  for (const patch of list) gridOf(element).write(patch.cells, patch);
}

/** Adds to a recording's inputs what the grids' histories offer and do. */
export class UndoNotes {
  readonly #noted = new Map<string, UndoStatus>();

  constructor(private readonly directory: Directory) {}

  noteStatus(input: RecordedInput): void {
    for (const element of this.directory.grids) {
      if (!isWritableGrid(element)) continue;
      const [old, now] = [this.#noted.get(element.id), statusOf(element)];
      if (old?.canUndo === now.canUndo && old.canRedo === now.canRedo) continue;
      this.#noted.set(element.id, now);
      put((input.history ??= {}), element.id, now);
    }
  }

  /** For when an input is dropped, and its notes with it. */
  forget(): void {
    this.#noted.clear();
  }

  /** `since` is the serial of the grid's log before the move. */
  noteMove(input: RecordedInput, element: Element, since: number): void {
    if (!isWritableGrid(element)) return;
    const { serial } = element.target.log;
    const change = serial > since && untracked(() => element.reportBetween(since, serial).change());
    (input.moves ??= []).push({ id: element.id, ...statusOf(element), ...change });
  }
}

/** Stands in for the grids' histories during a replay. */
export class UndoScript {
  readonly #status = new Map<string, UndoStatus>();
  #moves: RecordedMove[] = [];

  constructor(private readonly directory: Directory) {}

  /** Gives the function that brings back the grids' present steps. */
  checkpoint(): () => void {
    const restorers = this.#grids().map((element) => gridOf(element).history.checkpoint());
    return () => batch(() => restorers.forEach((restore) => restore()));
  }

  /** Takes up an input's moves, and gives the grids the status that they had at it. */
  cue({ history = {}, moves = [] }: RecordedInput): void {
    this.#moves = moves.slice();
    for (const [id, status] of Object.entries(history)) this.#status.set(id, status);
    for (const element of this.#grids()) {
      const status = this.#status.get(element.id);
      if (status) batch(() => gridOf(element).assumeSteps(status.canUndo, status.canRedo));
    }
  }

  /** Does what the grid's next undo or redo did. One that the recording lacks does nothing. */
  move(element: Element, proceed: () => boolean): boolean {
    if (!isWritableGrid(element)) return proceed();
    const index = this.#moves.findIndex(({ id }) => id === element.id);
    if (index < 0) return false;
    const [{ id, value, patches, canUndo, canRedo }] = this.#moves.splice(index, 1);
    if (value !== undefined) setValues(this.directory, { [id]: value } satisfies ElementStates, mayWrite);
    if (patches !== undefined) writePatches(this.directory, id, patches);
    gridOf(element).assumeSteps(canUndo, canRedo);
    return value !== undefined || patches !== undefined;
  }

  end(): void {
    batch(() => this.#grids().forEach((element) => gridOf(element).history.endAssuming()));
  }

  #grids(): GridElement[] {
    return [...this.directory.grids].filter(isWritableGrid);
  }
}
