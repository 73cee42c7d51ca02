import { HIGHEST_LEVEL } from '@shared/device-protocol';
import { ApkError } from './ApkError';
import type { Manifest } from './manifest';
import { MANIFEST_FILE, readManifest } from './read-manifest';
import { parseBinaryXml, type XmlDocument } from './resources/binary-xml';
import type { ResourceTarget } from './resources/choice';
import { NO_QUALIFIERS } from './resources/qualifiers';
import { ResourceResolver } from './resources/ResourceResolver';
import { ResourceTable } from './resources/ResourceTable';
import { TABLE_FILE } from './splits/ApkPart';
import { apksIn, chooseParts } from './splits/choose-parts';
import { MergedParts } from './splits/MergedParts';
import { ZipArchive } from './ZipArchive';

export const ANY_DEVICE: ResourceTarget = {
  ...NO_QUALIFIERS,
  language: 'en',
  region: 'US',
  version: HIGHEST_LEVEL,
  regionFallback: true,
};

/**
 * An app's package: an APK, or the APKs that one device takes from a set of splits. Its contents are
 * parsed when first asked for, and may then throw an `ApkError`.
 */
export class Apk {
  readonly archive: ZipArchive | MergedParts;
  /** Null for a single APK. */
  readonly merged: MergedParts | null = null;
  private parsedManifest?: Manifest;
  private table?: ResourceTable;
  private readonly documents = new Map<string, XmlDocument>();

  /** @param device Chooses among splits. Without one they are those of the oldest level. */
  constructor(
    private readonly bytes: Uint8Array,
    device?: ResourceTarget,
  ) {
    const archive = (this.archive = new ZipArchive(bytes));
    if (archive.has(MANIFEST_FILE)) return;
    if (archive.has(`base/manifest/${MANIFEST_FILE}`) || apksIn(archive).length === 0)
      throw new ApkError('no-manifest', `The file is not an APK: ${whatElse(archive)}`);
    const chosen = chooseParts(archive, device ?? ANY_DEVICE, device?.version ?? 0);
    this.archive = this.merged = new MergedParts(archive, chosen);
    this.documents.set(MANIFEST_FILE, this.merged.manifest());
  }

  /** The package as a device of this level gets it. */
  atLevel(version: number): Apk {
    return this.merged ? new Apk(this.bytes, { ...ANY_DEVICE, version }) : this;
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
    this.table ??=
      this.merged?.resources() ??
      new ResourceTable(archive.has(TABLE_FILE) ? archive.read(TABLE_FILE) : null);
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
    const { archive } = this;
    return archive instanceof MergedParts
      ? archive.parts.flatMap((part) => dexFilesIn(part.archive))
      : dexFilesIn(archive);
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
    return 'it is an app bundle, from which bundletool can build an .apks file';
  }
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
