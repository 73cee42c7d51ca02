import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { isSessionName, type RecordingListing } from '@shared/session/playback-protocol';
import { InputError } from '../InputError';
import { openSession } from '../session';
import { sessionsFolder } from '../session/sessions-folder';

/** The files that a window may open by name: the lab's recordings, and those that the user named. */
export class SessionShelf {
  readonly uploadFolder: string;
  /** What a new window starts on, until one goes back to the bench. */
  offered: string | null = null;
  private readonly folder: string;
  private readonly given = new Set<string>();

  constructor(home: string) {
    this.folder = sessionsFolder(home);
    this.uploadFolder = join(home, 'opened');
  }

  /** Takes a file that the user named outside a window. Throws if it cannot be opened. */
  offer(path: string): void {
    openSession(path).close();
    this.given.add(path);
    this.offered = path;
  }

  withdrawOffer(): void {
    this.offered = null;
  }

  /** The newest comes first. */
  async list(): Promise<RecordingListing[]> {
    const listings = [...(await this.paths())].map(async ([name, path]) => {
      const facts = await stat(path).catch(() => null);
      const isOwn = path === join(this.folder, name);
      return facts?.isFile() ? [{ name, bytes: facts.size, modified: facts.mtimeMs, isOwn }] : [];
    });
    return (await Promise.all(listings)).flat().sort((one, other) => other.modified - one.modified);
  }

  async pathOf(name: string): Promise<string> {
    const path = (await this.paths()).get(name);
    if (!path) throw new InputError(`The lab has no recording named ${name}`);
    return path;
  }

  private async paths(): Promise<Map<string, string>> {
    const names = (await readdir(this.folder).catch(() => [])).filter(isSessionName);
    const paths = new Map(names.map((name) => [name, join(this.folder, name)]));
    for (const path of this.given) {
      const name = basename(path);
      paths.set((paths.get(name) ?? path) === path ? name : path, path);
    }
    return paths;
  }
}
