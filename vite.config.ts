import { defineConfig } from 'vite';

export default defineConfig({
  root: 'renderer',
  // The server puts its token in front of every path.
  base: './',
  worker: { format: 'es' },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'es2023',
    // The content security policy allows no fonts or scripts in data: addresses.
    assetsInlineLimit: 0,
    // The page is loaded from this machine, where splitting it would gain nothing.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    // Libraries mark their modules "use client" for React servers, and there is none here.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
