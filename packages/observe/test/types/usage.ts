// Compiled by types.test.ts, and never run.
import { Grid, hillshade } from '@grid/core';
import {
  derived,
  derivedGrid,
  Emitter,
  follow,
  link,
  NumberProperty,
  ObservableGrid,
  Property,
  type ReadonlyProperty,
} from '@grid/observe';
import { Animation } from '@grid/observe/animation';
import { ValueChangePlayer } from '@grid/observe/sound';
import type { Readable, Writable } from 'svelte/store';

const property = new Property(0);
const text = new Property('#fff');
const object = { x: 0, name: 'a' };
property.value = 1;
export const stores: [Writable<number>, Readable<number>] = [property, derived(() => 1)];
export const wider: ReadonlyProperty<number | string> = new NumberProperty(1);
link([property, text], (n, s) => n.toFixed() + s.trim());
follow(() => (property.value ? text : null), { fallback: '' }).value = 'a';
const terrain = new ObservableGrid(Grid.create({ width: 2, height: 2 }));
const shade = derivedGrid(terrain, (heights) => hillshade(heights), { radius: 1 });
derivedGrid([terrain, shade], ([heights]) => heights, { radius: 0 })
  .get(0, 0)
  .toFixed();

// @ts-expect-error the wrong argument
new Emitter<[number]>().emit('1');
// @ts-expect-error read-only
derived(() => 1).value = 2;
// @ts-expect-error read-only
property.asReadonly().value = 2;

new Animation({ property, to: 1, duration: 1 })
  .chain(new Animation({ property: text, from: '#000', speed: 1 }))
  .start();
new Animation({ object, attribute: 'x', delta: 1, speed: 1, blend: (a, b, t) => a + (b - a) * t });
new Animation({ get: () => 1, set: (value) => value.toFixed(), to: 2, duration: 1 });
new Animation({ set: (value: number) => value, from: 0, to: 2, duration: 1 });
new Animation({ set: (value) => value.toFixed(), from: 0, to: 2, duration: 1 });
new Animation({
  targets: [
    { property, to: 1 },
    { property: text, to: '#000' },
    { object, attribute: 'x', to: 1 },
  ],
  duration: 1,
});
new Animation({
  targets: [
    { property, to: 1, speed: 2 },
    { property: text, to: '#000' },
  ],
});

export const contradictions = [
  // @ts-expect-error both to and delta
  () => new Animation({ property, to: 1, delta: 1, duration: 1 }),
  // @ts-expect-error both duration and speed
  () => new Animation({ property, to: 1, duration: 1, speed: 1 }),
  // @ts-expect-error no length
  () => new Animation({ property, to: 1 }),
  // @ts-expect-error no end
  () => new Animation({ property, duration: 1 }),
  // @ts-expect-error two subjects
  () => new Animation({ property, object, attribute: 'x', to: 1, duration: 1 }),
  // @ts-expect-error no getter and no start
  () => new Animation({ set: (value: number) => value, to: 1, duration: 1 }),
  // @ts-expect-error the wrong kind of end
  () => new Animation({ property, to: 'a', duration: 1 }),
  // @ts-expect-error the wrong kind of end
  () => new Animation({ object, attribute: 'name', to: 1, duration: 1 }),
  // @ts-expect-error no such attribute
  () => new Animation({ object, attribute: 'y', to: 1, duration: 1 }),
  // @ts-expect-error read-only
  () => new Animation({ property: derived(() => 1), to: 1, duration: 1 }),
  // @ts-expect-error a speed beside a duration
  () => new Animation({ targets: [{ property, to: 1, speed: 1 }], duration: 1 }),
  // @ts-expect-error the wrong kind of end
  () => new Animation({ targets: [{ property, to: 'a' }], duration: 1 }),
  // @ts-expect-error both thresholds and spacing
  () => new ValueChangePlayer({ min: 0, max: 1 }, { thresholds: 1, spacing: 1 }),
];
