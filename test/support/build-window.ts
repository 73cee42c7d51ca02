import { execSync } from 'node:child_process';

/** The window's tests drive the built page and the built desktop app. */
export default function buildWindow() {
  execSync('npx electron-vite build --logLevel warn', {
    stdio: 'inherit',
    // Vitest's own value would build React for development.
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
