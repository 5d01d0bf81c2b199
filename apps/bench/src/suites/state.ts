import { deepStrictEqual } from 'node:assert';
import { Property } from '@grid/observe';
import { Registry, type Scope, type State, types } from '@grid/observe/state';
import { type Contender, race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';

const SIZES = [10_000, 100_000];
/** Ten times the elements would take 10× in proportion and 100× if quadratic. Caches account for the rest. */
const MOST_GROWTH = 25;

const addValue = (scope: Scope, id: string, value: number): Property<number> =>
  scope.property(id, new Property(value), types.number);

/** Each makes an application of so many elements. Two `variant`s differ in every one of them. */
const APPLICATIONS: Record<string, (registry: Registry, size: number, variant: number) => void> = {
  properties(registry, size, variant) {
    for (let i = 0; i < size; i++) addValue(registry, `model.p${i}`, i + variant);
  },
  'group members, made anew'(registry, size, variant) {
    const group = registry.group('pins', (scope, x: number) => ({ x: addValue(scope, 'x', x) }), {
      parameters: [{ name: 'x', type: types.number }],
    });
    for (let i = 0; i < size / 2; i++) group.create(i + variant);
  },
};

const printRow = startTable('Saving and restoring', [
  'elements'.padEnd(24),
  'call',
  ...SIZES.map(String),
  'growth',
]);
for (const [name, build] of Object.entries(APPLICATIONS)) {
  const contenders: Record<string, Contender> = {};
  for (const size of SIZES) {
    const [other, registry] = [1, 0].map((variant) => {
      const made = new Registry({ name: 'bench', version: '1.0.0' });
      build(made, size, variant);
      return made;
    });
    const states = [other, registry].map((each) => JSON.parse(JSON.stringify(each.getState())) as State);
    other.dispose();
    let turn = 0;
    const restore = (): void => registry.setState(states[turn++ % 2]);
    restore();
    deepStrictEqual(registry.getState(), states[0]);
    contenders[`getState ${size}`] = () => registry.getState();
    contenders[`setState ${size}`] = restore;
    // A yardstick for what the caches alone do to work that is known to be linear.
    const text = JSON.stringify(states[0]);
    contenders[`JSON.parse ${size}`] = () => JSON.parse(text) as unknown;
  }
  const times = await race(contenders);
  for (const call of ['getState', 'setState', 'JSON.parse']) {
    const [small, large] = SIZES.map((size) => times[`${call} ${size}`]);
    printRow([
      name,
      call,
      formatTime(small),
      formatTime(large),
      formatRatio(large / small, call === 'JSON.parse' ? {} : { atMost: MOST_GROWTH }),
    ]);
  }
}
