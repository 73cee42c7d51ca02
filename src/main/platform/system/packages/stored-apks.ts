/** Where a package's APKs are in the device's storage. */
import type { Apk } from '@apk/Apk';
import { storedSetPath } from '@apk/splits/stored-set';
import { fileSystem } from '@java/io/storage/file-system';
import { expansionFolder } from '@java/io/storage/paths';
import { OWNER, sharedStorageOf } from '@java/io/storage/user-paths';
import { apkPathOf, type InstalledPackage } from './InstalledPackage';

const APPS = '/data/app';
const EXPANSION_FILE = /^Android\/obb\/([\w.]+)\/\w[\w.-]*\.obb$/;

const splitsFolderOf = (name: string) => `${APPS}/${name}-splits`;
const splitPathOf = (name: string, split: string) => `${splitsFolderOf(name)}/split_${split}.apk`;

export function splitNamesOf(apk: Apk): string[] {
  return apk.merged?.splits.map(({ split }) => split) ?? [];
}

export function splitPathsOf({ name, apk }: InstalledPackage): string[] {
  return splitNamesOf(apk).map((split) => splitPathOf(name, split));
}

/** Each file that was installed, as it was given. */
export function storedApks(): { file: string; bytes: Uint8Array }[] {
  const files = (fileSystem.list(APPS) ?? []).filter((file) => file.endsWith('.apk'));
  return files.map((file) => {
    const name = file.slice(0, -'.apk'.length);
    const bytes = fileSystem.readFile(storedSetPath(name)) ?? fileSystem.readFile(apkPathOf(name));
    return { file, bytes: bytes ?? new Uint8Array() };
  });
}

function expansionFilesOf({ name, apk }: InstalledPackage): string[] {
  return apk.merged?.set.names.filter((path) => EXPANSION_FILE.exec(path)?.[1] === name) ?? [];
}

/** The room that `storeApks` takes. */
export function sizeToStore(owner: InstalledPackage, bytes: Uint8Array): number {
  const { merged } = owner.apk;
  const unpacked = [...(merged?.parts.map(({ path }) => path) ?? []), ...expansionFilesOf(owner)];
  return unpacked.reduce((sum, path) => sum + (merged?.set.entry(path)?.size ?? 0), bytes.length);
}

/** Puts the parts that were chosen where `ApplicationInfo` says, unless they are there. */
export function unpackParts({ name, apk }: InstalledPackage): void {
  if (!apk.merged) return;
  const paths = new Set<string>();
  for (const { split, bytes } of apk.merged.parts) {
    const path = split ? splitPathOf(name, split) : apkPathOf(name);
    const stored = fileSystem.readFile(path);
    if (!stored || Buffer.compare(stored, bytes) !== 0) fileSystem.writeFile(path, bytes);
    paths.add(path);
  }
  for (const file of fileSystem.list(splitsFolderOf(name)) ?? []) {
    const path = `${splitsFolderOf(name)}/${file}`;
    if (!paths.has(path)) fileSystem.remove(path);
  }
}

/** Throws for a damaged expansion file, which must show before anything is replaced. */
export function verifyExpansionFiles(owner: InstalledPackage): void {
  for (const path of expansionFilesOf(owner)) owner.apk.merged?.set.read(path);
}

export function storeApks(owner: InstalledPackage, bytes: Uint8Array): void {
  const { name, apk } = owner;
  for (const path of [storedSetPath(name), splitsFolderOf(name)]) fileSystem.remove(path);
  fileSystem.writeFile(apk.merged ? storedSetPath(name) : apkPathOf(name), bytes);
  if (!apk.merged) return;
  unpackParts(owner);
  for (const path of expansionFilesOf(owner))
    fileSystem.writeFile(`${sharedStorageOf(OWNER)}/${path}`, apk.merged.set.read(path));
}

export function removeApks(name: string): void {
  const expansions = `${expansionFolder()}/${name}`;
  for (const path of [apkPathOf(name), storedSetPath(name), splitsFolderOf(name), expansions])
    fileSystem.remove(path);
}
