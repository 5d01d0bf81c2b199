import { derived, Property } from '@grid/observe';
import { Animation } from '@grid/observe/animation';
import { Registry, types } from '@grid/observe/state';

export async function use() {
  const registry = new Registry({ name: 'example', version: '1.0.0' });
  const side = registry.property('side', new Property(2), types.number);
  const area = derived(() => side.value ** 2);
  const saved = registry.getState();
  await new Animation({ property: side, to: 3, duration: 0.02 }).start().finished;
  const grown = area.value;
  registry.setState(saved);
  if (grown !== 9 || area.value !== 4) throw new Error(`the areas are ${grown} and ${area.value}`);
}
