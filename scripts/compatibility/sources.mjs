// Loads the project's TypeScript into a script.
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs `work` with a function that imports a module by its path in the project. */
export async function withSources(work) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { tsconfigPaths: true },
    // The sources are built as CommonJS, and find the project's files from where they are.
    define: { __dirname: JSON.stringify(root) },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  try {
    return await work((path) => server.ssrLoadModule(`/${path}`));
  } finally {
    await server.close();
  }
}
