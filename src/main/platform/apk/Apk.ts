import { HIGHEST_LEVEL } from '@shared/device-protocol';
import { ApkError } from './ApkError';
import type { Manifest } from './manifest';
import { MANIFEST_FILE, readManifest } from './read-manifest';
import { parseBinaryXml, type XmlDocument } from './resources/binary-xml';
import type { ResourceTarget } from './resources/choice';
import { NO_QUALIFIERS } from './resources/qualifiers';
import { ResourceResolver } from './resources/ResourceResolver';
import { ResourceTable } from './resources/ResourceTable';
import { ZipArchive } from './ZipArchive';

const TABLE_FILE = 'resources.arsc';

export const ANY_DEVICE: ResourceTarget = {
  ...NO_QUALIFIERS,
  language: 'en',
  region: 'US',
  version: HIGHEST_LEVEL,
  regionFallback: true,
};

/** An app's package. Each part is parsed when first asked for, and may then throw an `ApkError`. */
export class Apk {
  readonly archive: ZipArchive;
  private parsedManifest?: Manifest;
  private table?: ResourceTable;
  private readonly documents = new Map<string, XmlDocument>();

  constructor(bytes: Uint8Array) {
    this.archive = new ZipArchive(bytes);
    if (!this.archive.has(MANIFEST_FILE)) {
      throw new ApkError('no-manifest', `The file is not an APK: ${whatElse(this.archive)}`);
    }
  }

  /** The manifest as the newest device reads it. */
  get manifest(): Manifest {
    return (this.parsedManifest ??= this.manifestFor(ANY_DEVICE));
  }

  /** The manifest as one device reads it: `android:enabled="@bool/…"` may differ among them. */
  manifestFor(target: ResourceTarget): Manifest {
    let resolver: ResourceResolver | undefined;
    const lazyResolver = () => (resolver ??= new ResourceResolver(this.resources, target));
    return readManifest(this.xml(MANIFEST_FILE), lazyResolver);
  }

  get resources(): ResourceTable {
    const { archive } = this;
    this.table ??= new ResourceTable(archive.has(TABLE_FILE) ? archive.read(TABLE_FILE) : null);
    return this.table;
  }

  xml(file: string): XmlDocument {
    let document = this.documents.get(file);
    if (!document) {
      document = parseBinaryXml(this.archive.read(file), file);
      this.documents.set(file, document);
    }
    return document;
  }

  dexFiles(): Uint8Array[] {
    return dexFilesIn(this.archive);
  }

  /** The ABIs that the app has native libraries for, such as `arm64-v8a`. */
  get nativeAbis(): string[] {
    const abis = this.archive.names.flatMap(
      (name) => /^lib\/([^/]+)\/[^/]+\.so$/.exec(name)?.[1] ?? [],
    );
    return [...new Set(abis)].sort();
  }
}

function whatElse(archive: ZipArchive): string {
  if (archive.has(`base/manifest/${MANIFEST_FILE}`)) {
    return 'it is an app bundle, from which bundletool can build a universal APK';
  }
  if (archive.names.some((name) => name.endsWith('.apk'))) return 'it is an archive of APKs';
  return `it is a zip archive with no ${MANIFEST_FILE}`;
}

/** classes.dex, classes2.dex and so on, up to the first that is missing. */
export function dexFilesIn(archive: ZipArchive): Uint8Array[] {
  const files: Uint8Array[] = [];
  for (let name = 'classes.dex'; archive.has(name); name = `classes${files.length + 1}.dex`) {
    files.push(archive.read(name));
  }
  return files;
}
