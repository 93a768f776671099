import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The renderer. build/bundle.ts has the settings of the programs that run on Node. */
export default defineConfig({
  root: here('renderer'),
  base: './',
  logLevel: 'warn',
  plugins: [svelte({ configFile: here('svelte.config.js') })],
  worker: { format: 'es' },
  build: {
    target: 'chrome114',
    // Nothing is downloaded, so stack traces may as well be readable.
    minify: false,
    outDir: here('dist/renderer'),
    emptyOutDir: false,
    // The content security policy allows no fonts or workers from data: addresses.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // Assets come from this machine's disk.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
  },
});
