import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

// CommonJS, and targets as old as Electron 25, so that the app runs on more than the newest one.
const resolve = { tsconfigPaths: true };
const commonJs = { output: { format: 'cjs' as const, entryFileNames: 'index.js' } };

export default defineConfig({
  main: { resolve, build: { target: 'node18', rolldownOptions: commonJs } },
  preload: { resolve, build: { target: 'node18', rolldownOptions: commonJs } },
  renderer: {
    resolve,
    plugins: [react()],
    build: {
      target: 'chrome114',
      minify: true,
      // The content security policy allows no data: address.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1000,
    },
  },
});
