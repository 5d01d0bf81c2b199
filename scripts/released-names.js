// Fails where a name of the released API is gone from the reports in `api/`. `api/released.txt` lists those names.
// With `--from <commit>`, it first adds the names of that commit's reports to the list.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root, run } from './shell.js';

const list = join(root, 'api/released.txt');
const isReport = (file) => file.endsWith('.api.md');

/** What a report exports, and the public members of each, inherited ones too: `core Grid`, `core Grid.get`. */
function namesIn(file, report) {
  const source = ts.createSourceFile(
    'report.ts',
    /```ts\n(.*)```/s.exec(report)[1],
    ts.ScriptTarget.Latest,
    true,
  );
  const declared = source.statements.flatMap((node) => node.declarationList?.declarations ?? [node]);
  const has = (node, flags) => (ts.getCombinedModifierFlags(node) & flags) !== 0;
  const named = (name) => declared.filter((node) => node.name?.getText() === name);
  const membersOf = (node) => [
    ...(node.members ?? node.type?.members ?? [])
      .filter((member) => member.name && !has(member, ts.ModifierFlags.NonPublicAccessibilityModifier))
      .map(({ name }) => name.getText()),
    ...(node.heritageClauses ?? []).flatMap(({ types }) =>
      types.flatMap(({ expression }) => named(expression.getText()).flatMap(membersOf)),
    ),
  ];
  const exported = [
    ...declared
      .filter((node) => node.name && has(node, ts.ModifierFlags.Export))
      .map(({ name }) => [name.getText(), name.getText()]),
    ...declared
      .flatMap((node) => node.exportClause?.elements ?? [])
      .map(({ name, propertyName = name }) => [name.getText(), propertyName.getText()]),
  ];
  const entry = file.replace('.api.md', '');
  const borrowed = source.statements
    .flatMap((node) => node.importClause?.namedBindings?.elements ?? [])
    .map(({ name }) => name.getText());
  return exported.flatMap(([name, local]) => [
    `${entry} ${name}`,
    // The members of what an entry takes from core stand in core's report.
    ...(borrowed.includes(local)
      ? [`${entry} ${name}.*`]
      : named(local)
          .flatMap(membersOf)
          .map((member) => `${entry} ${name}.${member}`)),
  ]);
}

const released = new Set(existsSync(list) ? readFileSync(list, 'utf8').trim().split('\n') : []);
const commit = process.argv[process.argv.indexOf('--from') + 1];
if (process.argv.includes('--from')) {
  const git = (...args) => run('git', args, { quiet: true });
  for (const file of git('ls-tree', '--name-only', `${commit}:api`).split('\n').filter(isReport))
    for (const name of namesIn(file, git('show', `${commit}:api/${file}`)))
      if (!name.endsWith('*')) released.add(name);
  writeFileSync(list, `${[...released].sort().join('\n')}\n`);
}

const reports = readdirSync(join(root, 'api')).filter(isReport);
const current = new Set(
  reports.flatMap((file) => namesIn(file, readFileSync(join(root, 'api', file), 'utf8'))),
);
const isInCore = (name) =>
  current.has(name.replace(/\..*/, '.*')) && current.has(name.replace(/^\S+/, 'core'));
const gone = [...released].filter((name) => !current.has(name) && !isInCore(name));
if (gone.length > 0) {
  console.error(`These names were released, and must stay:\n${gone.join('\n')}`);
  process.exitCode = 1;
}
