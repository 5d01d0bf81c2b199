import { Grid } from '@grid/core';
import {
  derived,
  Emitter,
  NumberProperty,
  ObservableArray,
  ObservableGrid,
  Property,
  Resource,
} from '@grid/observe';
import { defineType, Registry, types } from '@grid/observe/state';

export const newRegistry = (options = {}) =>
  new Registry({ name: 'sample', version: '2.0.0', stepEmitter: null, ...options });

const cameraType = defineType({
  name: 'Camera',
  fields: { zoom: types.number },
  events: ['focused'],
  methods: {
    zoomBy: {
      parameters: [{ name: 'factor', type: types.number }],
      returns: types.number,
      run: (camera, factor) => (camera.zoom *= factor),
    },
    getZoom: { returns: types.number, readOnly: true, run: async (camera) => camera.zoom },
  },
});

class Pin extends Resource {
  constructor(scope, label, after) {
    super();
    this.label = label;
    this.after = after;
    this.height = scope.property(
      'height',
      new NumberProperty(0, { range: { min: 0, max: 100 } }),
      types.number,
    );
    this.friend = scope.property('friend', new Property(null), types.nullable(types.reference()));
    this.notes = scope.group(
      'notes',
      (note) => ({ text: note.property('text', new Property(''), types.string) }),
      { example: [] },
    );
  }
}

/** An application with one of everything. */
export function buildApplication(registry = newRegistry()) {
  const model = registry.scope('model');
  const most = model.property('most', new NumberProperty(10, { range: { min: 0, max: 1000 } }), types.number);
  const range = derived(() => ({ min: 0, max: most.value }));
  const height = model.property('height', new NumberProperty(1, { range, units: 'm' }), types.number, {
    featured: true,
    documentation: 'Of the peak',
  });
  const doubled = model.property(
    'doubled',
    derived(() => 2 * height.value),
    types.number,
  );
  const edits = model.property('edits', new Property(0), types.number, { readOnly: true });
  const luck = model.property('luck', new Property(registry.random()), types.number);
  const tool = registry.property('view.tool', new Property('raise'), types.enumeration(['raise', 'lower']), {
    saved: false,
  });
  const tags = model.array('tags', new ObservableArray(), types.string);
  const terrain = model.grid(
    'terrain',
    new ObservableGrid(Grid.create({ width: 5, height: 3, dtype: 'float32' })),
  );
  const camera = registry.object('view.camera', { zoom: 1 }, cameraType);
  const selected = model.property('selected', new Property(null), types.nullable(types.reference()));
  const label = { name: 'label', type: types.string };
  const pins = model.group('pins', (scope, ...args) => new Pin(scope, ...args), {
    parameters: [label, { name: 'after', type: types.nullable(types.reference()) }],
    example: ['example', null],
  });
  const dialog = registry.holder(
    'view.dialog',
    (scope, title) => ({ title, open: scope.property('open', new Property(true), types.boolean) }),
    {
      parameters: [label],
      example: ['example'],
    },
  );
  const signedIn = registry.emitter('signedIn', new Emitter(), {
    parameters: [label, { name: 'password', type: types.string, private: true }],
  });
  const brush = model.action(
    'brush',
    (x) => (terrain.set(x, 1, (tool.value === 'raise' ? 1 : -1) * registry.random()), x),
    {
      parameters: [{ name: 'x', type: types.number }],
      returns: types.number,
      origin: 'user',
    },
  );
  registry.link('view.slider', height);
  height.onChange(() => edits.value++);
  signedIn.on((_, password) => tags.push(`signed in ${password.length}`));
  registry.clock.on((dt) => (luck.value += dt * registry.random()));
  return {
    registry,
    model,
    most,
    height,
    doubled,
    edits,
    luck,
    tool,
    tags,
    terrain,
    camera,
    selected,
    pins,
    dialog,
    signedIn,
    brush,
  };
}

/** One random thing that a user, a wrapper or the clock might do. */
export function actAtRandom(app, random) {
  const { registry, pins } = app;
  const pick = (n) => Math.floor(random() * n);
  const anyPin = () => pins.members[pick(pins.size)] ?? null;
  const removePin = (pin) => {
    if (!pin || pins.members.some(({ after }) => after === pin)) return;
    for (const holder of [app.selected, ...pins.members.map(({ friend }) => friend)])
      if (holder.value === pin) holder.set(null);
    if (pick(2)) pins.remove(pin);
    else pin.dispose();
  };
  const acts = [
    () => app.most.set(pick(50)),
    () => app.height.set(random() * app.most.value),
    () => app.luck.set([NaN, -0, Infinity, registry.random()][pick(4)]),
    () => app.tool.set(pick(2) ? 'raise' : 'lower'),
    () => app.tags.splice(pick(3), pick(2), `tag ${pick(9)}`),
    () => app.terrain.fill(random(), { x: pick(5), y: pick(3), width: 2, height: 2 }),
    () => app.terrain.replace(Grid.create({ width: 5 + pick(2), height: 3, fill: random() })),
    () => app.brush(pick(5)),
    () => registry.invoke('view.camera', 'zoomBy', [1 + random()]),
    () => pins.create(`pin ${pick(3)}`, pick(2) ? anyPin() : null),
    () => pins.create('plain', null),
    () => removePin(anyPin()),
    () => anyPin()?.height.set(pick(100)),
    () => anyPin()?.friend.set(anyPin()),
    () =>
      anyPin()
        ?.notes.create()
        .text.set(`note ${pick(9)}`),
    () => anyPin()?.notes.clear(),
    () => app.selected.set(anyPin()),
    () => (pick(3) ? app.dialog.create(`title ${pick(2)}`).open.set(pick(2) === 0) : app.dialog.clear()),
    () => app.signedIn.emit('ada', 'secret'.slice(pick(3))),
    () => registry.step(random() / 10),
  ];
  acts[pick(acts.length)]();
}
