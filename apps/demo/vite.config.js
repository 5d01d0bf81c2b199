import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// vega-datasets ships its data files, but does not export them.
export const volcanoAlias = {
  find: 'vega-datasets/volcano',
  replacement: here('node_modules/vega-datasets/data/volcano.json'),
};

export default defineConfig({
  base: './',
  appType: 'mpa',
  resolve: { alias: [volcanoAlias] },
  worker: { format: 'es' },
  // Left to find the worker's codecs on first use, the dev server would reload the page in mid-work.
  optimizeDeps: { entries: ['*.html', 'src/jobs/worker.ts'] },
  build: { rolldownOptions: { input: [here('index.html'), here('studio.html')] } },
});
