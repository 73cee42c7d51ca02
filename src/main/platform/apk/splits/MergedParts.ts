import { ApkError } from '../ApkError';
import { MANIFEST_ATTRIBUTES } from '../ManifestElement';
import { attributeWithId, type XmlDocument, type XmlElement } from '../resources/binary-xml';
import { ResourceTable } from '../resources/ResourceTable';
import { ValueType } from '../resources/values';
import type { ZipArchive, ZipEntry } from '../ZipArchive';
import type { ApkPart } from './ApkPart';
import type { ChosenParts } from './choose-parts';

const isApplication = ({ name }: XmlElement) => name === 'application';

function identityOf(element: XmlElement): string {
  const value = attributeWithId(element, MANIFEST_ATTRIBUTES.name)?.value;
  return `${element.name} ${value?.type === ValueType.string ? value.strings.get(value.data) : value?.data}`;
}

/** The files, resources and manifest of a base APK and its splits, as those of one APK. */
export class MergedParts {
  readonly parts: ApkPart[];
  readonly flaw: string | null;
  private readonly files = new Map<string, { archive: ZipArchive; name: string }>();
  /** A split's table means its own file, so one whose path is taken goes by another. */
  private readonly renamed = new Map<ApkPart, Map<string, string>>();

  constructor(
    readonly set: ZipArchive,
    { parts, flaw }: ChosenParts,
  ) {
    this.parts = parts;
    this.flaw = flaw;
    for (const part of parts) {
      const { archive } = part;
      const renamed = new Map<string, string>();
      this.renamed.set(part, renamed);
      for (const name of archive.names) {
        const isTaken = this.files.has(name);
        if (isTaken && name.startsWith('res/'))
          renamed.set(name, `res/${part.split}!${name.slice('res'.length)}`);
        else if (isTaken && !name.startsWith('assets/')) continue;
        this.files.set(renamed.get(name) ?? name, { archive, name });
      }
    }
  }

  get splits(): ApkPart[] {
    return this.parts.slice(1);
  }

  /** The whole set's, so that every device has the same build. */
  get fingerprint(): string {
    return this.set.fingerprint;
  }

  get names(): string[] {
    return [...this.files.keys()];
  }

  has(name: string): boolean {
    return this.files.has(name);
  }

  entry(name: string): ZipEntry | null {
    const file = this.files.get(name);
    return file ? file.archive.entry(file.name) : null;
  }

  read(name: string): Uint8Array {
    const file = this.files.get(name);
    if (!file) throw new ApkError('damaged', `No APK of the set has ${name}`);
    return file.archive.read(file.name);
  }

  resources(): ResourceTable {
    const resources = new ResourceTable(this.parts[0].table);
    for (const part of this.splits) {
      const { table } = part;
      if (table) resources.add(table, this.renamed.get(part));
    }
    return resources;
  }

  /** The base's manifest with the splits' components. All else in a split's manifest is ignored. */
  manifest(): XmlDocument {
    const { document } = this.parts[0];
    const added = this.splits.flatMap(
      (part) => part.document.root.children.find(isApplication)?.children ?? [],
    );
    const extended = (application: XmlElement) => {
      // Build tools declare a feature's components in the base too.
      const known = new Set(application.children.map(identityOf));
      const fresh = added.filter((element) => !known.has(identityOf(element)));
      return { ...application, children: [...application.children, ...fresh] };
    };
    const children = document.root.children.map((each) =>
      isApplication(each) ? extended(each) : each,
    );
    return { ...document, root: { ...document.root, children } };
  }
}
