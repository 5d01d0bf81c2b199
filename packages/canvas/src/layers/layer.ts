import { DomainError, ValidationError } from '@grid/core';
import { describeValue, requireChoice, requireFiniteNumber, requireGivenOptions } from '@grid/core/kernel';
import { type Affine, toAffine, type Transform } from '../vector/geometry/transform.js';
import { type BlendMode, blendModes, isCanvasOnly } from './blend.js';
import type { Content } from './content.js';
import type { Group } from './group.js';
import {
  ALTERS_SIBLINGS,
  CANVAS_ONLY_BLEND,
  type LayerSummary,
  NEEDS_SCRATCH,
  PAINTS,
  summaryOf,
  TITLED,
} from './summary.js';

export interface LayerOptions {
  /** @defaultValue true */
  readonly visible?: boolean;
  /** From 0 to 1. It applies to the layer as a whole, so its parts do not show through each other. @defaultValue 1 */
  readonly opacity?: number;
  /** @defaultValue `'normal'` */
  readonly blendMode?: BlendMode;
  /** From the layer's coordinates to its parent's. @defaultValue none */
  readonly transform?: Transform;
  /** A name for screen readers and tooltips, which an SVG carries. */
  readonly title?: string;
}

interface Appearance {
  readonly visible: boolean;
  readonly opacity: number;
  readonly blendMode: BlendMode;
  readonly transform: Affine;
  readonly title: string;
}

export const APPEARANCE_OPTIONS = ['visible', 'opacity', 'blendMode', 'transform', 'title'];

/** A node of a drawing: a {@link Group}, or a layer that shows a grid, a path, text or a custom painting. */
export abstract class Layer<O extends LayerOptions = LayerOptions> {
  #options: O;
  #appearance: Appearance;
  #content: Content<Layer>;
  #parent: Group | undefined;
  #flags = 0;
  readonly #prepare: (options: LayerOptions) => Content<Layer>;
  readonly #optionNames: readonly string[];

  /** @internal */
  protected constructor(options: O, optionNames: readonly string[], prepare: (options: O) => Content<Layer>) {
    this.#optionNames = optionNames;
    this.#options = Object.freeze({ ...requireGivenOptions(options, optionNames) });
    this.#prepare = prepare as (options: LayerOptions) => Content<Layer>;
    this.#appearance = checkAppearance(this.#options);
    this.#content = prepare(this.#options);
    this.#flags = this.#countFlags();
  }

  /** The options as they were last given. */
  get options(): O {
    return this.#options;
  }

  get parent(): Group | undefined {
    return this.#parent;
  }

  get summary(): LayerSummary {
    return summaryOf(this.#flags & ~ALTERS_SIBLINGS);
  }

  get visible(): boolean {
    return this.#appearance.visible;
  }

  set visible(visible: boolean) {
    this.set({ visible } as Partial<O>);
  }

  get opacity(): number {
    return this.#appearance.opacity;
  }

  set opacity(opacity: number) {
    this.set({ opacity } as Partial<O>);
  }

  get blendMode(): BlendMode {
    return this.#appearance.blendMode;
  }

  set blendMode(blendMode: BlendMode) {
    this.set({ blendMode } as Partial<O>);
  }

  get transform(): Affine {
    return this.#appearance.transform;
  }

  set transform(transform: Transform) {
    this.set({ transform } as Partial<O>);
  }

  /** Changes some options, all or none. `undefined` restores a default. */
  set(changes: Partial<O>): this {
    const options = Object.freeze({ ...this.#options, ...requireGivenOptions(changes, this.#optionNames) });
    const appearance = checkAppearance(options);
    if (Object.keys({ ...changes }).some((name) => !APPEARANCE_OPTIONS.includes(name)))
      this.#content = this.#prepare(options);
    this.#options = options;
    this.#appearance = appearance;
    this.refresh();
    return this;
  }

  /** @internal */
  get content(): Content<Layer> {
    return this.#content;
  }

  /** @internal */
  get flags(): number {
    return this.#flags;
  }

  /** Whether the content must be drawn by itself first, and then laid on as one. @internal */
  get isIsolated(): boolean {
    const { opacity, blendMode } = this.#appearance;
    const { flags, hasParts } = this.#content;
    const isBlended = opacity < 1 || blendMode !== 'normal';
    return (flags & ALTERS_SIBLINGS) !== 0 || blendMode === 'mask' || (hasParts && isBlended);
  }

  /** @internal */
  setParent(parent: Group | undefined): void {
    this.#parent = parent;
  }

  /** Brings the counts up to date, toward the root for as long as something changes. @internal */
  refresh(): void {
    const before = this.#flags;
    this.#flags = this.#countFlags();
    if (this.#flags !== before) this.#parent?.childChanged(before, this.#flags);
  }

  #countFlags(): number {
    const { visible, opacity, blendMode, title } = this.#appearance;
    const { flags } = this.#content;
    if (!visible || opacity === 0 || (flags & PAINTS) === 0) return 0;
    return (
      (flags & ~ALTERS_SIBLINGS) |
      (this.isIsolated ? NEEDS_SCRATCH : 0) |
      (isCanvasOnly(blendMode) ? CANVAS_ONLY_BLEND | ALTERS_SIBLINGS : 0) |
      (title ? TITLED : 0)
    );
  }
}

function checkAppearance(options: LayerOptions): Appearance {
  const { visible = true, opacity = 1, blendMode = 'normal', transform, title = '' } = options;
  if (requireFiniteNumber('opacity', opacity) < 0 || opacity > 1)
    throw new DomainError(`opacity must be from 0 to 1, not ${opacity}`);
  return {
    visible: requireType('visible', visible, 'boolean'),
    opacity,
    blendMode: requireChoice('blendMode', blendMode, blendModes()),
    transform: Object.freeze(toAffine(transform)),
    title: requireType('title', title, 'string'),
  };
}

export function requireType<T>(name: string, value: T, type: 'boolean' | 'string' | 'function'): T {
  if (typeof value === type) return value;
  throw new ValidationError(`${name} must be a ${type}, not ${describeValue(value)}`);
}

export function requireLayer(layer: Layer): Layer {
  if (layer instanceof Layer) return layer;
  throw new ValidationError(`expected a layer, not ${describeValue(layer)}`);
}
