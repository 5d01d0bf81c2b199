// Builds the API reference into `out/site/api`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entries } from './entries.js';
import { root, scratchFolder, tool } from './shell.js';

const scratch = scratchFolder();
// One small module for each entry, which gives its page the name that users import.
const entryPoints = entries.map(({ specifier, types }, i) => {
  const file = join(scratch, `entry-${i}.mts`);
  const target = JSON.stringify(types.replace(/\.d\.ts$/, '.js'));
  writeFileSync(file, `/** @module ${specifier.replace('@', '\\@')} */\nexport * from ${target};\n`);
  return file;
});
const compilerOptions = {
  strict: true,
  target: 'ES2022',
  module: 'NodeNext',
  lib: ['ES2023', 'DOM'],
  types: [],
  skipLibCheck: true,
};
writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: entryPoints }));
writeFileSync(
  join(scratch, 'typedoc.json'),
  JSON.stringify({
    entryPoints,
    name: '@grid',
    tsconfig: join(scratch, 'tsconfig.json'),
    out: join(root, 'out/site/api'),
    readme: 'none',
    disableSources: true,
    validation: false,
  }),
);
tool('typedoc', ['--options', join(scratch, 'typedoc.json')]);
