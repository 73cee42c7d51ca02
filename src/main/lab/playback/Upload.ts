import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../InputError';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Deletes the copies that a lab which was killed left behind. */
function sweep(parent: string): void {
  for (const name of readdirSync(parent)) {
    const pid = /^(\d+)-/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid)))
      rmSync(join(parent, name), { recursive: true, force: true });
  }
}

/** A file that a window sends in parts. It is kept on disk for as long as it is viewed. */
export class Upload {
  readonly path: string;
  private readonly folder: string;

  constructor(
    parent: string,
    readonly name: string,
  ) {
    this.folder = this.writing(() => {
      mkdirSync(parent, { recursive: true });
      sweep(parent);
      return mkdtempSync(join(parent, `${process.pid}-`));
    });
    const stem = name.replace(/\.dreamlab$/i, '').replace(/[^\p{L}\p{N} @_-]/gu, '_');
    this.path = join(this.folder, `${stem.slice(0, 60)}.dreamlab`);
    this.append(new Uint8Array());
  }

  append(bytes: Uint8Array): void {
    this.writing(() => appendFileSync(this.path, bytes));
  }

  discard(): void {
    try {
      rmSync(this.folder, { recursive: true, force: true });
    } catch {
      // Windows keeps a file that an export still reads. The next lab sweeps it.
    }
  }

  private writing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new InputError(
        `Cannot make a copy of ${this.name} to view: ${code === 'ENOSPC' ? 'the disk is full' : message}. ` +
          'A file that is named on the command line needs no copy.',
      );
    }
  }
}
