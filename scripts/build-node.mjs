// Builds what runs under plain Node into out/node: the command line, the device's worker and the drivers.
// Each is one CommonJS file, which is the quickest thing for Node and Electron to load.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { BuildStamps } from './build-stamps.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
const dependencies = { ...manifest.dependencies, ...manifest.optionalDependencies };
const entries = {
  cli: 'src/main/cli/main.ts',
  worker: 'src/main/lab/worker/boot.ts',
  checker: 'src/main/lab/check/worker.ts',
  exporter: 'src/main/lab/export/worker.ts',
  drivers: 'src/main/peripherals/drivers/main.ts',
  codecs: 'src/main/lab/codecs/main.ts',
  device: 'src/main/lab/worker/main.ts',
};

const out = `${root}out/node`;
const stamps = new BuildStamps(root, out, [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'scripts/build-node.mjs',
  'scripts/lazy-modules.mjs',
]);
const stale = Object.entries(entries).filter(([name]) => !stamps.isCurrent(name));

/** Every device keeps the platform's source, and V8 takes half the room for it if it is all ASCII. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(bundle))
      chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escape);
  },
};

for (const [name, entry] of stale) {
  const { build } = await import('vite');
  const { lazyModules } = await import('./lazy-modules.mjs');
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [asciiOnly, name === 'device' && lazyModules, stamps.plugin(name)],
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
          comments: false,
          entryFileNames: `${name}.js`,
          chunkFileNames: `${name}-[name].js`,
        },
      },
    },
  });
}

// The hidden renderer's page runs in a browser.
if (!stamps.isCurrent('gl-page')) {
  const { build } = await import('vite');
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [asciiOnly, stamps.plugin('gl-page')],
    resolve: { tsconfigPaths: true },
    build: {
      lib: {
        entry: 'src/renderer/gl/hidden-page.ts',
        name: 'page',
        formats: ['iife'],
        fileName: () => 'gl-page.js',
      },
      outDir: 'out/node',
      emptyOutDir: false,
      reportCompressedSize: false,
    },
  });
}

if (stale.some(([name]) => name === 'device')) {
  // Code caches belong to the build that they were made from.
  for (const name of readdirSync(out))
    if (name.endsWith('.cache')) rmSync(`${out}/${name}`, { force: true });

  // `check` reads the declarations in place of loading the platform, and devices the index.
  const platform = new Worker(`${out}/worker.js`);
  platform.postMessage({ kind: 'declarations' });
  const [{ classes, rules, index }] = await once(platform, 'message');
  writeFileSync(`${out}/modules.json`, JSON.stringify(index));
  writeFileSync(`${out}/declarations.json`, JSON.stringify({ classes, rules }));
  await platform.terminate();

  // A run writes V8's code cache, so that a user's first one need not.
  execFileSync(process.execPath, [
    `${out}/cli.js`,
    'run',
    `${root}resources/samples/serial-terminal/app.apk`,
    '--device',
    'phone@23',
  ]);
}
stamps.save();
