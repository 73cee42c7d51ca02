/** An app's network security configuration. */
import type { XmlElement } from '@apk/resources/binary-xml';
import { attributeWithId } from '@apk/resources/binary-xml';
import { TypedValue } from '@android/util/TypedValue';
import { unsignedBytes } from '@java/io/bytes';
import { readAll } from '@java/io/InputStream';
import type { Authorities } from '@java/net/line/policy';
import { networkSecurityConfigIsRead } from '@rules/network';
import { clock } from '@vm';
import type { InstalledPackage } from '../packages/InstalledPackage';

const NETWORK_SECURITY_CONFIG = 0x01010527;
const CLEARTEXT_OFF_FROM_TARGET = 28;

const childrenNamed = ({ children }: XmlElement, name: string) =>
  children.filter((child) => child.name === name);
const attribute = ({ attributes }: XmlElement, name: string) =>
  attributes.find((each) => each.name === name);

function flag(element: XmlElement, name: string): boolean | undefined {
  const found = attribute(element, name);
  return found && (found.raw === null ? found.value.data !== 0 : found.raw === 'true');
}

export class SecurityConfig {
  private readonly document;

  constructor(private readonly owner: InstalledPackage) {
    const [application] = childrenNamed(owner.apk.xml('AndroidManifest.xml').root, 'application');
    const id = application && attributeWithId(application, NETWORK_SECURITY_CONFIG)?.value.data;
    if (!id || !networkSecurityConfigIsRead()) return;
    const file = new TypedValue();
    owner.resources.getValue(id, file, true);
    this.document = owner.apk.xml(String(file.string));
  }

  permitsCleartext(host: string | null): boolean {
    const { application, targetSdk } = this.owner.manifest;
    if (!this.document) return application.usesCleartextTraffic;
    const said = this.sectionsFor(host).map((section) =>
      flag(section, 'cleartextTrafficPermitted'),
    );
    return said.find((each) => each !== undefined) ?? targetSdk < CLEARTEXT_OFF_FROM_TARGET;
  }

  authorities(host: string | null): Authorities {
    const anchorsOf = (sections: XmlElement[]) =>
      sections.flatMap((section) => childrenNamed(section, 'trust-anchors'));
    const [anchors] = anchorsOf(this.sectionsFor(host));
    const isDebug = this.document && this.owner.manifest.application.debuggable;
    const extra = isDebug ? anchorsOf(childrenNamed(this.document.root, 'debug-overrides')) : [];
    const listed = (sets: XmlElement[], overridesPins: boolean) =>
      sets
        .flatMap(({ children }) => children)
        .flatMap((element) => {
          const source = attribute(element, 'src');
          return source
            ? [{ ...source, overridesPins: flag(element, 'overridePins') ?? overridesPins }]
            : [];
        });
    const sources = [...listed(anchors ? [anchors] : [], false), ...listed(extra, true)];
    const system = sources.filter(({ raw }) => raw === 'system');
    return {
      system: !anchors || system.length > 0,
      own: sources
        .filter(({ raw }) => raw !== 'system' && raw !== 'user')
        .map(({ value, overridesPins }) => ({
          bytes: unsignedBytes(readAll(this.owner.resources.openRawResource(value.data))),
          overridesPins,
        })),
      systemOverridesPins: system.some(({ overridesPins }) => overridesPins),
      pins: this.pins(host),
    };
  }

  private pins(host: string | null): string[] {
    const [set] = this.sectionsFor(host).flatMap((section) => childrenNamed(section, 'pin-set'));
    if (!set || Date.parse(attribute(set, 'expiration')?.raw ?? '') < clock.currentTimeMillis())
      return [];
    return childrenNamed(set, 'pin').map((pin) => this.textOf(pin));
  }

  private textOf(element: XmlElement): string {
    const found = this.document?.events.find(
      (event) => event.kind === 'text' && event.element === element,
    );
    return found?.text?.trim() ?? '';
  }

  /** The section with the longest domain that matches, and then those that it inherits from. */
  private sectionsFor(host: string | null): XmlElement[] {
    if (!this.document) return [];
    const { root } = this.document;
    const name = host?.toLowerCase() ?? '';
    let best = { length: 0, sections: childrenNamed(root, 'base-config') };
    const search = (parent: XmlElement, inherited: XmlElement[]) => {
      for (const section of childrenNamed(parent, 'domain-config')) {
        const sections = [section, ...inherited];
        for (const element of childrenNamed(section, 'domain')) {
          const domain = this.textOf(element).toLowerCase();
          const matches =
            name === domain || (flag(element, 'includeSubdomains') && name.endsWith(`.${domain}`));
          if (matches && domain.length > best.length) best = { length: domain.length, sections };
        }
        search(section, sections);
      }
    };
    search(root, best.sections);
    return best.sections;
  }
}
