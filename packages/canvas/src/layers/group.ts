import { BoundsError, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { APPEARANCE_OPTIONS, Layer, type LayerOptions, requireLayer } from './layer.js';
import { FlagCounts } from './summary.js';

/**
 * Layers that are drawn in order, the first at the bottom. A layer is in one group at a time.
 *
 * @example
 * const map = new Group([relief, lines], { transform: { scale: 2 } });
 */
export class Group extends Layer {
  readonly #children: Layer[];
  readonly #counts: FlagCounts;
  #snapshot: readonly Layer[] | undefined;

  constructor(children: readonly Layer[] = [], options: LayerOptions = {}) {
    const list: unknown = children;
    if (!Array.isArray(list))
      throw new ValidationError(`a group takes a list of layers, not ${describeValue(list)}`);
    const [own, counts] = [[] as Layer[], new FlagCounts()];
    super(options, APPEARANCE_OPTIONS, () => ({
      get flags() {
        return counts.union;
      },
      hasParts: true,
      children: own,
    }));
    this.#children = own;
    this.#counts = counts;
    this.#append(children);
  }

  /** A list that later changes leave as it is. */
  get children(): readonly Layer[] {
    return (this.#snapshot ??= Object.freeze([...this.#children]));
  }

  /** Puts layers on top, and takes them from any group they were in. */
  add(...layers: Layer[]): this {
    return this.#append(layers);
  }

  /** Puts a layer where it will have this index, and takes it from any group it was in. */
  insert(index: number, layer: Layer): this {
    this.#requireAdoptable(layer);
    const last = this.#children.length - Number(layer.parent === this);
    if (!(Number.isInteger(index) && index >= 0 && index <= last))
      throw new BoundsError(`index must be a whole number from 0 to ${last}, not ${describeValue(index)}`);
    layer.parent?.remove(layer);
    this.#adopt(index, layer);
    return this;
  }

  /** Takes a child out, and tells whether it was one. */
  remove(layer: Layer): boolean {
    if (requireLayer(layer).parent !== this) return false;
    this.#children.splice(this.#children.lastIndexOf(layer), 1);
    this.#release(layer);
    return true;
  }

  clear(): this {
    for (const layer of this.#children.splice(0)) this.#release(layer);
    return this;
  }

  /** @internal */
  childChanged(before: number, after: number): void {
    this.#counts.replace(before, after);
    this.refresh();
  }

  #append(layers: readonly Layer[]): this {
    for (const layer of layers) this.#requireAdoptable(layer);
    for (const layer of layers) {
      layer.parent?.remove(layer);
      this.#adopt(this.#children.length, layer);
    }
    return this;
  }

  #adopt(index: number, layer: Layer): void {
    this.#children.splice(index, 0, layer);
    this.#snapshot = undefined;
    layer.setParent(this);
    this.childChanged(0, layer.flags);
  }

  #release(layer: Layer): void {
    this.#snapshot = undefined;
    layer.setParent(undefined);
    this.childChanged(layer.flags, 0);
  }

  #requireAdoptable(layer: Layer): void {
    let isAbove = requireLayer(layer) === this;
    for (let above = this.parent; above && !isAbove; above = above.parent) isAbove = above === layer;
    if (isAbove) throw new ValidationError('a group cannot hold itself, or a group that it is in');
  }
}
