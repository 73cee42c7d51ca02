import { readFile, rm, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';

export type Release = () => Promise<void>;

const STALE_MILLIS = 30_000;

// The lock's library ends the process on this signal unless another listens. A write that passes
// the limit on a file's size should only fail, as it does in Node by itself.
process.on('SIGXFSZ', () => {});

async function hasDied(ownerFile: string): Promise<boolean> {
  const [pid, host] = (await readFile(ownerFile, 'utf8').catch(() => '')).split('\n');
  if (host !== hostname()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Takes the right to write in a home, or gives null where another lab has it. */
export async function lockHome(home: string, lost: () => void): Promise<Release | null> {
  const lockfilePath = join(home, 'bench.lock');
  const ownerFile = join(home, 'bench.owner');
  // A lab that was killed need not be waited for until its lock goes stale.
  if (await hasDied(ownerFile)) {
    await rm(ownerFile, { force: true });
    await rm(lockfilePath, { force: true, recursive: true });
  }
  try {
    const release = await lock(home, { lockfilePath, stale: STALE_MILLIS, onCompromised: lost });
    await writeFile(ownerFile, `${process.pid}\n${hostname()}`);
    return async () => {
      await rm(ownerFile, { force: true });
      await release();
    };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ELOCKED') return null;
    throw error;
  }
}
