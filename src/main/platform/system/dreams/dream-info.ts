/** What an app's manifest says of a dream. */
import { ComponentName } from '@android/content/ComponentName';
import { NotFoundException } from '@android/content/res/NotFoundException';
import { writeLog } from '@android/util/logcat';
import type { ManifestService } from '@apk/manifest';
import { dreamsExist } from '@rules/power';
import { dreamsNeedBindPermission } from '@rules/system';
import { apiLevel } from '@vm';
import type { InstalledPackage } from '../packages/InstalledPackage';

const BIND_PERMISSION = 'android.permission.BIND_DREAM_SERVICE';
const META_DATA = 'android.service.dream';
const ANDROID = 'http://schemas.android.com/apk/res/android';

export interface DreamInfo {
  owner: InstalledPackage;
  declared: ManifestService;
  component: ComponentName;
}

export function dreamInfo(owner: InstalledPackage, declared: ManifestService): DreamInfo {
  return { owner, declared, component: new ComponentName(owner.name, declared.name) };
}

/** Why the device will not show a dream, or null if it will. */
export function dreamRefusal({ owner, declared }: DreamInfo): string | null {
  if (!dreamsExist()) return `Dreams need API level 17, and this device has ${apiLevel()}`;
  if (declared.permission !== BIND_PERMISSION && dreamsNeedBindPermission(owner.manifest.targetSdk))
    return `The dream ${declared.name} must be declared with the permission ${BIND_PERMISSION}`;
  return null;
}

/** The activity that the dream's meta-data names. A name with no package is the app's own. */
export function settingsActivityOf({ owner, declared }: DreamInfo): ComponentName | null {
  const data = declared.metaData.find(({ name }) => name === META_DATA);
  if (data?.kind !== 'resource') return null;
  try {
    const parser = owner.resources.getXml(data.value);
    parser.seekElement();
    if (parser.getName() !== 'dream') throw new NotFoundException('It does not start with <dream>');
    const id = parser.getAttributeResourceValue(ANDROID, 'settingsActivity', 0);
    const name = id
      ? owner.resources.getString(id)
      : parser.getAttributeValue(ANDROID, 'settingsActivity');
    if (!name) return null;
    return ComponentName.unflattenFromString(name.includes('/') ? name : `${owner.name}/${name}`);
  } catch (error) {
    if (!(error instanceof NotFoundException)) throw error;
    writeLog('W', 'DreamManager', `The meta-data of ${declared.name} is not usable: ${error}`);
    return null;
  }
}
