import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, open, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { FORMAT_VERSION, indexSchema, type BenchIndex, type SavedBench } from './saved-bench';

/** The message completes "The saved bench …". */
export class UnusableBench extends Error {}

const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

async function writeAtomically(path: string, data: Uint8Array | string): Promise<void> {
  const partial = `${path}.partial`;
  const file = await open(partial, 'w', 0o600);
  try {
    await file.writeFile(data);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(partial, path);
}

function readIfThere(path: string): Buffer | null {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw error;
  }
}

function parseIndex(text: string): BenchIndex {
  let json: { version?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch {
    throw new UnusableBench('is damaged (bench.json is not JSON)');
  }
  if (typeof json?.version === 'number' && json.version > FORMAT_VERSION)
    throw new UnusableBench('was written by a newer Dreamlab');
  const { data, error } = indexSchema.safeParse(json);
  if (data) return data;
  const field = error.issues[0].path.join('.') || 'bench';
  throw new UnusableBench(`is damaged (bench.json has no valid ${field})`);
}

/**
 * A bench on disk: bench.json, and each distinct file once in contents/, named by its hash.
 * Contents are written before the index that names them and removed after, so a crash at any
 * moment leaves a whole bench.
 */
export class BenchFolder {
  private readonly indexFile: string;
  private readonly contents: string;
  private readonly hashes = new WeakMap<Uint8Array, string>();

  constructor(readonly path: string) {
    this.indexFile = join(path, 'bench.json');
    this.contents = join(path, 'contents');
  }

  /** Gives null where nothing was saved. */
  read(): SavedBench | null {
    const text = readIfThere(this.indexFile);
    if (!text) return null;
    const { featured, mirroring, apps, devices } = parseIndex(text.toString());
    const loaded = new Map<string, Uint8Array>();
    const load = (hash: string, name: string) => {
      const bytes = loaded.get(hash) ?? this.readContent(hash, name);
      loaded.set(hash, bytes);
      return bytes;
    };
    return {
      featured,
      mirroring,
      apps: apps.map((app) => ({
        ...app,
        apk: load(app.apk, app.label),
        others: app.others?.map((hash) => load(hash, app.label)),
      })),
      devices: devices.map((device) => ({
        ...device,
        files: device.files.map((file) => ({
          ...file,
          bytes: file.bytes === null ? null : load(file.bytes, file.path),
        })),
      })),
    };
  }

  async write({ featured, mirroring, apps, devices }: SavedBench): Promise<void> {
    const wanted = new Map<string, Uint8Array>();
    const keep = (bytes: Uint8Array) => {
      const hash = this.hashes.get(bytes) ?? sha256(bytes);
      this.hashes.set(bytes, hash);
      wanted.set(hash, bytes);
      return hash;
    };
    const index = {
      version: FORMAT_VERSION,
      featured,
      mirroring,
      apps: apps.map((app) => ({ ...app, apk: keep(app.apk), others: app.others?.map(keep) })),
      devices: devices.map((device) => ({
        ...device,
        files: device.files.map((file) => ({ ...file, bytes: file.bytes && keep(file.bytes) })),
      })),
    };
    await mkdir(this.contents, { recursive: true });
    const present = new Set(await readdir(this.contents));
    for (const [hash, bytes] of wanted) {
      if (!present.has(hash)) await writeAtomically(join(this.contents, hash), bytes);
    }
    await writeAtomically(this.indexFile, JSON.stringify(index));
    for (const name of present) {
      if (!wanted.has(name)) await rm(join(this.contents, name), { force: true, recursive: true });
    }
  }

  /** Moves the whole folder out of the way, and gives its new path. */
  async setAside(): Promise<string> {
    const path = `${this.path}-set-aside-${new Date().toISOString().replace(/[:.]/g, '-')}`;
    await rename(this.path, path);
    return path;
  }

  private readContent(hash: string, name: string): Uint8Array {
    const stored = readIfThere(join(this.contents, hash));
    if (!stored || sha256(stored) !== hash)
      throw new UnusableBench(`is damaged (its copy of ${name} is ${stored ? 'changed' : 'gone'})`);
    // A small Buffer shares its memory with others, all of which a device would be sent.
    const bytes = new Uint8Array(stored);
    this.hashes.set(bytes, hash);
    return bytes;
  }
}
