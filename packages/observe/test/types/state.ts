// Compiled by types.test.ts, and never run.
import { Grid } from '@grid/core';
import { derived, Emitter, NumberProperty, ObservableArray, ObservableGrid, Property } from '@grid/observe';
import { Client, Host } from '@grid/observe/remote';
import { defineType, type Json, Registry, types } from '@grid/observe/state';

const registry = new Registry({
  name: 'a',
  version: '1.0.0',
  migrations: { '1.0.0': (elements) => void delete elements.old },
});
export const height: NumberProperty = registry.property('height', new NumberProperty(1), types.number);
registry.property('inline', new Property(1), types.number).value = 2;
registry.property('text', new Property('a'), types.string).value = 'b';
registry.property('flag', new Property(false), types.boolean).value = true;
registry.property('tool', new Property<'a' | 'b'>('a'), types.enumeration(['a', 'b']));
registry.property('list', new Property<readonly number[]>([]), types.array(types.number));
registry.property(
  'points',
  new Property<readonly { readonly x: number }[] | null>(null),
  types.nullable(types.array(types.record({ x: types.number }))),
);
registry.property(
  'sum',
  derived(() => ({ x: 1 })),
  types.record({ x: types.number }),
);
registry.property('picture', new Property(Grid.create({ width: 1, height: 1 })), types.grid);
registry.array('names', new ObservableArray<string>(), types.string).push('a');
registry.grid('terrain', new ObservableGrid(Grid.create({ width: 1, height: 1 }))).undo();
registry
  .emitter('moved', new Emitter<[number]>(), { parameters: [{ name: 'x', type: types.number }] })
  .emit(1);
registry.action('add', (n: number) => Promise.resolve(n), {
  parameters: [{ name: 'n', type: types.number }],
  returns: types.number,
});
const pins = registry.group(
  'pins',
  (scope, x: number) => ({ x: scope.property('x', new Property(x), types.number) }),
  {
    parameters: [{ name: 'x', type: types.number }],
    example: [0],
  },
);
pins.create(1).x.value.toFixed();
export const state: Json = registry.getState();

class Camera {
  zoom = 1;
  toState(): number {
    return this.zoom;
  }
  applyState(zoom: number): void {
    this.zoom = zoom;
  }
}
registry.object('first', new Camera(), types.fromClass('Camera', Camera)).zoom.toFixed();
const cameraType = defineType<Camera>({
  name: 'Camera',
  fields: { zoom: types.number },
  methods: {
    zoomBy: {
      parameters: [{ name: 'by', type: types.number }],
      run: (camera, by: number) => (camera.zoom *= by),
    },
  },
});
registry.property('selected', new Property<Camera | null>(null), types.nullable(types.reference(cameraType)));

// @ts-expect-error the wrong type
registry.property('wrong', new Property(1), types.string);
// @ts-expect-error the wrong parameter
registry.emitter('wrong', new Emitter<[number]>(), { parameters: [{ name: 'x', type: types.string }] });
// @ts-expect-error the wrong argument
pins.create('1');

new Host(registry, { window: parent, origins: ['https://example.org'], inputRoot: document.body });
new Client({ window: document.createElement('iframe'), origins: ['https://example.org'] });
new Client({ port: new Worker('') });
new Client({ port: new MessageChannel().port1 });
// @ts-expect-error no origins
new Client({ window: parent });
