import { ApkError } from '../ApkError';
import { ManifestElement } from '../ManifestElement';
import { MANIFEST_FILE } from '../read-manifest';
import { parseBinaryXml, type XmlDocument } from '../resources/binary-xml';
import { ResourceResolver } from '../resources/ResourceResolver';
import { NO_QUALIFIERS } from '../resources/qualifiers';
import { ResourceTable } from '../resources/ResourceTable';
import { ZipArchive } from '../ZipArchive';

export const TABLE_FILE = 'resources.arsc';

/** One APK of a set: the base, or a split. */
export class ApkPart {
  readonly archive: ZipArchive;
  readonly document: XmlDocument;
  readonly root: ManifestElement;

  /** @param path Its name in the set. */
  constructor(
    readonly path: string,
    readonly bytes: Uint8Array,
  ) {
    try {
      this.archive = new ZipArchive(bytes);
      this.document = parseBinaryXml(this.archive.read(MANIFEST_FILE), MANIFEST_FILE);
    } catch (error) {
      if (!(error instanceof ApkError)) throw error;
      throw new ApkError(error.fault, `${JSON.stringify(path)} in the set: ${error.message}`);
    }
    const unqualified = { ...NO_QUALIFIERS, regionFallback: false };
    const resolver = () => new ResourceResolver(new ResourceTable(this.table), unqualified);
    this.root = new ManifestElement(this.document.root, resolver);
  }

  /** Empty for the base. */
  get split(): string {
    return this.root.plain('split') ?? '';
  }

  get table(): Uint8Array | null {
    return this.archive.has(TABLE_FILE) ? this.archive.read(TABLE_FILE) : null;
  }
}
