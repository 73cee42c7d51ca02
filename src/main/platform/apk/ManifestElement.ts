import type { Label, MetaData } from './manifest';
import { attributeWithId, type XmlElement } from './resources/binary-xml';
import type { ResourceResolver } from './resources/ResourceResolver';
import { floatOfBits, isIntegerType, type ResourceValue, ValueType } from './resources/values';

/** Android knows a manifest's attributes by id alone, and shrinkers remove their names. */
export const MANIFEST_ATTRIBUTES = {
  theme: 0x01010000,
  label: 0x01010001,
  icon: 0x01010002,
  name: 0x01010003,
  permission: 0x01010006,
  readPermission: 0x01010007,
  writePermission: 0x01010008,
  protectionLevel: 0x01010009,
  sharedUserId: 0x0101000b,
  hasCode: 0x0101000c,
  enabled: 0x0101000e,
  debuggable: 0x0101000f,
  restrictedAccountType: 0x010103d5,
  requiredAccountType: 0x010103d6,
  exported: 0x01010010,
  process: 0x01010011,
  taskAffinity: 0x01010012,
  finishOnTaskLaunch: 0x01010014,
  clearTaskOnLaunch: 0x01010015,
  excludeFromRecents: 0x01010017,
  authorities: 0x01010018,
  initOrder: 0x0101001a,
  grantUriPermissions: 0x0101001b,
  priority: 0x0101001c,
  launchMode: 0x0101001d,
  screenOrientation: 0x0101001e,
  configChanges: 0x0101001f,
  description: 0x01010020,
  targetPackage: 0x01010021,
  value: 0x01010024,
  resource: 0x01010025,
  mimeType: 0x01010026,
  scheme: 0x01010027,
  host: 0x01010028,
  port: 0x01010029,
  path: 0x0101002a,
  pathPrefix: 0x0101002b,
  pathPattern: 0x0101002c,
  targetActivity: 0x01010202,
  alwaysRetainTaskState: 0x01010203,
  minSdkVersion: 0x0101020c,
  versionCode: 0x0101021b,
  versionName: 0x0101021c,
  windowSoftInputMode: 0x0101022b,
  noHistory: 0x0101022d,
  showWhenLocked: 0x01010569,
  turnScreenOn: 0x0101056a,
  anyDensity: 0x0101026c,
  targetSdkVersion: 0x01010270,
  maxSdkVersion: 0x01010271,
  glEsVersion: 0x01010281,
  smallScreens: 0x01010284,
  normalScreens: 0x01010285,
  largeScreens: 0x01010286,
  xlargeScreens: 0x010102bf,
  resizeable: 0x0101028d,
  screenSize: 0x010102ca,
  screenDensity: 0x010102cb,
  required: 0x0101028e,
  logo: 0x010102be,
  hardwareAccelerated: 0x010102d3,
  largeHeap: 0x0101035a,
  uiOptions: 0x01010398,
  parentActivityName: 0x010103a7,
  supportsRtl: 0x010103af,
  enableOnBackInvokedCallback: 0x0101066c,
  banner: 0x010103f2,
  appComponentFactory: 0x0101057a,
  ssp: 0x010103e3,
  sspPrefix: 0x010103e4,
  sspPattern: 0x010103e5,
  usesCleartextTraffic: 0x010104ec,
  usesPermissionFlags: 0x01010644,
  stopWithTask: 0x0101036a,
  isolatedProcess: 0x010103a9,
  foregroundServiceType: 0x01010599,
  isSplitRequired: 0x01010591,
  requiredSplitTypes: 0x0101064e,
  splitTypes: 0x0101064f,
};

export type ManifestAttribute = keyof typeof MANIFEST_ATTRIBUTES;

/** An element of the manifest, with its references resolved for one device. */
export class ManifestElement {
  constructor(
    readonly xml: XmlElement,
    private readonly resolver: () => ResourceResolver,
  ) {}

  children(...names: string[]): ManifestElement[] {
    return this.xml.children
      .filter(({ name }) => names.includes(name))
      .map((child) => new ManifestElement(child, this.resolver));
  }

  /** The first child of that name, or an empty one that gives every default. */
  child(name: string): ManifestElement {
    const empty = { ...this.xml, name, attributes: [], children: [] };
    return this.children(name)[0] ?? new ManifestElement(empty, this.resolver);
  }

  /** An attribute outside the `android` namespace, such as `package`. */
  plain(name: string): string | null {
    const found = this.xml.attributes.find((each) => each.name === name && each.id === 0);
    return found ? (found.raw ?? textOf(found.value)) : null;
  }

  string(name: ManifestAttribute): string | null {
    const value = this.resolved(name);
    return value ? textOf(value) : null;
  }

  integer<Default>(name: ManifestAttribute, otherwise: Default): number | Default {
    const value = this.resolved(name);
    if (value && isIntegerType(value.type)) return value.data;
    const text = value && textOf(value);
    return text && /^\d+$/.test(text) ? Number(text) : otherwise;
  }

  boolean(name: ManifestAttribute, otherwise: boolean): boolean {
    const value = this.resolved(name);
    if (value?.type === ValueType.string) return textOf(value) === 'true';
    return value && isIntegerType(value.type) ? value.data !== 0 : otherwise;
  }

  resourceId(name: ManifestAttribute): number {
    const value = this.written(name);
    return value?.type === ValueType.reference ? value.data : 0;
  }

  label(): Label | null {
    const resourceId = this.resourceId('label');
    const text = resourceId === 0 ? this.string('label') : null;
    return resourceId === 0 && text === null ? null : { resourceId, text };
  }

  metaData(): MetaData[] {
    return this.children('meta-data').flatMap((child): MetaData[] => {
      const name = child.string('name');
      if (name === null) return [];
      const resource = child.resourceId('resource');
      if (resource !== 0) return [{ name, kind: 'resource', value: resource }];
      const value = child.resolved('value');
      if (!value) return [];
      const { type, data } = value;
      if (type === ValueType.string)
        return [{ name, kind: 'string', value: value.strings.get(data) }];
      if (type === ValueType.boolean) return [{ name, kind: 'boolean', value: data !== 0 }];
      if (type === ValueType.float) return [{ name, kind: 'float', value: floatOfBits(data) }];
      return isIntegerType(type) ? [{ name, kind: 'int', value: data }] : [];
    });
  }

  private written(name: ManifestAttribute): ResourceValue | undefined {
    return attributeWithId(this.xml, MANIFEST_ATTRIBUTES[name])?.value;
  }

  private resolved(name: ManifestAttribute): ResourceValue | undefined {
    const value = this.written(name);
    return value?.type === ValueType.reference ? this.resolver().resolve(value) : value;
  }
}

function textOf({ type, data, strings }: ResourceValue): string | null {
  if (type === ValueType.string) return strings.get(data);
  if (type === ValueType.float) return String(Number(floatOfBits(data).toPrecision(7)));
  return type === ValueType.decimal ? String(data) : null;
}
