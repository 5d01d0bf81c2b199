// Node takes far longer to load hundreds of files than a few, so each entry is published as a few chunks.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { build } from 'rolldown';
import { readManifest } from './shell.js';

/** From a name such as `fft/index` to its source, for each entry in the package's `exports`. */
function entriesOf(folder) {
  const targets = Object.values(readManifest(folder).exports).filter(({ types }) => types);
  const names = targets.map((target) => target.default.slice('./dist/'.length, -'.js'.length));
  return Object.fromEntries(names.map((name) => [name, resolve(folder, 'src', `${name}.ts`)]));
}

function bundle(folder, options, output) {
  return build({
    input: entriesOf(folder),
    cwd: resolve(folder),
    preserveEntrySignatures: 'strict',
    experimental: { attachDebugInfo: 'none' },
    onLog: (level, log, handle) =>
      handle(
        level === 'warn' && log.code !== 'INEFFECTIVE_DYNAMIC_IMPORT' && log.code !== 'PLUGIN_TIMINGS'
          ? 'error'
          : 'debug',
        log,
      ),
    ...options,
    output: {
      sourcemap: true,
      chunkFileNames: 'chunks/[name]-[hash].js',
      minifyInternalExports: false,
      ...output,
    },
  });
}

const INERT = /^(Literal|Identifier|(Arrow)?FunctionExpression)$/;

/**
 * A bundler drops an unused file of ours whole, as the manifest says that it has no side effects. In a chunk it must
 * judge each constant, and keeps even `Math.PI / 180`. This tells it that an unused one may go.
 */
const droppableConstants = {
  name: 'droppable-constants',
  renderChunk(code, _chunk, _options, { magicString }) {
    const isPlainClass = ({ type, body }) =>
      type === 'ClassExpression' &&
      !body.body.some(
        (member) =>
          member.computed ||
          member.type === 'StaticBlock' ||
          (member.static && member.type === 'PropertyDefinition'),
      );
    for (const { init } of this.parse(code).body.flatMap(({ declarations = [] }) => declarations)) {
      if (!init || INERT.test(init.type) || isPlainClass(init)) continue;
      magicString.prependLeft(init.start, '/* @__PURE__ */ (() => (').appendRight(init.end, '))()');
    }
    return magicString;
  },
};

const codeSplitting = {
  groups: [
    // A bundler that makes one file takes in all that a chunk may load later. So drawing stays apart from the codecs.
    { name: 'drawing', test: /canvas[\\/]src[\\/](canvas|color)[\\/]/ },
    // Or linalg's six entries would have a chunk for each set of them, and Node takes a millisecond for each file.
    { name: 'shared', test: /linalg[\\/]src[\\/]/, minShareCount: 2 },
  ],
};

/** For Node and bundlers. Every other package stays an import, under the name that `rename` gives it. */
export async function bundleEntries(folder, dir, rename = (specifier) => specifier) {
  const options = {
    platform: 'neutral',
    plugins: [droppableConstants],
    external: (id, _importer, isResolved) => !isResolved && !/^[./]|^\w:/.test(id),
  };
  await bundle(folder, options, {
    dir,
    paths: rename,
    minify: false,
    codeSplitting,
    comments: { jsdoc: false },
  });
}

/**
 * For a page with no bundler and no import map. It holds the libraries, some of which are CommonJS. It finds our other
 * packages in the folders beside its own, as they lie in `node_modules` and on a CDN, so a page has one core.
 */
export async function bundleForBrowsers(folder, dir) {
  const fromChunk = (file, name, entry) =>
    posix.relative(
      posix.dirname(`own/dist/browser/${file}`),
      posix.join(name, 'dist/browser', entry, 'index.js'),
    );
  const siblings = {
    name: 'siblings',
    renderChunk(code, { fileName }, _options, { magicString }) {
      for (const { 0: match, 1: name, 2: entry, index } of code.matchAll(
        /(?<=(?:from|import) ?\(?")@grid\/(\w+)\/?(\w*)(?=")/g,
      ))
        magicString.overwrite(index, index + match.length, fromChunk(fileName, name, entry));
      return magicString;
    },
  };
  const options = { platform: 'browser', external: /^@grid\//, plugins: [siblings] };
  const { output } = await bundle(folder, options, { dir, minify: true, sourcemapExcludeSources: true });
  const libraries = output.flatMap(({ moduleIds = [] }) =>
    moduleIds.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
  );
  if (libraries.length > 0)
    writeFileSync(join(dir, 'LICENSES.txt'), [...new Set(libraries)].sort().map(licenceOf).join('\n\n'));
}

function licenceOf(library) {
  const { name, version, license } = readManifest(library);
  const texts = readdirSync(library).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [
    `${name} ${version} (${license})`,
    ...texts.map((file) => readFileSync(join(library, file), 'utf8')),
  ].join('\n\n');
}
