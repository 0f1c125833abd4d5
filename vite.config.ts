import fs from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type Rolldown } from 'vite';
import { launchable } from './cli.config.ts';
import { guardAsText, stagerAsText } from './scripts.config.ts';

/** Monaco needs inline styles. As the page starts, it narrows `connect-src` to the user's GitHub host. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "worker-src 'self'",
  "font-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self' https: http://127.0.0.1:* http://localhost:*",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page and not in a header, so that it holds on any static host. The dev server's own scripts are inline. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** Any host of the studio then serves the schemas too, for editors that take an address. */
const schemas: Plugin = {
  name: 'schemas',
  apply: 'build',
  buildStart() {
    for (const name of fs.readdirSync('schema')) {
      this.emitFile({ type: 'asset', fileName: `schema/${name}`, source: fs.readFileSync(`schema/${name}`) });
    }
  },
};

const WORKER = 'service-worker.js';

/** Builds the service worker, and writes into it the page and the names of the files that it keeps. */
const serviceWorker: Plugin = {
  name: 'service-worker',
  apply: 'build',
  buildStart() {
    this.emitFile({ type: 'chunk', id: 'src/studio/offline/worker.ts', fileName: WORKER });
  },
  generateBundle: {
    order: 'post',
    handler(_options, { [WORKER]: worker, 'index.html': page, ...assets }) {
      if (worker?.type !== 'chunk' || page?.type !== 'asset') return this.error('The page or its worker is missing.');
      const files = [...Object.keys(assets), ...fs.readdirSync(this.environment.config.publicDir)].sort();
      worker.code = `const RELEASE = ${JSON.stringify({ page: page.source, files })};\n${worker.code}`;
    },
  },
};

/** Each takes what it imports, less what an earlier one has. Left alone, these would be many small files, which gzip badly. */
const CHUNKS: Rolldown.CodeSplittingGroup[] = [
  { name: 'first-screen', tags: ['$initial'], test: (id) => !id.endsWith('offline/worker.ts') },
  { name: 'compiler', test: /studio[\\/](state[\\/]compiler-code|edit[\\/]rename)\.ts$/ },
  { name: 'overlays', test: /studio[\\/]ui[\\/](dialog|dropdown)\.tsx$/ },
  { name: 'icons', test: /lucide-react/ },
];

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        publicDir: false,
        plugins: [guardAsText, stagerAsText, launchable],
        ssr: { noExternal: true },
        build: {
          target: 'node20',
          outDir: 'dist/cli',
          minify: true,
          rolldownOptions: {
            output: {
              format: 'cjs',
              entryFileNames: 'main.js',
              chunkFileNames: 'part-[name].js',
              dynamicImportInCjs: false,
              comments: false,
              charset: 'ascii',
            },
          },
          license: { fileName: 'licenses.txt' },
        },
      }
    : {
        base: './',
        plugins: [react(), guardAsText, contentSecurityPolicy, schemas, serviceWorker],
        worker: { format: 'es', plugins: () => [guardAsText] },
        build: {
          outDir: 'dist/site',
          assetsInlineLimit: 0,
          modulePreload: { polyfill: false },
          chunkSizeWarningLimit: 4000,
          rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } },
          license: { fileName: 'licenses.txt' },
        },
      },
);
