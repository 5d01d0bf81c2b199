import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { Emitter } from '../../events/emitter.js';
import { visitAll } from '../../events/failures.js';
import type { StateContext } from '../types/type.js';
import type { Element } from './element.js';

const MAX_ID_LENGTH = 512;
const ID = /^[\p{L}\p{M}\p{N}_-]+(\.[\p{L}\p{M}\p{N}_-]+)*$/u;

/** The id of `name` inside `parent`. */
export function joinId(parent: string, name: string): string {
  const id = parent === '' ? name : `${parent}.${name}`;
  if (typeof name === 'string' && id.length <= MAX_ID_LENGTH && ID.test(name)) return id;
  throw new ValidationError(
    `${describeValue(name)} is no id: one is names of letters, digits, _ and -, joined by dots, up to ${MAX_ID_LENGTH} characters`,
  );
}

/** Text from outside, cut to a length that suits a message. */
export const showId = (id: unknown): string =>
  typeof id === 'string' && id !== '' ? id.slice(0, MAX_ID_LENGTH) : describeValue(id);

/** The ids that an id lies under, outermost first. */
export function ancestorsOf(id: string): string[] {
  const ancestors: string[] = [];
  for (let dot = id.indexOf('.'); dot >= 0 && dot < MAX_ID_LENGTH; dot = id.indexOf('.', dot + 1))
    ancestors.push(id.slice(0, dot));
  return ancestors;
}

/** The elements of a registry, by id and by target. */
export class Directory implements StateContext {
  readonly grids = new Set<Element>();
  readonly added = new Emitter<[Element]>();
  readonly removed = new Emitter<[Element]>();
  /** Counts the references saved, so that a caller can tell whether a state held any. */
  references = 0;
  #byId = new Map<string, Element>();
  #inOrder = true;
  #additions = 0;
  readonly #byTarget = new Map<object, Element>();
  /** Additions that nobody is to hear of until they are certain. */
  #held: Element[] | undefined;

  /** In the order of registration. */
  get elements(): ReadonlyMap<string, Element> {
    if (!this.#inOrder) this.#byId = new Map([...this.#byId].sort(([, a], [, b]) => a.serial - b.serial));
    this.#inOrder = true;
    return this.#byId;
  }

  get(id: string): Element {
    const element = this.elements.get(id);
    if (element) return element;
    throw new ValidationError(`there is no element ${showId(id)}`);
  }

  find(target: object): Element | undefined {
    return this.#byTarget.get(target);
  }

  idOf(target: object): string {
    const element = this.find(target);
    if (!element) throw new ValidationError('it refers to something that is not registered, or no longer');
    this.references++;
    return element.id;
  }

  resolve(id: string): object {
    return this.get(id).resolved.target;
  }

  add(element: Element): void {
    element.serial = ++this.#additions;
    this.list(element);
    if (this.#held) this.#held.push(element);
    else this.announce([element]);
  }

  remove(element: Element): void {
    this.unlist(element);
    if (element.announced) this.removed.emit(element);
  }

  /** With `unlist`, sets an element aside and brings it back, unheard. */
  list(element: Element): void {
    if (element.serial < this.#additions) this.#inOrder = false;
    if (element.kind === 'grid') this.grids.add(element);
    this.#byId.set(element.id, element);
    if (!this.#byTarget.has(element.target)) this.#byTarget.set(element.target, element);
  }

  unlist(element: Element): void {
    this.grids.delete(element);
    if (this.#byId.get(element.id) === element) this.#byId.delete(element.id);
    if (this.#byTarget.get(element.target) === element) this.#byTarget.delete(element.target);
  }

  /** Runs `work`, and gives the elements that it added, for `announce`. */
  hold(work: () => void): Element[] {
    const outer = this.#held;
    const held = (this.#held = []);
    try {
      work();
    } finally {
      this.#held = outer;
    }
    return held;
  }

  announce(elements: readonly Element[]): void {
    visitAll(elements, (element) => {
      if (this.#held) this.#held.push(element);
      else if (!element.isDisposed) {
        element.announced = true;
        this.added.emit(element);
      }
    });
  }
}
