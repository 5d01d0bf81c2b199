import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// vega-datasets ships its data files, but does not export them.
export const volcanoAlias = {
  find: 'vega-datasets/volcano',
  replacement: here('node_modules/vega-datasets/data/volcano.json'),
};

// Shared memory, and so threads, need an isolated page. `public/_headers` asks a static host for the same.
const headers = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  // So that a wrapper which is isolated itself may embed the workbench.
  'Cross-Origin-Resource-Policy': 'cross-origin',
};

export default defineConfig({
  base: './',
  appType: 'mpa',
  resolve: { alias: [volcanoAlias] },
  server: { headers },
  preview: { headers },
  worker: { format: 'es' },
  // Left to find the worker's codecs on first use, the dev server would reload the page in mid-work.
  optimizeDeps: { entries: ['*.html', 'src/jobs/worker.ts', 'src/solid/scene.ts'] },
  // The largest chunks are three.js and the coordinate systems.
  build: {
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { input: [here('index.html'), here('studio.html')] },
  },
});
