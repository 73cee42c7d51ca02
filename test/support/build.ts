import { execFileSync } from 'node:child_process';

/** Tests drive the built command and the built device, as users do. */
export default function build() {
  execFileSync(process.execPath, ['scripts/build-node.mjs'], { stdio: 'inherit' });
}
