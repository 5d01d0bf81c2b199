import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitepress';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Each page goes by its own heading. */
const section = (text, pages) => ({
  text,
  items: pages.split(' ').map((page) => ({
    text: /^# (.*)/m.exec(readFileSync(here(`../../../docs/${page}.md`), 'utf8'))[1],
    link: `/${page}`,
  })),
});

export default defineConfig({
  title: '@grid',
  description: 'The TypeScript toolkit for 2-D data: heightmaps, images and matrices',
  head: [
    ['link', { rel: 'icon', href: '/workbench/icon.svg' }],
    // The gallery's pictures are to be compared, so its columns are equally wide.
    [
      'style',
      {},
      '.vp-doc table:has(img) { display: table; width: 100%; table-layout: fixed } .vp-doc table:has(img) :is(td, th) { padding: 8px }',
    ],
  ],
  srcDir: '../../docs',
  outDir: '../../out/site',
  cacheDir: 'node_modules/.cache',
  // The pages lie outside this package, from where they could not find Vue.
  vite: { resolve: { alias: { vue: here('../node_modules/vue') } } },
  markdown: {
    // Braces and angle brackets in the pages are text, and no template.
    attrs: { disable: true },
    // GitHub's anchors, so that one link to a heading works both there and here.
    anchor: {
      slugify: (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, '')
          .replaceAll(' ', '-'),
    },
  },
  themeConfig: {
    search: {
      provider: 'local',
      options: {
        miniSearch: {
          // So that "blur" finds `gaussianBlur`.
          options: {
            processTerm: (term) =>
              [...new Set([term, ...term.split(/(?<=[a-z])(?=[A-Z])/)])].map((word) => word.toLowerCase()),
          },
          searchOptions: { processTerm: (term) => term.toLowerCase() },
        },
      },
    },
    outline: [2, 3],
    // These two are sites of their own, so the router must leave them alone.
    nav: [
      { text: 'Tour', link: '/tour' },
      { text: 'API reference', link: '/api/index.html', target: '_self' },
      { text: 'Demo', link: '/workbench/index.html', target: '_self' },
    ],
    sidebar: [
      section('Start', 'tour setup recipes gallery conventions threads'),
      section('Grids and maps', 'core sampler canvas formats vector layers geo mesh'),
      section('Matrices', 'linalg sparse complex exact fft matrix-market accuracy'),
      section('Applications', 'observe animation sound state remote demo'),
      section(
        'Coming from elsewhere',
        'migration migration/matrices migration/grids migration/sampler migration/vector migration/phet',
      ),
      section('The project', 'performance limits architecture observe-internals releasing'),
    ],
  },
});
