/** What apps' manifests say of their authenticators. */
import { AuthenticatorDescription } from '@android/accounts/Account';
import type { Authenticator } from '@android/accounts/account-host';
import { NotFoundException } from '@android/content/res/NotFoundException';
import { writeLog } from '@android/util/logcat';
import type { ManifestService } from '@apk/manifest';
import type { InstalledPackage } from '../packages/InstalledPackage';

/** The action of the service, and the name of its meta-data. */
export const AUTHENTICATOR = 'android.accounts.AccountAuthenticator';
const ANDROID = 'http://schemas.android.com/apk/res/android';

const described = new WeakMap<ManifestService, Authenticator | null>();

function read(
  owner: InstalledPackage,
  { name: service, metaData }: ManifestService,
): Authenticator | null {
  const data = metaData.find(({ name }) => name === AUTHENTICATOR);
  try {
    if (data?.kind !== 'resource')
      throw new NotFoundException(`It has no ${AUTHENTICATOR} meta-data`);
    const { resources } = owner;
    const parser = resources.getXml(data.value);
    parser.seekElement();
    const id = (name: string) => parser.getAttributeResourceValue(ANDROID, name, 0);
    const text = (name: string) =>
      id(name) ? resources.getString(id(name)) : parser.getAttributeValue(ANDROID, name);
    const type = text('accountType');
    if (parser.getName() !== 'account-authenticator' || !type)
      throw new NotFoundException('It is not an <account-authenticator> with an accountType');
    const description = new AuthenticatorDescription().initAuthenticatorDescription(
      type,
      owner.name,
      id('label'),
      id('icon'),
      id('smallIcon'),
      id('accountPreferences'),
      parser.getAttributeBooleanValue(ANDROID, 'customTokens', false),
    );
    return { packageName: owner.name, service, label: text('label') ?? owner.label, description };
  } catch (error) {
    if (!(error instanceof NotFoundException)) throw error;
    writeLog('W', 'AccountManagerService', `The authenticator ${service} is not usable: ${error}`);
    return null;
  }
}

export function authenticatorIn(
  owner: InstalledPackage,
  service: ManifestService,
): Authenticator | null {
  if (!described.has(service)) described.set(service, read(owner, service));
  return described.get(service) ?? null;
}
