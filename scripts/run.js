// Every root command: each installs and builds what it needs first.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packAll } from './pack.js';
import { packageFolder, packageNames, pnpm, root, run, tool } from './shell.js';

/** Installs for one app, or for everything, unless that was done for this lockfile already. */
function install(app) {
  const lock = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  const stamp = (scope = 'all') => join(root, 'node_modules', `.installed-${scope}`);
  const isCurrent = (file) => existsSync(file) && readFileSync(file, 'utf8') === lock;
  if (isCurrent(stamp()) || isCurrent(stamp(app))) return;
  console.log('Installing and building. This takes a minute, the first time only.');
  const filters = app ? [`--filter=@grid/${app}...`, '--filter=@grid/tooling', '--filter=grid'] : [];
  pnpm(['install', '--frozen-lockfile', ...filters], { quiet: true });
  writeFileSync(stamp(app), lock);
}

function turbo(args, options) {
  install();
  tool('turbo', ['run', ...args], options);
}

function buildApp(app) {
  install(app);
  tool('turbo', ['run', 'build', `--filter=@grid/${app}`], { quiet: true });
}

/** Node 24 has fused multiply-add, and so runs other kernels than Node 20 does. */
const node24 = () =>
  run('npx', ['--yes', '--package=node@24.21.0', '--', 'node', '--print', 'process.execPath'], {
    quiet: true,
    cwd: tmpdir(),
  }).trim();

function startApp(app, args, nodeFlags = [], node = process.execPath) {
  buildApp(app);
  // npm moves to the repository's root; paths are meant from where the user typed the command.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  run(node, [...nodeFlags, join(root, 'apps', app, 'dist/main.js'), ...args], { cwd });
}

/** Runs another file of this folder, on built packages. */
function script(name, args = []) {
  turbo(['build', '--filter=./packages/*'], { quiet: true });
  run(process.execPath, [`scripts/${name}.js`, ...args]);
}

/** A bare word, as in `npm test linalg`, names one package or app. */
function test(args, options) {
  const filtered = args.map((arg) => (arg.startsWith('-') ? arg : `--filter=@grid/${arg}`));
  turbo(['test', '--concurrency=2', ...filtered], options);
}

const commands = {
  start: (args) => startApp('relief', args),
  bench: (args) => startApp('bench', args, ['--expose-gc']),
  'bench:node24': (args) => startApp('bench', args, ['--expose-gc'], node24()),
  demo(args) {
    install('demo');
    tool('turbo', ['run', 'build', '--filter=@grid/demo^...'], { quiet: true });
    pnpm(['--filter=@grid/demo', 'run', 'dev', ...args]);
  },
  build: (args) => turbo(['build', ...args]),
  test,
  'test:sweeps': (args) => test(args, { env: { GRID_SWEEPS: '1' } }),
  'test:node24'() {
    turbo(['build', '--filter=./packages/*'], { quiet: true });
    const vitest = [join(root, 'tooling/node_modules/vitest/vitest.mjs'), 'run'];
    const node = node24();
    for (const name of ['core', 'linalg', 'sampler'])
      run(node, [...vitest, '--project=simd'], { cwd: join(root, 'packages', name) });
    run(node, [...vitest, 'threads-in-node'], { cwd: join(root, 'apps/integration') });
  },
  'test:firefox'() {
    turbo(['build', '--filter=./packages/*'], { quiet: true });
    const files = {
      'packages/canvas': ['browser'],
      'packages/observe': ['browser'],
      'apps/integration': ['browser', 'no-bundler'],
    };
    for (const [folder, names] of Object.entries(files))
      tool('vitest', ['run', ...names], { cwd: join(root, folder), env: { GRID_BROWSER: 'firefox' } });
  },
  coverage(args) {
    turbo(['build', '--filter=./packages/*'], { quiet: true });
    for (const name of args.length > 0 ? args : packageNames) {
      const options = [
        '--coverage.include=src/**',
        '--coverage.reporter=text-summary',
        '--coverage.reporter=html',
      ];
      const folder = `--coverage.reportsDirectory=${join(root, 'out/coverage', name)}`;
      tool('vitest', ['run', '--coverage', ...options, folder], { cwd: packageFolder(name) });
    }
  },
  check() {
    turbo(['typecheck', '--output-logs=errors-only']);
    tool('eslint', ['--max-warnings=0', '.'], { env: { NODE_OPTIONS: '--max-old-space-size=6144' } });
    tool('prettier', ['--check', '.']);
    tool('depcruise', [
      '--config=tooling/import-rules.js',
      ...packageNames.map((name) => `packages/${name}/src`),
    ]);
    for (const tarball of packAll()) {
      tool('publint', ['--strict', tarball]);
      tool('attw', [tarball, '--profile', 'esm-only'], { quiet: true });
    }
    pnpm(['exec', 'size-limit'], { cwd: join(root, 'tooling') });
    script('api-reports');
    run(process.execPath, ['scripts/released-names.js']);
    script('check-examples');
    if (/\btarball:|https?:\/\/\S+\.tgz/.test(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8'))) {
      throw new Error('pnpm-lock.yaml holds a download address');
    }
  },
  format() {
    install();
    tool('prettier', ['--write', '--log-level=warn', '.']);
  },
  changeset(args) {
    install();
    tool('changeset', args);
  },
  'test:install': () => script('test-install'),
  api: () => script('api-reports', ['--update']),
  docs() {
    turbo(['build', '--filter=@grid/demo...'], { quiet: true });
    run(process.execPath, ['apps/manual/draw-gallery.js']);
    pnpm(['--filter=@grid/manual', 'exec', 'vitepress', 'build']);
    run(process.execPath, ['scripts/api-reference.js']);
    cpSync(join(root, 'apps/demo/dist'), join(root, 'out/site/workbench'), { recursive: true });
    console.log('The manual is in out/site. Any static server can show it.');
  },
  release: (args) => script('release', args),
};

const [name, ...args] = process.argv.slice(2);
commands[name](args);
