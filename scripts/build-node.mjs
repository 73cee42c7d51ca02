// Builds what runs under plain Node into out/node: the command line, and the device's worker.
// Each is one CommonJS file, which is the quickest thing for Node and Electron to load.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const { dependencies } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
const entries = {
  cli: 'src/main/cli/main.ts',
  worker: 'src/main/lab/worker/boot.ts',
  device: 'src/main/lab/worker/main.ts',
};

for (const [name, entry] of Object.entries(entries)) {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    resolve: { tsconfigPaths: true },
    ssr: { noExternal: true, external: [...Object.keys(dependencies), 'electron'] },
    build: {
      ssr: entry,
      outDir: 'out/node',
      emptyOutDir: false,
      target: 'node18',
      reportCompressedSize: false,
      rolldownOptions: {
        // Declaring a platform class is a side effect, and shaking the tree only slows the build.
        treeshake: name !== 'device',
        output: {
          format: 'cjs',
          strict: true,
          entryFileNames: `${name}.js`,
          chunkFileNames: `${name}-[name].js`,
        },
      },
    },
  });
}
