// The rules that `npm run check` gives to dependency-cruiser. Paths are from the repository's root.
const linalg = (folders) => `^packages/linalg/src/(${folders.join('|')})/`;

/** linalg's folders, from the top down. Those in one layer do not import each other. */
const LAYERS = [
  ['complex', 'sparse', 'exact', 'fft'],
  ['io'],
  ['iterative'],
  ['dense'],
  ['matrix'],
  ['routines'],
  ['kernels'],
  ['generated'],
];

/** Pairs of classes that need each other's types. One of the two may import the other's type alone. */
const TYPE_CIRCLES = [
  '^packages/linalg/src/kernels/workspace/(view|workspace)\\.ts$',
  '^packages/canvas/src/layers/(group|layer)\\.ts$',
  '^packages/observe/src/state/elements/(directory|element)\\.ts$',
];

const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    rule(
      'no-circle',
      'Move what both files need into a third.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    rule(
      'no-type-circle',
      'Move the shared types into a third file.',
      { pathNot: TYPE_CIRCLES },
      { circular: true },
    ),
    ...LAYERS.map((layer, depth) =>
      rule(
        `linalg-${layer.join('-')}-imports-downwards`,
        'docs/architecture.md has the layers.',
        { path: linalg(layer) },
        { path: '^packages/linalg/src/', pathNot: linalg(['$1', ...LAYERS.slice(depth + 1).flat()]) },
      ),
    ),
    rule(
      'linalg-folder-has-a-layer',
      'Move the file into a layer, or give its folder a place in tooling/import-rules.js.',
      { path: '^packages/linalg/src/[^/]+/', pathNot: linalg(LAYERS.flat()) },
      {},
    ),
  ],
  options: { includeOnly: '^packages/[^/]+/src/', tsPreCompilationDeps: true },
};
