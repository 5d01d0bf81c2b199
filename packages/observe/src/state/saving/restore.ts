import { ValidationError } from '@grid/core';
import { visitAll } from '../../events/failures.js';
import { lock } from '../../graph/lock.js';
import { untracked } from '../../graph/pull.js';
import { batch, requireNoComputation } from '../../graph/push.js';
import { Property } from '../../properties/property.js';
import { ContainerElement } from '../elements/container.js';
import { type Directory, showId } from '../elements/directory.js';
import type { Element } from '../elements/element.js';
import { ValueElement } from '../elements/values.js';
import { at, attempt } from '../json.js';
import type { Write } from '../types/type.js';
import { Reconciliation } from './reconcile.js';
import type { ElementStates } from './saved-state.js';

interface Step {
  readonly element: Element;
  readonly write: Write;
}

/** Makes checked changes in order, and remembers how to take them back. It runs inside a batch. */
class Journal {
  readonly #applied: Write[] = [];

  /** Values first, all together, since one may be valid only beside another. Objects go last: they may not undo well. */
  apply(steps: readonly Step[]): void {
    const rank = ({ element }: Step): number =>
      element instanceof ValueElement ? (element.isSource ? 0 : 1) : 2;
    const applyRank = (wanted: number): void => {
      for (const step of steps) {
        if (rank(step) !== wanted) continue;
        this.#applied.push(step.write);
        at(step.element.id, () => step.write.apply());
      }
    };
    applyRank(0);
    applyRank(1);
    applyRank(2);
    for (const { element, write } of steps) at(element.id, () => write.verify?.());
  }

  undo(): void {
    // The cause of the refusal matters more than a failure to go back.
    for (const write of this.#applied.toReversed()) attempt(() => write.undo());
  }
}

/** Decodes the state of each element that `select` allows, and changes nothing. */
function prepare(
  directory: Directory,
  states: ElementStates,
  ids: readonly string[],
  select: (element: Element) => Element | undefined,
): Step[] {
  const steps: Step[] = [];
  for (const id of ids) {
    at(showId(id), () => {
      const found = directory.elements.get(id);
      if (!found) throw new ValidationError('there is no such element');
      const element = select(found);
      const write = element?.prepare!(states[id], directory);
      if (write) steps.push({ element: element!, write });
    });
  }
  return steps;
}

/** Sets several values as one change, or none of them. */
export function setValues(
  directory: Directory,
  values: ElementStates,
  mayWrite: (element: Element) => boolean,
): void {
  const select = (element: Element): Element => {
    if (!(element.resolved instanceof ValueElement)) throw new ValidationError('it has no value');
    if (!mayWrite(element)) throw new ValidationError('it is read-only');
    return element.resolved;
  };
  requireNoComputation();
  const journal = new Journal();
  batch(() =>
    untracked(() => {
      try {
        journal.apply(prepare(directory, values, Object.keys(values), select));
      } catch (error) {
        journal.undo();
        throw error;
      }
    }),
  );
}

export interface RestoreOptions {
  /** True from the start until listeners have heard. After a refusal it is false again before anyone hears. */
  readonly restoring: Property<boolean>;
  /** The elements that are left out are meant to have the values they have, so listeners may not write them either. */
  readonly changesOnly: boolean;
  /** Called once nothing can be refused any more, before listeners hear. */
  readonly committed: (elements: readonly Element[]) => void;
}

/** Brings the listed elements to their states as one change, or changes nothing. */
export function restore(
  directory: Directory,
  states: ElementStates,
  { restoring, changesOnly, committed }: RestoreOptions,
): void {
  requireNoComputation();
  const ids = Object.keys(states);
  const [members, journal] = [new Reconciliation(directory, states), new Journal()];
  const restored: Element[] = [];
  const select = (element: Element): Element | undefined => {
    if (!element.saved) throw new ValidationError('it is no part of the state');
    restored.push(element);
    return element instanceof ContainerElement ? undefined : element;
  };
  const wasRestoring = untracked(restoring.get);
  let release: (() => void) | undefined;
  const change = (): void => {
    restoring.set(true);
    let added: Element[];
    try {
      added = directory.hold(() => {
        members.run(ids);
        journal.apply(prepare(directory, states, ids, select));
      });
    } catch (error) {
      members.undo();
      journal.undo();
      restoring.set(wasRestoring);
      throw error;
    }
    committed(restored);
    release = lockProperties(changesOnly ? [...directory.elements.values()] : restored);
    visitAll([() => members.commit(), () => directory.announce(added)], (step) => step());
  };
  try {
    untracked(() => batch(change));
  } finally {
    release?.();
    restoring.set(wasRestoring);
  }
}

/** Keeps listeners from overwriting restored properties, as one that applies a preset to others would. */
function lockProperties(elements: readonly Element[]): () => void {
  return lock(
    elements.flatMap(({ kind, saved, target }) =>
      kind === 'property' && saved && target instanceof Property ? [target.cell] : [],
    ),
  );
}
