// What a user's bundle gains, gzipped, from importing just these names. Core is counted in.
const budget = (name, imports, limit) => ({
  name: `${imports} from @grid/${name}`,
  path: `../packages/${name}/dist/index.js`,
  import: `{ ${imports} }`,
  gzip: true,
  limit,
});

export default [
  budget('core', 'Grid', '4 kB'),
  budget('linalg', 'svd', '33 kB'),
  budget('sampler', 'createSampler', '10 kB'),
  budget('canvas', 'toImageData', '8 kB'),
  budget('observe', 'Emitter, Property, derived', '4 kB'),
];
