/** Runs an export on a thread of its own, and puts the file in its place only once it is whole. */
import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { access, chmod, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { projectFile } from '@apk/project-files';
import type { ExportChoice, Exported } from '@shared/session/export';
import { InputError } from '../InputError';

export interface ExportTask extends ExportChoice {
  /** The session's path. */
  session: string;
  /** What the user calls the session, which for a copy is not its path. */
  name: string;
  out: string;
}

export type ExportMessage =
  | { fraction: number }
  | { exported: Exported }
  | { badInput: string }
  | { fault: Error }
  | { writeFailure: Pick<NodeJS.ErrnoException, 'code' | 'message'> };

export interface ExportWatcher {
  signal: AbortSignal;
  progress(fraction: number): void;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EFBIG: 'the file would be too large',
  ENAMETOOLONG: 'its name is too long',
};

function unwritable(path: string, failure: unknown): InputError {
  const { code = '', message } = failure as NodeJS.ErrnoException;
  return new InputError(`Cannot write ${path}: ${CAUSES[code] ?? message}`);
}

/** Makes the empty draft beside the file's real place, so that a bad path fails before any work. */
async function prepare({ session, out }: ExportTask): Promise<{ target: string; draft: string }> {
  const target = await realpath(out).catch(() => out);
  const existing = await stat(target).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (existing) {
    if (existing.isDirectory()) throw new Error('it is a folder');
    if (!existing.isFile()) throw new Error('it is not an ordinary file');
    if (target === (await realpath(session).catch(() => null)))
      throw new Error('it is the session itself');
    await access(target, constants.W_OK);
  }
  const draft = join(dirname(target), `.dreamlab-${randomUUID()}.part`);
  await writeFile(draft, '', { flag: 'wx' });
  // Some file systems have no modes.
  if (existing) await chmod(draft, existing.mode).catch(() => {});
  return { target, draft };
}

async function work(task: ExportTask, draft: string, { signal, progress }: ExportWatcher) {
  if (signal.aborted) return null;
  const worker = new Worker(projectFile('out/node/exporter.js'), {
    workerData: { ...task, out: draft },
  });
  try {
    return await new Promise<Exported | null>((resolve, reject) => {
      signal.addEventListener('abort', () => resolve(null), { once: true });
      worker.once('error', reject);
      worker.once('exit', () => reject(new Error('The export stopped before its end')));
      worker.on('message', (message: ExportMessage) => {
        if ('fraction' in message) progress(message.fraction);
        else if ('exported' in message) resolve(message.exported);
        else if ('fault' in message) reject(message.fault);
        else if ('badInput' in message) reject(new InputError(message.badInput));
        else reject(unwritable(task.out, message.writeFailure));
      });
    });
  } finally {
    await worker.terminate();
  }
}

/** Gives null if it was cancelled. Unless it succeeds, it leaves the folder as it was. */
export async function exportSession(
  task: ExportTask,
  watcher: ExportWatcher,
): Promise<Exported | null> {
  const refuse = (error: unknown) => Promise.reject(unwritable(task.out, error));
  const { target, draft } = await prepare(task).catch(refuse);
  try {
    const exported = await work(task, draft, watcher);
    if (exported) await rename(draft, target).catch(refuse);
    return exported;
  } finally {
    await rm(draft, { force: true });
  }
}
