import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { BenchFolder, UnusableBench } from './BenchFolder';
import { lockHome, type Release } from './home-lock';
import type { SavedBench } from './saved-bench';

const SAVE_DELAY = 500;
const NOT_SAVED = 'Changes made here are not saved.';

/** Decides whether and when the bench is written. Whatever stops a save is told to the user. */
export class BenchStore {
  private readonly folder: BenchFolder;
  private release: Release | null = null;
  private timer: NodeJS.Timeout | undefined;
  private writing = Promise.resolve();
  private hasFailed = false;

  constructor(
    private readonly home: string,
    private readonly snapshot: () => SavedBench,
    private readonly warn: (text: string) => void,
  ) {
    this.folder = new BenchFolder(join(home, 'bench'));
  }

  /** Gives the saved bench, or null where there is none to use. */
  async open(): Promise<SavedBench | null> {
    try {
      await mkdir(this.home, { recursive: true });
      this.release = await lockHome(this.home, () => {
        this.release = null;
        this.warn(`The lock on the bench in ${this.home} was lost. ${NOT_SAVED}`);
      });
      if (!this.release)
        this.warn(`Another Dreamlab has the bench open, so this is a copy. ${NOT_SAVED}`);
      return await this.read();
    } catch (error) {
      await this.unlock();
      this.warn(`Cannot use ${this.home} (${(error as Error).message}). ${NOT_SAVED}`);
      return null;
    }
  }

  /** Saves soon. Changes that follow do not put it off, so a busy app is saved too. */
  changed(): void {
    if (!this.release) return;
    this.timer ??= setTimeout(() => {
      this.writing = this.writing.then(() => this.write());
    }, SAVE_DELAY);
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    await (this.writing = this.writing.then(() => this.write()).then(() => this.unlock()));
  }

  private async read(): Promise<SavedBench | null> {
    try {
      return this.folder.read();
    } catch (error) {
      if (!(error instanceof UnusableBench)) throw error;
      const place = this.release ? await this.folder.setAside() : this.folder.path;
      this.warn(`The saved bench ${error.message}, so this is a new one. It is kept in ${place}`);
      return null;
    }
  }

  private async write(): Promise<void> {
    this.timer = undefined;
    if (!this.release) return;
    try {
      await this.folder.write(this.snapshot());
      this.hasFailed = false;
    } catch (error) {
      if (!this.hasFailed) this.warn(`Cannot save the bench: ${(error as Error).message}`);
      this.hasFailed = true;
    }
  }

  private async unlock(): Promise<void> {
    const { release } = this;
    this.release = null;
    // A lock that cannot be removed goes stale by itself.
    await release?.().catch(() => undefined);
  }
}
