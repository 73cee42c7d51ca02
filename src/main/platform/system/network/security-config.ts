/** An app's network security configuration. */
import type { XmlElement } from '@apk/resources/binary-xml';
import { attributeWithId } from '@apk/resources/binary-xml';
import { TypedValue } from '@android/util/TypedValue';
import { unsignedBytes } from '@java/io/bytes';
import { readAll } from '@java/io/InputStream';
import { networkSecurityConfigIsRead } from '@rules/network';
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

  authorities(host: string | null): { own: Uint8Array[]; system: boolean } {
    const anchorsOf = (sections: XmlElement[]) =>
      sections.flatMap((section) => childrenNamed(section, 'trust-anchors'));
    const [anchors] = anchorsOf(this.sectionsFor(host));
    const isDebug = this.document && this.owner.manifest.application.debuggable;
    const extra = isDebug ? anchorsOf(childrenNamed(this.document.root, 'debug-overrides')) : [];
    const sources = [...(anchors ? [anchors] : []), ...extra]
      .flatMap(({ children }) => children)
      .flatMap((element) => attribute(element, 'src') ?? []);
    return {
      system: !anchors || sources.some(({ raw }) => raw === 'system'),
      own: sources
        .filter(({ raw }) => raw !== 'system' && raw !== 'user')
        .map(({ value }) =>
          unsignedBytes(readAll(this.owner.resources.openRawResource(value.data))),
        ),
    };
  }

  /** The section with the longest domain that matches, and then those that it inherits from. */
  private sectionsFor(host: string | null): XmlElement[] {
    if (!this.document) return [];
    const { root, events } = this.document;
    const name = host?.toLowerCase() ?? '';
    let best = { length: 0, sections: childrenNamed(root, 'base-config') };
    const search = (parent: XmlElement, inherited: XmlElement[]) => {
      for (const section of childrenNamed(parent, 'domain-config')) {
        const sections = [section, ...inherited];
        for (const element of childrenNamed(section, 'domain')) {
          const text = events.find(
            (event) => event.kind === 'text' && event.element === element,
          )?.text;
          const domain = text?.trim().toLowerCase() ?? '';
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
