import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { entries } from '../../../scripts/entries.js';
import { root } from '../../../scripts/shell.js';
import { project } from './support.js';

const example = /^```ts\n(.*?)^```$/ms.exec(readFileSync(join(root, 'README.md'), 'utf8'))[1];
const everyEntry = entries.map(({ specifier }, i) => `export * as entry${i} from '${specifier}';\n`).join('');

it.each([
  ['without the DOM library', { lib: ['ES2023'] }],
  ['with exactOptionalPropertyTypes', { exactOptionalPropertyTypes: true }],
  [
    'with moduleResolution node10',
    { module: 'ES2022', moduleResolution: 'node10', ignoreDeprecations: '6.0' },
  ],
])("every entry and the README's example compile %s", (_, options) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'ES2022',
    module: 'NodeNext',
    types: ['node'],
    ...options,
  };
  const run = project({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'example.mts': example,
    'entries.mts': everyEntry,
  });
  expect(run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')])).toBe('passed');
});
