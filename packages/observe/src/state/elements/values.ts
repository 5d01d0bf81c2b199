import { type Grid, type GridData, type Region, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { LiveGrid } from '../../collections/live-grid.js';
import { changesBetween, type ObservableArray } from '../../collections/observable-array.js';
import { ObservableGrid } from '../../collections/observable-grid.js';
import { areaOf } from '../../collections/regions.js';
import { addHook } from '../../events/hook.js';
import type { Unsubscribe } from '../../events/resource.js';
import { derived } from '../../properties/derived.js';
import { NumberProperty } from '../../properties/number-property.js';
import { Property } from '../../properties/property.js';
import type { ReadonlyProperty } from '../../properties/readonly-property.js';
import { WritableProperty } from '../../properties/writable-property.js';
import type { ElementDetails } from './details.js';
import { attempt, type Json, sameJson } from '../json.js';
import { type ChangeReport, tapChanges } from '../stream/trace.js';
import { array, boolean, listener, nullable, number, record, string } from '../types/built-in.js';
import type { Method, StateContext, Type, Write } from '../types/type.js';
import {
  defineMethod,
  defineQuery,
  Element,
  type ElementOptions,
  type Capabilities,
  type Registration,
} from './element.js';

export const regionType = /* @__PURE__ */ record({ x: number, y: number, width: number, height: number });

/** An element with one value, which `getValues` and `setValues` reach. */
export abstract class ValueElement<Target extends object = object, T = unknown> extends Element<Target> {
  declare readonly type: Type<T>;
  /** Whether the value is its own, and not computed from others. */
  readonly isSource: boolean;

  constructor(
    registration: Registration,
    target: Target,
    type: Type<T>,
    options: ElementOptions,
    capabilities: Capabilities,
  ) {
    super(registration, target, type, options, capabilities);
    this.isSource = capabilities.stateful;
  }

  abstract get value(): T;
  abstract override prepare(state: Json, context: StateContext): Write | undefined;

  get events(): readonly string[] {
    return ['changed'];
  }

  override save(context: StateContext): Json {
    return this.type.toState(this.value, context);
  }

  /** Whether a rebuilt value would be the present one over again. */
  protected holds(state: Json): boolean {
    return sameJson(
      attempt(() => this.save(this.registration.directory)),
      state,
    );
  }

  /** Reports the changes of the property that stands for its value. */
  protected tapChanges<V>(
    property: ReadonlyProperty<V>,
    report: (value: V, old: V) => ChangeReport,
  ): Unsubscribe {
    const { isSource, registration } = this;
    return tapChanges(property, isSource, (value, old, change) =>
      registration.events.traceChange(this, isSource, report(value, old), change),
    );
  }

  protected valueMethods(set: (value: T) => void): Record<string, Method> {
    return {
      getValue: defineQuery('Gives the value', () => this.value, {}, this.type),
      setValue: defineMethod('Sets the value', (_, value: T) => set(value), { value: this.type }),
    };
  }
}

export class PropertyElement extends ValueElement<ReadonlyProperty<unknown>> {
  readonly kind = 'property';

  constructor(
    registration: Registration,
    target: ReadonlyProperty<unknown>,
    type: Type<unknown>,
    options: ElementOptions,
  ) {
    super(registration, target, type, options, {
      writable: target instanceof WritableProperty,
      stateful: target instanceof Property,
    });
    const reason = this.isSource && type.validationError(target.value);
    if (reason) throw new ValidationError(reason);
  }

  get value(): unknown {
    return this.target.value;
  }

  get methods(): Record<string, Method> {
    const { target, type } = this;
    const changes = { listener: listener(type, nullable(type)) };
    type Listener = (value: unknown, old: unknown) => void;
    const methods = {
      ...this.valueMethods((value) => (target as WritableProperty<unknown>).set(value)),
      subscribe: defineQuery(
        'Calls back with the value now, and on each change',
        (_, call: Listener) => target.subscribe(call),
        changes,
      ),
      onChange: defineQuery(
        'Calls back with the new and old value',
        (_, call: Listener) => target.onChange(call),
        changes,
      ),
    };
    if (!(target instanceof Property)) return methods;
    const validationError = (_: unknown, value: unknown): string | null =>
      target.validationError(value) ?? null;
    return {
      ...methods,
      reset: defineMethod('Returns to the initial value', () => target.reset()),
      validationError: defineQuery(
        'Says why a value would be refused',
        validationError,
        { value: type },
        nullable(string),
      ),
    };
  }

  override details(): ElementDetails {
    const { target, type, registration } = this;
    const allowed = (target as Partial<Property<unknown>>).allowedValues;
    const allowedValues = allowed?.map((value) => type.toState(value, registration.directory)) ?? type.values;
    const details = allowedValues ? { allowedValues: [...allowedValues] } : {};
    if (!(target instanceof NumberProperty)) return details;
    const { range, integer, units } = target;
    // JSON has no infinity: an end that is missing is unbounded.
    const ends = Object.entries({ min: range.min, max: range.max }).filter(([, end]) => Number.isFinite(end));
    return { ...details, range: Object.fromEntries(ends), integer, ...(units !== undefined && { units }) };
  }

  override saveInitial(context: StateContext): Json {
    return this.type.toState((this.target as Property<unknown>).initialValue, context);
  }

  override keepAsInitial(): void {
    (this.target as Property<unknown>).initialValue = this.value;
  }

  prepare(state: Json, context: StateContext): Write | undefined {
    const { target } = this;
    const value = this.type.fromState(state, context);
    const old = target instanceof Property ? target.cell.value : target.value;
    if (typeof value === 'object' && this.holds(state) && Object.is(old, target.value)) return undefined;
    if (!(target instanceof Property)) {
      const set = (next: unknown): void => (target as WritableProperty<unknown>).set(next);
      return { apply: () => set(value), undo: () => set(old) };
    }
    return {
      apply: () => target.setUnchecked(value),
      undo: () => target.setUnchecked(old),
      verify() {
        const reason = target.validationError(value);
        if (reason) throw new ValidationError(`${describeValue(value)} is refused: ${reason}`);
      },
    };
  }

  override tap(): Unsubscribe {
    return this.tapChanges(this.target, (value, old) => {
      const save = (each: unknown): Json => this.type.toState(each, this.registration.directory);
      return {
        data: () => ({ value: save(value), old: attempt(() => save(old)) ?? null }),
        change: () => ({ value: save(value) }),
      };
    });
  }
}

export class ArrayElement extends ValueElement<ObservableArray<unknown>, readonly unknown[]> {
  readonly kind = 'array';

  constructor(
    registration: Registration,
    target: ObservableArray<unknown>,
    item: Type<unknown>,
    options: ElementOptions,
  ) {
    super(registration, target, array(item), options, { writable: true, stateful: true });
    const reason = this.type.validationError(target.value);
    if (reason) throw new ValidationError(reason);
  }

  get value(): readonly unknown[] {
    return this.target.value;
  }

  get methods(): Record<string, Method> {
    const { target, type } = this;
    // The removed items are only counted: they may be elements that have left, and have no id.
    const onChange = (_: unknown, call: (change: unknown) => void): Unsubscribe =>
      target.onChange(({ index, removed, added }) => call({ index, removedCount: removed.length, added }));
    const subscribe = (_: unknown, call: (items: unknown, old: unknown) => void): Unsubscribe =>
      derived(() => target.value).subscribe(call);
    const change = record({ index: number, removedCount: number, added: type });
    return {
      ...this.valueMethods((items) => target.replace(items)),
      subscribe: defineQuery('Calls back with the items now, and on each change', subscribe, {
        listener: listener(type, nullable(type)),
      }),
      reset: defineMethod('Returns to the initial items', () => target.reset()),
      onChange: defineQuery('Calls back with each change', onChange, { listener: listener(change) }),
    };
  }

  override saveInitial(context: StateContext): Json {
    return this.type.toState(this.target.initialValue, context);
  }

  override keepAsInitial(): void {
    this.target.initialValue = this.value;
  }

  prepare(state: Json, context: StateContext): Write | undefined {
    const [items, old] = [this.type.fromState(state, context), this.value];
    if (this.holds(state)) return undefined;
    return { apply: () => this.target.replace(items), undo: () => this.target.replace(old) };
  }

  override tap(): Unsubscribe {
    const { directory } = this.registration;
    return this.tapChanges(this.target.now, (now, then) => ({
      data: () => ({
        changes: changesBetween(then, now).map(({ index, removed, added }) => ({
          index,
          removedCount: removed.length,
          added: this.type.toState(added, directory),
        })),
      }),
      change: () => ({ value: this.save(directory) }),
    }));
  }
}

export class GridElement extends ValueElement<LiveGrid<GridData>, Grid<GridData>> {
  readonly kind = 'grid';

  constructor(
    registration: Registration,
    target: LiveGrid<GridData>,
    type: Type<Grid<GridData>>,
    options: ElementOptions,
  ) {
    const writable = target instanceof ObservableGrid;
    super(registration, target, type, options, { writable, stateful: writable });
    const reason = writable && type.validationError(target.grid);
    if (reason) throw new ValidationError(reason);
    if (writable)
      this.onDispose(
        addHook(target as ObservableGrid<GridData>, 'moveHook', (move) =>
          registration.events.traceMove(this, move),
        ),
      );
  }

  get value(): Grid<GridData> {
    return this.target.grid;
  }

  get methods(): Record<string, Method> {
    const { type } = this;
    const target = this.target as ObservableGrid<GridData>;
    const onChange = (_: unknown, call: (regions: readonly Region[]) => void): Unsubscribe =>
      target.onChange(call);
    const write = (_: unknown, cells: Grid, x: number, y: number): void => target.write(cells, { x, y });
    return {
      ...this.valueMethods((grid) => target.replace(grid)),
      getShape: defineQuery(
        'Gives the size',
        () => target,
        {},
        record({ width: number, height: number, channels: number }),
      ),
      getRegion: defineQuery(
        'Gives a part',
        (_, region: Region) => target.toGrid(region),
        { region: regionType },
        type,
      ),
      write: defineMethod('Copies a grid in, with its top left cell at (x, y)', write, {
        cells: type,
        x: number,
        y: number,
      }),
      undo: defineMethod('Takes back the last step, if any', () => target.undo(), {}, boolean),
      redo: defineMethod('Repeats the last undone step, if any', () => target.redo(), {}, boolean),
      onChange: defineQuery('Calls back with the changed regions', onChange, {
        listener: listener(array(regionType)),
      }),
    };
  }

  prepare(state: Json, context: StateContext): Write {
    const target = this.target as ObservableGrid<GridData>;
    const [grid, old] = [this.type.fromState(state, context), target.toGrid()];
    return { apply: () => target.replace(grid), undo: () => target.replace(old) };
  }

  override tap(): Unsubscribe {
    return this.tapChanges(this.target.revision, (now, then) => this.reportBetween(then ?? 0, now));
  }

  /** What changed between two revisions. */
  reportBetween(then: number, now: number): ChangeReport {
    const { target, type } = this;
    const { directory } = this.registration;
    const regions = target.log.between(then, now, target);
    const cells = (region: Region): Json => type.toState(target.toGrid(region), directory);
    return {
      data: () => ({ regions: regions.map((region) => regionType.toState(region)) }),
      change: () =>
        regions.length === 0 || areaOf(regions[0]) === areaOf(target)
          ? { value: this.save(directory) }
          : { patches: regions.map((region) => ({ x: region.x, y: region.y, cells: cells(region) })) },
    };
  }
}
